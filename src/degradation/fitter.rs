//! Many fits of one set of points, as a search for steps makes. They share what does not depend on the steps, and
//! none is made twice.

use std::cell::RefCell;
use std::f64::consts::PI;
use std::rc::Rc;

use super::trend::{Point, Specification, Trend};
use crate::series::{DAYS_PER_YEAR, Day};
use crate::stats::cycle::harmonics;
use crate::stats::gls::Autocorrelation;

/// A search goes forward by a dozen steps at most, and then comes back the way it went.
const KEPT: usize = 16;

/// Points, with the parts of their model that are the same for any steps.
pub(super) struct Basis {
    pub points: Vec<Point>,
    pub spec: Specification,
    pub times: Vec<f64>,
    /// The columns of the level, and of each harmonic's mean over a point's days.
    pub season: Vec<f64>,
    pub correlation: Autocorrelation,
}

impl Basis {
    pub fn new(points: Vec<Point>, spec: &Specification) -> Self {
        let times: Vec<f64> = points.iter().map(|point| point.time).collect();
        let mut season = vec![1.0; points.len()];
        for (i, pair) in harmonics(&times, spec.harmonics).chunks(2).enumerate() {
            let angles = points.iter().map(|point| PI * (i + 1) as f64 * point.days() / DAYS_PER_YEAR);
            let blur: Vec<f64> = angles.map(|angle| angle.sin() / angle).collect();
            pair.iter().for_each(|column| season.extend(column.iter().zip(&blur).map(|(x, blur)| x * blur)));
        }
        Self { correlation: Autocorrelation::new(&times, spec.wander.memory), points, spec: *spec, times, season }
    }
}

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
