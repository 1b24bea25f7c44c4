//! `sunfade cost`

use std::path::PathBuf;

use sunfade::api::cost::{Ageing, Loss, Possible, Ranged, Report, Request, cost};
use sunfade::api::{self, AnalyzeOptions, Error};

use super::{io, reading};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// The system's production files, which supply the energy and the rate
    files: Vec<PathBuf>,
    /// The first year's energy, in place of the files'
    #[arg(long, value_name = "KWH", required_unless_present = "files")]
    energy: Option<f64>,
    /// The loss of output per year, in place of the files'
    #[arg(long, value_name = "PERCENT", required_unless_present = "files")]
    rate: Option<f64>,
    /// The capacity after the record over that at its start, in place of the files'
    #[arg(long, value_name = "FACTOR")]
    future_scale: Option<f64>,
    /// Lose a share of the year before, not of the first year
    #[arg(long)]
    compound: bool,
    /// What the system cost, before any subsidy
    #[arg(long)]
    capital: f64,
    /// Grants and tax credits, received at the start
    #[arg(long, default_value_t = Request::default().subsidy)]
    subsidy: f64,
    /// Upkeep per year
    #[arg(long, default_value_t = Request::default().upkeep)]
    upkeep: f64,
    /// The price of a new inverter
    #[arg(long, default_value_t = Request::default().inverter_cost)]
    inverter_cost: f64,
    /// How many years an inverter lasts
    #[arg(long, default_value_t = Request::default().inverter_years)]
    inverter_years: f64,
    /// The lifetime, from installation
    #[arg(long, default_value_t = Request::default().years)]
    years: f64,
    /// The discount rate per year
    #[arg(long, value_name = "PERCENT", default_value_t = Request::default().discount)]
    discount: f64,
    /// The yearly growth of upkeep and the inverter's price
    #[arg(long, value_name = "PERCENT", default_value_t = Request::default().inflation)]
    inflation: f64,
    /// The slow end of the typed rate's interval
    #[arg(long, value_name = "PERCENT", requires = "rate")]
    rate_low: Option<f64>,
    /// The fast end of the typed rate's interval
    #[arg(long, value_name = "PERCENT", requires = "rate")]
    rate_high: Option<f64>,
    /// How long the system ran before its record
    #[arg(long, value_name = "YEARS", default_value_t = Request::default().years_before)]
    years_before: f64,
    /// The price of a kWh from the grid. Without it there are no returns
    #[arg(long, value_name = "PRICE")]
    tariff: Option<f64>,
    /// What an exported kWh earns
    #[arg(long, value_name = "PRICE", default_value_t = Request::default().export_price)]
    export_price: f64,
    /// The share of the energy that is used on site
    #[arg(long, value_name = "PERCENT", default_value_t = Request::default().self_consumed)]
    self_consumed: f64,
    /// The tariff's growth per year
    #[arg(long, value_name = "PERCENT", default_value_t = Request::default().price_growth)]
    price_growth: f64,
    /// The export price's growth per year [default: the tariff's]
    #[arg(long, value_name = "PERCENT")]
    export_growth: Option<f64>,
    /// The loss that the warranty allows in the first year
    #[arg(long, value_name = "PERCENT", default_value_t = Request::default().warranty_first_year_drop)]
    warranty_first_year_drop: f64,
    /// The loss that it allows in each later year
    #[arg(long, value_name = "PERCENT", default_value_t = Request::default().warranty_yearly_loss)]
    warranty_yearly_loss: f64,
    /// How long it runs
    #[arg(long, value_name = "YEARS", default_value_t = Request::default().warranty_term)]
    warranty_term: f64,
    #[command(flatten)]
    reading: reading::Flags,
}

pub fn run(arguments: Arguments, json: bool) -> Result<String, Error> {
    let mut request = typed(&arguments);
    let mut cautions = Vec::new();
    if !arguments.files.is_empty() {
        let files = arguments.files.iter().map(|path| io::read(path)).collect::<Result<Vec<_>, _>>()?;
        let options = AnalyzeOptions { reading: arguments.reading.options(), ..AnalyzeOptions::default() };
        let system = api::analyze(&files, &options, &mut |_| ())?;
        if arguments.energy.is_none() {
            let missing = || Error::new("The files do not tell a year's energy. Give it with --energy.");
            request.energy = system.first_year_kwh.ok_or_else(missing)?;
            request.measured_years = system.ownership_years;
            request.future_scale = arguments.future_scale.unwrap_or(system.future_scale);
        }
        if arguments.rate.is_none() {
            let found =
                system.degradation.ok_or_else(|| Error::new("The files give no rate. Give one with --rate."))?;
            (request.rate, request.rate_low, request.rate_high) = (found.rate, Some(found.low), Some(found.high));
        }
        cautions = system.warnings;
    }
    let mut report = cost(&request)?;
    report.warnings.extend(cautions);
    io::render(&report, json, summary)
}

fn typed(arguments: &Arguments) -> Request {
    Request {
        energy: arguments.energy.unwrap_or_default(),
        rate: arguments.rate.unwrap_or_default(),
        future_scale: arguments.future_scale.unwrap_or(1.0),
        loss: if arguments.compound { Loss::Compound } else { Loss::Linear },
        capital: arguments.capital,
        subsidy: arguments.subsidy,
        upkeep: arguments.upkeep,
        inverter_cost: arguments.inverter_cost,
        inverter_years: arguments.inverter_years,
        years: arguments.years,
        discount: arguments.discount,
        inflation: arguments.inflation,
        rate_low: arguments.rate_low,
        rate_high: arguments.rate_high,
        years_before: arguments.years_before,
        tariff: arguments.tariff,
        export_price: arguments.export_price,
        self_consumed: arguments.self_consumed,
        price_growth: arguments.price_growth,
        export_growth: arguments.export_growth,
        warranty_first_year_drop: arguments.warranty_first_year_drop,
        warranty_yearly_loss: arguments.warranty_yearly_loss,
        warranty_term: arguments.warranty_term,
        ..Request::default()
    }
}

fn summary(report: &Report) -> Vec<String> {
    let measured = report.years.iter().filter(|year| year.measured).count();
    let mut lines = vec![
        format!("Simple LCOE per kWh: {}", ranged(report.lcoe_simple, 4)),
        format!("Discounted LCOE per kWh: {}", ranged(report.lcoe_discounted, 4)),
        format!(
            "Lifetime kWh: {}, with {measured} of {} years measured",
            ranged(report.energy_kwh, 0),
            report.years.len()
        ),
    ];
    if let Some(returns) = &report.returns {
        lines.extend([
            format!("Grid price per kWh, levelized: {}", ranged(returns.retail_price, 4)),
            format!("Net present value: {}", ranged(returns.npv, 0)),
            format!("Payback in years: {}", possible(&returns.payback)),
            format!("Discounted payback in years: {}", possible(&returns.discounted_payback)),
            format!("Rate of return in % a year: {}", possible(&returns.irr)),
        ]);
    }
    lines.push(format!("Lost to ageing: {}", lost(&report.ageing)));
    lines.push(format!("Lost on the warranty's line: {}", lost(&report.warranty_ageing)));
    let strongest: Vec<_> = report.sensitivity.iter().take(3).map(|swing| swing.field.as_str()).collect();
    lines.extend((!strongest.is_empty()).then(|| format!("Matters most: {}", strongest.join(", "))));
    lines.extend(report.warnings.iter().cloned());
    lines
}

fn ranged(Ranged { value, low, high }: Ranged, digits: usize) -> String {
    if low < high {
        format!("{value:.digits$} ({low:.digits$} to {high:.digits$})")
    } else {
        format!("{value:.digits$}")
    }
}

fn possible(result: &Possible) -> String {
    let [value, low, high] =
        [result.value, result.low, result.high].map(|value| value.map_or("none".into(), |value| format!("{value:.1}")));
    let range = if low == high { String::new() } else { format!(" ({low} to {high})") };
    format!("{value}{range}{}", result.note.as_ref().map(|note| format!(". {note}")).unwrap_or_default())
}

fn lost(ageing: &Ageing) -> String {
    let worth = ageing.lost_income.map(|income| format!(", worth {}", ranged(income, 0)));
    format!("{} kWh{}", ranged(ageing.lost_kwh, 0), worth.unwrap_or_default())
}
