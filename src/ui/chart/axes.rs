//! The grid and the labels around it.

use plotters_backend::text_anchor::HPos;

use super::frame::{Frame, Span};
use super::painter::{Painter, Point};
use super::spec::{Chart, Scale};
use super::ticks::{self, Tick};

const LINE_HEIGHT: f64 = 14.0;
const GAP: f64 = 8.0;

/// Makes room for the labels, settles the frame's pixels, and draws the grid and labels.
pub fn draw(painter: &mut Painter, chart: &Chart, frame: &mut Frame) {
    if chart.sideways { sideways(painter, chart, frame) } else { upright(painter, chart, frame) }
}

fn upright(painter: &mut Painter, chart: &Chart, frame: &mut Frame) {
    let ink = painter.color("--muted", 1.0);
    let two_lines = matches!(chart.x, Scale::Numbers(_) | Scale::Categories(_));
    let bottom = painter.height - if two_lines { 40.0 } else { 24.0 };
    frame.y_pixels = Span(bottom, 26.0);
    let values = ticks::numbers(frame.y, (frame.y_pixels.length() / 23.0).clamp(2.0, 8.0));
    let left = widest(painter, &values).max(22.0) + GAP;
    frame.x_pixels = Span(left, painter.width - 14.0);
    grid(painter, frame, &values);
    painter.text(&chart.unit, (0.0, GAP), HPos::Left, ink);
    for (y, label) in &values {
        painter.text(label, (left - GAP, frame.point(0.0, *y).1), HPos::Right, ink);
    }
    let edge = painter.color("--line-strong", 1.0);
    painter.line(&[(left, bottom), (frame.x_pixels.1, bottom)], edge, 1.0, &[]);
    let (stops, room) = x_ticks(painter, chart, frame);
    for (x, label) in stops {
        let at = frame.point(x, 0.0).0;
        painter.line(&[(at, bottom), (at, bottom + 4.0)], edge, 1.0, &[]);
        for (i, line) in wrap(painter, &label, room).iter().enumerate() {
            centred(painter, line, (at, bottom + 15.0 + i as f64 * LINE_HEIGHT));
        }
    }
    if let Scale::Numbers(label) = &chart.x {
        centred(painter, label, ((left + painter.width) / 2.0, painter.height - GAP));
    }
}

fn sideways(painter: &mut Painter, chart: &Chart, frame: &mut Frame) {
    let ink = painter.color("--muted", 1.0);
    let bottom = painter.height - 40.0;
    frame.x_pixels = Span(18.0, bottom);
    let (names, _) = x_ticks(painter, chart, frame);
    let room = widest(painter, &names).min(0.42 * painter.width);
    frame.y_pixels = Span(room + GAP + 4.0, painter.width - GAP);
    let values = ticks::numbers(frame.y, (frame.y_pixels.length() / 44.0).clamp(2.0, 10.0));
    grid(painter, frame, &values);
    for (y, label) in &values {
        centred(painter, label, (frame.point(0.0, *y).0, bottom + 13.0));
    }
    centred(painter, &chart.unit, ((room + painter.width) / 2.0, painter.height - GAP));
    for (x, name) in names {
        let roomy = frame.pixels_per_x() >= 2.0 * LINE_HEIGHT;
        let lines = if roomy { wrap(painter, &name, room) } else { vec![shorten(painter, &name, room)] };
        let top = frame.point(x, 0.0).1 - (lines.len() - 1) as f64 * LINE_HEIGHT / 2.0;
        for (i, line) in lines.iter().enumerate() {
            painter.text(line, (room, top + i as f64 * LINE_HEIGHT), HPos::Right, ink);
        }
    }
}

/// The ticks of x, and the width that each label may take.
fn x_ticks(painter: &Painter, chart: &Chart, frame: &Frame) -> (Vec<Tick>, f64) {
    let pixels = frame.x_pixels.length();
    match &chart.x {
        Scale::Days | Scale::Months => (ticks::dates(frame.x, pixels), f64::INFINITY),
        Scale::Numbers(_) => (ticks::numbers(frame.x, (pixels / 48.0).clamp(2.0, 12.0)), f64::INFINITY),
        Scale::Categories(names) => {
            let all: Vec<_> = names.iter().enumerate().map(|(i, name)| (i as f64, name.clone())).collect();
            let need = if chart.sideways { LINE_HEIGHT } else { widest(painter, &all).min(32.0) + 4.0 };
            let every = (need / frame.pixels_per_x()).ceil().max(1.0);
            (all.into_iter().step_by(every as usize).collect(), every * frame.pixels_per_x() - 4.0)
        }
    }
}

fn grid(painter: &mut Painter, frame: &Frame, values: &[Tick]) {
    for &(y, _) in values {
        let color = painter.color(if y == 0.0 { "--line-strong" } else { "--line" }, 1.0);
        painter.line(&[frame.point(frame.x.0, y), frame.point(frame.x.1, y)], color, 1.0, &[]);
    }
}

/// Centred text, nudged so that the canvas's edge does not cut it.
fn centred(painter: &mut Painter, text: &str, (x, y): Point) {
    let half = painter.text_width(text) / 2.0;
    let ink = painter.color("--muted", 1.0);
    painter.text(text, (x.min(painter.width - half).max(half), y), HPos::Center, ink);
}

fn widest(painter: &Painter, ticks: &[Tick]) -> f64 {
    ticks.iter().map(|(_, label)| painter.text_width(label)).fold(0.0, f64::max)
}

/// The text in one or two lines no wider than `room`, broken at a space or a soft hyphen.
fn wrap(painter: &Painter, text: &str, room: f64) -> Vec<String> {
    let fits = |text: &str| painter.text_width(text) <= room;
    let lines =
        |(at, gap): (usize, &str)| (format!("{}{}", &text[..at], if gap == " " { "" } else { "-" }), at + gap.len());
    match text.rmatch_indices([' ', '\u{ad}']).map(lines).find(|(first, _)| fits(first)) {
        Some((first, rest)) if !fits(text) => vec![first, shorten(painter, &text[rest..], room)],
        _ => vec![shorten(painter, text, room)],
    }
}

fn shorten(painter: &Painter, text: &str, room: f64) -> String {
    let mut kept: String = text.chars().take(80).collect();
    let mut shown = kept.clone();
    while painter.text_width(&shown) > room && kept.pop().is_some() {
        shown = format!("{kept}…");
    }
    shown
}
