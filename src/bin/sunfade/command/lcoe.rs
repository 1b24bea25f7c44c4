//! `sunfade lcoe`

use sunfade::api::{self, Error, LcoeReport, LcoeRequest, Levelized};

use super::io;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// What the system cost
    #[arg(long)]
    capital: f64,
    /// Upkeep per year
    #[arg(long)]
    upkeep: f64,
    /// The first year's energy
    #[arg(long, value_name = "KWH")]
    energy: f64,
    /// Percent of the first year's energy lost per year
    #[arg(long, value_name = "PERCENT")]
    rate: f64,
    /// The slow end of the rate's interval
    #[arg(long, value_name = "PERCENT")]
    rate_low: Option<f64>,
    /// The fast end of the rate's interval
    #[arg(long, value_name = "PERCENT")]
    rate_high: Option<f64>,
    /// The lifetime
    #[arg(long)]
    years: f64,
    /// The discount rate per year
    #[arg(long, value_name = "PERCENT")]
    discount: Option<f64>,
}

pub fn run(arguments: Arguments, json: bool) -> Result<String, Error> {
    let Arguments { capital, upkeep, energy, rate, rate_low, rate_high, years, discount } = arguments;
    let report = api::lcoe(&LcoeRequest { capital, upkeep, energy, rate, rate_low, rate_high, years, discount })?;
    io::render(&report, json, summary)
}

fn summary(report: &LcoeReport) -> Vec<String> {
    let line = |name: &str, cost: Levelized| {
        let range =
            if cost.low < cost.high { format!(" ({:.4} to {:.4})", cost.low, cost.high) } else { String::new() };
        format!("{name} LCOE: {:.4} per kWh{range}", cost.value)
    };
    let mut lines = vec![line("Simple", report.simple)];
    lines.extend(report.discounted.map(|cost| line("Discounted", cost)));
    lines.extend(report.warnings.iter().cloned());
    lines
}
