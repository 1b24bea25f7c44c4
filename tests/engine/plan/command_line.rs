//! `sunfade simulate`

use sunfade::api::plan::{self, Scenario};

use super::{assert_within_percent, hatiya};
use crate::command_line::{json, scratch, sunfade};
use crate::support::{assert_close, file};

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/samples/hatiya.json");

#[test]
fn the_sample_is_the_preset() {
    assert_eq!(plan::read_scenario(&file("hatiya.json", std::fs::read(SAMPLE).unwrap())), Ok(Scenario::hatiya()));
}

#[test]
fn the_report_has_the_promised_fields() {
    let report = json(&["simulate", SAMPLE]);
    let number = |pointer| report.pointer(pointer).unwrap().as_f64().unwrap();
    assert_within_percent(number("/pv_kwh"), 29341.0, 3.0);
    assert_close(
        number("/npc"),
        ["/component_npc/pv", "/component_npc/converter", "/component_npc/grid"].map(number).iter().sum(),
        1e-6,
    );
    assert_close(
        number("/component_npc/grid"),
        (number("/import_kwh") - number("/export_kwh")) * 0.066 / 0.077_354_4,
        0.05,
    );
    assert_close(number("/coe"), number("/npc") * 0.077_354_4 / (number("/load_kwh") + number("/export_kwh")), 1e-6);
    let summary = String::from_utf8(sunfade(&["simulate", SAMPLE]).stdout).unwrap();
    assert!(summary.starts_with(&format!("Net present cost: {:.2}", hatiya(|_| {}).npc)), "{summary}");
}

#[test]
fn a_comparison_takes_its_own_values() {
    let report = json(&["simulate", SAMPLE, "--compare", "size", "--values", "5,10", "--second-values", "4,6,8"]);
    assert_eq!(report["cases"][5]["label"], "10 kW array, 8 kW converter");
}

#[test]
fn named_files_are_found_beside_the_scenario() {
    scratch("plan-site.epw", super::files::epw());
    scratch("plan-load.csv", "2\n".repeat(8760));
    let scenario = r#"{"site": {"weather_file": "plan-site.epw"}, "load": {"file": "plan-load.csv"}}"#;
    let report = json(&["simulate", &scratch("plan-files.json", scenario)]);
    assert_eq!((&report["load_kwh"], &report["weather"]["place"]["latitude"]), (&17520.0.into(), &40.0.into()));
}

#[test]
fn a_misspelt_key_or_a_bad_value_is_refused() {
    let sample = std::fs::read_to_string(SAMPLE).unwrap();
    let cases = [
        (sample.replace("\"noct\"", "\"nocht\""), "nocht"),
        (sample.replace("\"finance\"", "\"finances\""), "finances"),
        (sample.replace("net_yearly", "yearly"), "net_monthly"),
        (sample.replace("\"albedo\": 0.2", "\"albedo\": 20"), "site.albedo"),
        (sample[..200].into(), "line"),
        ("{}".into(), "site.latitude"),
        ("[]".into(), "object"),
    ];
    for (content, cause) in cases {
        let output = sunfade(&["simulate", &scratch("plan-bad.json", content)]);
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert!(message.contains("plan-bad.json") && message.contains(cause), "{message}");
    }
}
