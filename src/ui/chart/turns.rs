//! Charts take turns to be drawn, since a page of them in one frame would freeze it.

use std::cell::RefCell;
use std::collections::VecDeque;

use leptos::prelude::request_animation_frame;

/// A frame draws about this many marks. The browser paints them after our code has run, so a clock would not tell.
const MARKS_A_FRAME: usize = 3000;
/// Clearing a canvas and drawing its axes cost as much as this many marks.
const BLANK_CHART: usize = 1000;

/// Draws a chart if it still needs that, and says whether it did.
type Draw = Box<dyn FnOnce() -> bool>;

#[derive(Default)]
struct Turns {
    /// Each with its marks. Those in sight come first.
    waiting: VecDeque<(usize, Draw)>,
    /// The marks drawn in this frame.
    drawn: usize,
    /// Whether the next frame has been asked for.
    asked: bool,
}

thread_local!(static TURNS: RefCell<Turns> = RefCell::default());

/// Draws a chart at once if it is in sight and this frame has room, and otherwise in a later frame.
pub fn take(marks: usize, in_sight: bool, draw: Draw) {
    let turn = (marks + BLANK_CHART, draw);
    TURNS.with_borrow_mut(|turns| turns.waiting.insert(if in_sight { 0 } else { turns.waiting.len() }, turn));
    if in_sight {
        draw_next();
    }
    ask_for_frame();
}

/// Whether there was a chart to draw, and room for it.
fn draw_next() -> bool {
    let fits = |turns: &Turns, marks: usize| turns.drawn == 0 || turns.drawn + marks <= MARKS_A_FRAME;
    let next =
        TURNS.with_borrow_mut(|turns| fits(turns, turns.waiting.front()?.0).then(|| turns.waiting.pop_front())?);
    let Some((marks, draw)) = next else { return false };
    if draw() {
        TURNS.with_borrow_mut(|turns| turns.drawn += marks);
    }
    true
}

fn ask_for_frame() {
    if TURNS.with_borrow_mut(|turns| std::mem::replace(&mut turns.asked, true)) {
        return;
    }
    request_animation_frame(|| {
        TURNS.with_borrow_mut(|turns| (turns.drawn, turns.asked) = (0, false));
        while draw_next() {}
        if TURNS.with_borrow(|turns| turns.drawn > 0) {
            ask_for_frame();
        }
    });
}
