//! Shapes and text on a canvas, in CSS pixels and the theme's colours.
//!
//! plotters-canvas draws in whole pixels of the canvas. The canvas is therefore given the screen's own density, and
//! every length is scaled here.

use std::cell::RefCell;
use std::convert::Infallible;
use std::f64::consts::TAU;

use js_sys::Array;
use leptos::prelude::window;
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, FontFamily};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, CssStyleDeclaration, HtmlCanvasElement};

const FONT_SIZE: f64 = 12.0;
const HATCH_GAP: f64 = 6.0;
/// Even a coarse screen gets this density, since whole pixels make a gentle slope wobble.
const LEAST_DENSITY: f64 = 2.0;

/// A place in CSS pixels from the top left.
pub type Point = (f64, f64);

/// Draws on one canvas. The backend fails only on a negative radius, so its results are ignored.
pub struct Painter {
    pub width: f64,
    pub height: f64,
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
    style: CssStyleDeclaration,
    font: String,
    density: f64,
    /// The colours that have been looked up.
    palette: RefCell<Vec<(String, u32)>>,
}

impl Painter {
    /// Clears the canvas and fits it to its box. `None` if it is not on show.
    pub fn new(canvas: &HtmlCanvasElement) -> Option<Self> {
        let (width, height) = (f64::from(canvas.client_width()), f64::from(canvas.client_height()));
        if width < 1.0 || height < 1.0 {
            return None;
        }
        let screen = window().device_pixel_ratio();
        let density = screen * (LEAST_DENSITY / screen).ceil();
        canvas.set_width((width * density).round() as u32);
        canvas.set_height((height * density).round() as u32);
        let style = window().get_computed_style(canvas).ok()??;
        let font = style.get_property_value("font-family").ok()?;
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context.set_line_join("round");
        context.set_font(&format!("{}px {font}", FONT_SIZE * density));
        let backend = CanvasBackend::with_canvas_object(canvas.clone())?;
        Some(Self { width, height, backend, context, style, font, density, palette: RefCell::default() })
    }

    /// The width of one of the canvas's own pixels.
    pub fn hairline(&self) -> f64 {
        1.0 / self.density
    }

    /// The colour in a CSS variable.
    pub fn color(&self, variable: &str, alpha: f64) -> BackendColor {
        let mut palette = self.palette.borrow_mut();
        let at = palette.iter().position(|(known, _)| known == variable).unwrap_or_else(|| {
            palette.push((variable.into(), self.look_up(variable)));
            palette.len() - 1
        });
        let [_, red, green, blue] = palette[at].1.to_be_bytes();
        BackendColor { alpha, rgb: (red, green, blue) }
    }

    /// The canvas turns any opaque sRGB notation into `#rrggbb`.
    fn look_up(&self, variable: &str) -> u32 {
        self.context.set_fill_style_str(&self.style.get_property_value(variable).unwrap_or_default());
        let hex = js_sys::Reflect::get(&self.context, &"fillStyle".into()).ok().and_then(|hex| hex.as_string());
        hex.and_then(|hex| u32::from_str_radix(hex.strip_prefix('#')?, 16).ok()).unwrap_or(0x80_80_80)
    }

    pub fn line(&mut self, points: &[Point], color: BackendColor, width: f64, dashes: &[f64]) {
        _ = self
            .context
            .set_line_dash(&dashes.iter().map(|dash| JsValue::from(dash * self.density)).collect::<Array>());
        let pen = Pen { color, width: (width * self.density).round() as u32 };
        _ = self.backend.draw_path(self.all_pixels(points), &pen);
    }

    pub fn polygon(&mut self, points: &[Point], color: BackendColor) {
        _ = self.backend.fill_polygon(self.all_pixels(points), &color);
    }

    pub fn rectangle(&mut self, corner: Point, opposite: Point, color: BackendColor) {
        _ = self.backend.draw_rect(self.pixel(corner), self.pixel(opposite), &color, true);
    }

    /// Rules a rectangle with thin lines of this slope, in the colour of the background.
    pub fn hatch(&mut self, corner: Point, opposite: Point, slope: f64) {
        let (left, top) = (corner.0.min(opposite.0), corner.1.min(opposite.1));
        let (width, height) = ((corner.0 - opposite.0).abs(), (corner.1 - opposite.1).abs());
        let color = self.color("--surface", 0.75);
        self.context.save();
        self.context.begin_path();
        self.context.rect(left * self.density, top * self.density, width * self.density, height * self.density);
        self.context.clip();
        let lines = ((height.min(self.height) + 2.0 * width) / HATCH_GAP) as usize;
        for y in (0..=lines).map(|line| top - width + line as f64 * HATCH_GAP) {
            self.line(&[(left, y), (left + width, y + slope * width)], color, 1.0, &[]);
        }
        self.context.restore();
    }

    /// The backend would write out the colour for each dot, which takes longer than drawing it.
    pub fn dots(&mut self, centres: &[Point], radius: f64, color: BackendColor) {
        let (red, green, blue) = color.rgb;
        self.context.set_fill_style_str(&format!("rgba({red},{green},{blue},{})", color.alpha));
        for &centre in centres {
            let (x, y) = self.pixel(centre);
            self.context.begin_path();
            _ = self.context.arc(x.into(), y.into(), (radius * self.density).round(), 0.0, TAU);
            self.context.fill();
        }
    }

    /// Text whose middle is at the height of `at`.
    pub fn text(&mut self, text: &str, at: Point, align: HPos, color: BackendColor) {
        let lettering = Lettering { color, font: &self.font, size: FONT_SIZE * self.density, align };
        _ = self.backend.draw_text(text, &lettering, self.pixel(at));
    }

    pub fn text_width(&self, text: &str) -> f64 {
        self.context.measure_text(text).map_or(0.0, |metrics| metrics.width() / self.density)
    }

    fn pixel(&self, (x, y): Point) -> BackendCoord {
        ((x * self.density).round() as i32, (y * self.density).round() as i32)
    }

    fn all_pixels(&self, points: &[Point]) -> Vec<BackendCoord> {
        points.iter().map(|&point| self.pixel(point)).collect()
    }
}

struct Pen {
    color: BackendColor,
    width: u32,
}

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        self.color
    }

    fn stroke_width(&self) -> u32 {
        self.width
    }
}

struct Lettering<'a> {
    color: BackendColor,
    font: &'a str,
    size: f64,
    align: HPos,
}

/// The canvas shapes and draws text itself, so it calls neither `layout_box` nor `draw`.
impl BackendTextStyle for Lettering<'_> {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        self.color
    }

    fn size(&self) -> f64 {
        self.size
    }

    fn anchor(&self) -> Pos {
        Pos::new(self.align, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(self.font)
    }

    fn layout_box(&self, _: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(Default::default())
    }

    fn draw<E, F>(&self, _: &str, _: BackendCoord, _: F) -> Result<Result<(), E>, Infallible>
    where
        F: FnMut(i32, i32, BackendColor) -> Result<(), E>,
    {
        Ok(Ok(()))
    }
}
