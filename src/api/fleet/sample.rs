//! The simulated sample fleet.

use std::fmt::Write;

use crate::api::InputFile;
use crate::simulation::roof::Roof;
use crate::stats::random::Random;

/// The id of the sample fleet.
pub const SAMPLE: &str = "fleet";

/// Eighteen roofs under one sky for eight years. They lose about 0.7 % a year, but number 11 loses 2.6. Shade costs a
/// tenth of the yield, and the inverter makes no difference.
pub(in crate::api) fn sample(id: &str) -> Option<Vec<InputFile>> {
    (id == SAMPLE).then(|| {
        let mut random = Random::new(5);
        let mut production = String::from("system,date,energy_kwh,reference_kwh\n");
        let mut list = String::from("system,kw,shading,inverter\n");
        for number in 1..=18 {
            let (kw, shaded) = ((random.between(3.0, 10.0) * 10.0).round() / 10.0, number % 3 == 0);
            let rate = if number == 11 { 2.6 } else { 0.7 + 0.15 * random.normal() };
            let kept = if shaded { 0.76 } else { 0.85 } + 0.025 * random.normal();
            let ageless = Roof { years: 8.0, kw, rate: 0.0, ..Roof::new(1) };
            let mut dirt = 0.0;
            for (day, ideal) in (Roof { rate, ..ageless.clone() }).days().iter().zip(ageless.days()) {
                dirt = if random.chance(0.04) { 0.0 } else { dirt + 0.0004 };
                let energy = day.value * kept * (1.0 - dirt + 0.015 * random.normal());
                _ = writeln!(production, "Roof {number},{},{energy:.2},{:.2}", day.first, ideal.value);
            }
            let (shading, inverter) = (if shaded { "shaded" } else { "open" }, ["micro", "string"][number % 2]);
            _ = writeln!(list, "Roof {number},{kw},{shading},{inverter}");
        }
        let file = |name: &str, text: String| InputFile { name: name.into(), bytes: text.into_bytes() };
        vec![file("simulated-street.csv", production), file("simulated-systems.csv", list)]
    })
}
