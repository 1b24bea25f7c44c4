//! A jump in a weather file, as where its maker changed satellite, model or sensor.
//!
//! Output per unit of sunshine is steady enough to show a jump far smaller than any step of capacity that is looked
//! for. Left in, a jump of 3 % halfway through five years would add 0.9 % a year to the rate.

use super::steps::likeliest_step;
use super::trend::Trend;
use super::units::LogRatio;
use crate::series::Day;

/// A smaller jump is within a satellite's usual drift between two years, which the interval allows for.
const LEAST_JUMP: LogRatio = LogRatio(0.02);
/// A jump must reach this many standard errors, since it is the best of many days and dirt can fake one. Tuned: at
/// 2.5, false jumps add half to the error of three years with weather.
const JUMP_ERRORS: f64 = 4.0;
/// Months have no envelope to check the weather by. So a lone jump of this many standard errors is fitted there, and widens
/// the interval, though it is too doubtful to report.
const DOUBTFUL_ERRORS: f64 = 2.5;
/// Output alone contradicts a step if it misses it by this many standard errors: about the 1 % level.
const CONTRADICTION_ERRORS: f64 = 2.5;

/// A sudden, lasting change of output per unit of sunshine that is no step of capacity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct WeatherJump {
    /// The first day at the new level.
    pub day: Day,
    /// The new level over the old.
    pub size: LogRatio,
}

/// The clearest jump in a fit of output per unit of sunshine, and the fit that has it as one more step.
pub(super) fn find(trend: &Trend) -> Option<(WeatherJump, Trend)> {
    find_beyond(trend, JUMP_ERRORS)
}

fn find_beyond(trend: &Trend, errors: f64) -> Option<(WeatherJump, Trend)> {
    let day = likeliest_step(trend)?.0;
    let (mut steps, index) = (trend.steps.clone(), trend.steps.partition_point(|&step| step < day));
    steps.insert(index, day);
    let with = Trend::fit_with_repairs(trend.points.clone(), &steps, &trend.recipe)?;
    let (size, error) = with.step(index);
    (size.abs() > LEAST_JUMP.0.max(errors * error)).then_some((WeatherJump { day, size: LogRatio(size) }, with))
}

/// A fit of output per unit of sunshine, with the weather file's jumps told from the system's steps.
pub(super) struct Separated {
    /// The jumps that are clear enough to report, largest first.
    pub jumps: Vec<WeatherJump>,
    /// The fit that has them as steps, and so counts them in its error.
    pub with: Trend,
    /// The fit of the points with the jumps taken out.
    pub without: Trend,
}

/// Takes for jumps the clearest small one, and every step that the fit of `output` alone contradicts. The steps that
/// the owner `added` stand. `None` if there is no jump.
pub(super) fn separate(trend: &Trend, output: Option<&Trend>, added: &[Day]) -> Option<Separated> {
    let output = output.and_then(|it| Trend::fit(it.points.clone(), &trend.steps, &it.recipe));
    let is_contradicted = |&i: &usize| {
        let (size, Some((own, error))) = (trend.step(i).0, output.as_ref().map(|it| it.step(i))) else { return false };
        !added.contains(&trend.steps[i]) && (size - own).abs() > own.abs().max(CONTRADICTION_ERRORS * error)
    };
    let mut days: Vec<Day> = (0..trend.steps.len()).filter(is_contradicted).map(|i| trend.steps[i]).collect();
    let errors = if days.is_empty() { DOUBTFUL_ERRORS } else { JUMP_ERRORS };
    let (small, with) =
        find_beyond(trend, errors).map_or_else(|| (None, trend.clone()), |(jump, with)| (Some(jump.day), with));
    days.extend(small);
    days.first()?;
    // One jump that undoes another is no repair: nothing says that a file returns to its old level.
    let with = if days.len() > 1 { Trend::fit(with.points, &with.steps, &with.recipe)? } else { with };

    let (mut jumps, mut steps, mut points) = (Vec::new(), Vec::new(), with.points.clone());
    for (i, &day) in with.steps.iter().enumerate() {
        if days.contains(&day) {
            let size = with.change(i..i + 1);
            points.iter_mut().filter(|point| point.first >= day).for_each(|point| point.value -= size.0);
            let is_clear = small != Some(day) || size.0.abs() > JUMP_ERRORS * with.change_error(i..i + 1).0;
            jumps.extend(is_clear.then_some(WeatherJump { day, size }));
        } else {
            steps.push(day);
        }
    }
    jumps.sort_by(|a, b| b.size.0.abs().total_cmp(&a.size.0.abs()));
    Some(Separated { jumps, without: Trend::fit_with_repairs(points, &steps, &with.recipe)?, with })
}
