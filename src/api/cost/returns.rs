//! Net present value, payback and rate of return, with the reason where there is none.

use super::{Possible, Ranged, Request, Returns};
use crate::economics::cash::{self, Payback};
use crate::economics::ownership::Prices;

/// The returns, from the yearly energy at the rate and at the ends of its interval.
pub fn returns(request: &Request, prices: &Prices, cases: [&[f64]; 3]) -> Returns {
    let (costs, discount) = (request.costs(), request.discount_fraction());
    let flows = cases.map(|kwh| prices.flows(&costs, kwh));
    let paybacks =
        |discount| flows.each_ref().map(|flows| cash::payback(&cash::balances(costs.outlay, flows, discount)));
    Returns {
        npv: Ranged::of(cases.map(|kwh| prices.npv(&costs, kwh, discount))),
        payback: payback(paybacks(0.0)),
        discounted_payback: payback(paybacks(discount)),
        irr: rate_of_return(costs.outlay, &flows),
        retail_price: Ranged::of(cases.map(|kwh| prices.levelized_tariff(kwh, discount))),
        worth: Ranged::of(cases.map(|kwh| prices.levelized_worth(kwh, discount))),
    }
}

fn payback(cases: [Payback; 3]) -> Possible {
    let note = match (cases[0].first, cases[0].lasting) {
        (None, _) => Some("The savings do not cover the price within the lifetime.".into()),
        (Some(0.0), None) => {
            Some("Nothing was paid at the start, but running costs come to more than the savings.".into())
        }
        (Some(first), None) => Some(format!("It breaks even in year {}, but later costs undo that.", first.ceil())),
        (_, Some(0.0)) => Some("There is nothing to pay back.".into()),
        (Some(first), Some(lasting)) if 0.0 < first && first < lasting => {
            Some(format!("It first breaks even in year {}, then later costs set it back.", first.ceil()))
        }
        _ => None,
    };
    possible(cases.map(|case| case.lasting), f64::INFINITY, note)
}

fn rate_of_return(outlay: f64, flows: &[Vec<f64>; 3]) -> Possible {
    // With nothing invested, a root would be the cost of a loan and not a return.
    let rates =
        flows.each_ref().map(|flows| if outlay > 0.0 { cash::internal_rates(outlay, flows) } else { Vec::new() });
    let note = match &rates[0][..] {
        [_] => None,
        [] if outlay <= 0.0 => Some("Nothing was invested, so there is no rate of return.".into()),
        [] if flows[0].iter().all(|&flow| flow <= 0.0) => Some("No year saves more than it costs.".into()),
        [] if flows[0].iter().sum::<f64>() > outlay => Some("The return is above 10,000 % a year.".into()),
        [] => Some("The savings fall short of the costs at any rate above −99 % a year.".into()),
        several => {
            let several: Vec<_> = several.iter().map(|rate| format!("{:.1} %", 100.0 * rate)).collect();
            let several = several.join(" and ");
            Some(format!(
                "More than one rate fits ({several}), as some later years lose money. Go by net present value."
            ))
        }
    };
    let single = rates.map(|rates| if let [rate] = rates[..] { Some(100.0 * rate) } else { None });
    possible(single, f64::NEG_INFINITY, note)
}

/// Ranks a case that has no result as `missing`, an infinity.
fn possible(cases: [Option<f64>; 3], missing: f64, note: Option<String>) -> Possible {
    let Ranged { value, low, high } = Ranged::of(cases.map(|case| case.unwrap_or(missing)));
    let [value, low, high] = [value, low, high].map(|result| result.is_finite().then_some(result));
    Possible { value, low, high, note }
}
