//! Many fits of one set of points, as a search for steps makes. They share what does not depend on the steps, and
//! the latest are kept, as a search comes back to them.

use std::cell::RefCell;
use std::rc::Rc;

use super::trend::{Basis, Point, Specification, Trend};
use crate::series::Day;

/// A search goes forward by a dozen steps at most, and then comes back the way it went.
const KEPT: usize = 16;

/// A basis, and its latest fits.
pub(super) struct Fitter {
    pub basis: Basis,
    made: RefCell<Vec<Rc<Trend>>>,
}

impl Fitter {
    pub fn new(points: Vec<Point>, spec: &Specification) -> Self {
        Self { basis: Basis::new(points, spec), made: RefCell::default() }
    }

    /// What [`Trend::fit`] gives.
    pub fn fit(&self, steps: &[Day]) -> Option<Rc<Trend>> {
        let mut made = self.made.borrow_mut();
        if let Some(trend) = made.iter().find(|trend| trend.steps == steps) {
            return Some(trend.clone());
        }
        if made.len() == KEPT {
            made.remove(0);
        }
        made.push(Rc::new(Trend::fit_on(&self.basis, steps, Vec::new())?));
        made.last().cloned()
    }
}
