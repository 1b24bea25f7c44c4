//! The accounts, against Tables 5 and 6 of Masrur et al. and against sums done by hand.

use sunfade::api::plan::{Emissions, Metering, Scenario, Trade};
use sunfade::economics::project::{Accounts, Horizon, Part, Tariff};

use crate::support::assert_close;

/// Table 5: output, life, cost of energy, net present cost, operating cost, renewable fraction, grid cost, purchases
/// and sales.
const TABLE_5: [[f64; 9]; 6] = [
    [26006.54, 15.0, 0.0821, 53503.65, 2684.479, 33.769, 23127.61, 33370.68, 6264.29],
    [26006.54, 20.0, 0.0781, 50876.04, 2481.222, 33.769, 23127.61, 33370.68, 6264.29],
    [29340.71, 15.0, 0.0778, 51651.35, 2541.196, 37.355, 21275.30, 32174.84, 7239.42],
    [29340.71, 20.0, 0.0738, 49023.73, 2337.938, 37.355, 21275.30, 32174.84, 7239.42],
    [32674.89, 15.0, 0.0745, 50226.79, 2431.0, 39.976, 19850.75, 31313.18, 8047.39],
    [32674.89, 20.0, 0.0706, 47599.18, 2227.743, 39.976, 19850.75, 31313.18, 8047.39],
];

/// Table 6, for each pair of cases: kg of CO₂, SO₂ and NOx.
const TABLE_6: [[f64; 3]; 3] = [[21090.0, 91.4, 44.7], [20335.0, 88.2, 43.1], [19790.0, 85.8, 42.0]];

fn case([pv_kwh, life, .., import_kwh, export_kwh]: [f64; 9]) -> (Trade, Accounts) {
    let mut scenario = Scenario::hatiya();
    scenario.pv.life_years = life;
    let bill = scenario.grid.tariff().bill(&[(import_kwh, export_kwh)]);
    let trade = Trade { pv_kwh, load_kwh: 120.88 * 365.0, import_kwh, export_kwh, bill };
    (trade, Accounts::new(scenario.finance.horizon(), scenario.pv.part(), scenario.converter.part(), &[trade; 25]))
}

#[test]
fn all_six_cases_match_tables_5_and_6() {
    for (index, row) in TABLE_5.into_iter().enumerate() {
        let ([_, _, coe, npc, operating, renewable, grid, bought, _], (trade, accounts)) = (row, case(row));
        assert_close(accounts.npc, npc, 0.05);
        assert_close(accounts.operating_cost, operating, 0.05);
        assert_close(accounts.parts.grid.total(), grid, 0.05);
        assert_close(accounts.parts.pv.capital, 12800.0, 0.05);
        assert_close(accounts.coe.unwrap(), coe, 0.0001);
        assert_close(trade.renewable_fraction(), renewable, 0.001);
        let emissions = Emissions::of(bought, Scenario::hatiya().grid.emission_factors());
        let [co2, so2, nox] = TABLE_6[index / 2];
        assert_close(emissions.co2_kg, co2, 1.0);
        assert_close(emissions.so2_kg, so2, 0.1);
        assert_close(emissions.nox_kg, nox, 0.1);
    }
}

#[test]
fn the_parts_of_c4_match_the_papers_text() {
    let (_, accounts) = case(TABLE_5[3]);
    assert_close(accounts.parts.pv.total(), 17166.48, 0.05);
    assert_close(accounts.parts.converter.total(), 10581.95, 0.05);
    assert_close(accounts.pv_lcoe.unwrap(), 0.045, 0.001);
    let flow = accounts.cash_flow.iter().enumerate();
    let discounted: f64 = flow.map(|(year, costs)| costs.total() / (1.08_f64 / 1.02).powi(year as i32)).sum();
    assert_close(discounted, 49023.73, 0.05);
}

#[test]
fn replacement_and_salvage_follow_the_life() {
    let costs = |life| {
        let part = Part { capital: 100.0, replacement: 80.0, upkeep: 1.0, life };
        let costs = Accounts::new(Horizon::new(10, 3.0, 3.0), part, Part::NONE, &[Trade::default(); 10]).parts.pv;
        [costs.replacement, costs.salvage, costs.upkeep].map(f64::round)
    };
    assert_eq!(costs(5.0), [80.0, 0.0, 10.0], "nothing is bought on the last day");
    assert_eq!(costs(4.0), [160.0, -40.0, 10.0]);
    assert_eq!(costs(2.5), [240.0, 0.0, 10.0]);
    assert_eq!(costs(40.0), [0.0, -60.0, 10.0]);
}

#[test]
fn each_kind_of_metering_nets_over_its_own_span() {
    let bill = |metering| Tariff { metering, price: 3.0, export_price: 1.0 }.bill(&[(100.0, 20.0), (10.0, 60.0)]);
    assert_eq!(bill(Metering::FeedIn), 330.0 - 80.0);
    assert_eq!(bill(Metering::NetMonthly), 240.0 - 50.0);
    assert_eq!(bill(Metering::NetYearly), 90.0);
}
