//! Whole analyses of simulated roofs, whose true rate is planted.

use sunfade::api::{self, AnalyzeOptions, InputFile, Report};

use crate::support::file;

fn analyze(files: &[InputFile]) -> Report {
    api::analyze(files, &AnalyzeOptions::default(), &mut |_| ()).unwrap()
}

#[test]
fn each_simulated_sample_holds_its_planted_rate() {
    for (id, planted) in [("healthy", 0.5), ("fading", 2.0), ("monthly", 0.8)] {
        let found = analyze(&api::sample(id).unwrap()).degradation.unwrap();
        assert!(found.low < planted && planted < found.high, "{id}: {found:?}");
    }
}

#[test]
fn under_two_years_there_are_charts_but_no_rate() {
    let text = String::from_utf8(api::sample("healthy").unwrap().remove(0).bytes).unwrap();
    let report = analyze(&[file("short.csv", text.lines().take(701).collect::<Vec<_>>().join("\n"))]);
    assert_eq!(report.degradation, None);
    assert!(report.no_rate.unwrap().contains("two years"));
    assert_eq!((report.history.len(), report.monthly.observed.len()), (700, 23));
}
