//! The samples that each show one cause, against what was planted in them.

use sunfade::api::{self, Action, AnalyzeOptions, CauseKind, Report, Status};

fn report(id: &str) -> Report {
    api::analyze(&api::sample(id).unwrap(), &AnalyzeOptions::default(), &mut |_| ()).unwrap()
}

#[test]
fn each_cause_is_found_and_leaves_the_planted_rate() {
    for (id, kind, action, rate) in [
        ("shade", CauseKind::Shade, Action::Trim, 0.5),
        ("dust", CauseKind::Soiling, Action::Wash, 0.5),
        ("limit", CauseKind::Clipping, Action::Nothing, 1.2),
    ] {
        let report = report(id);
        assert_eq!(report.causes.first().map(|cause| (cause.kind, cause.action)), Some((kind, action)), "{id}");
        assert_eq!(report.health.status, Status::Ok, "{id}");
        let panels = report.panels.unwrap();
        assert!(panels.low < rate && rate < panels.high, "{id}: {panels:?}");
    }
}

#[test]
fn the_dead_panel_alone_is_named() {
    let report = report("dead_panel");
    let odd: Vec<_> = report.parts.iter().filter(|part| part.status != Status::Ok).collect();
    assert_eq!((report.health.status, report.parts.len(), odd.len()), (Status::Fault, 12, 1));
    assert!(odd[0].name.starts_with("Panel 7"));
    assert!(report.other_cautions().all(|notice| *notice != report.health.findings[0].notice));
    assert!(report.notices.iter().all(|notice| notice.code != "limit_may_hide_ageing"));
}

#[test]
fn hours_show_the_limit_and_two_days_of_one_season() {
    assert_eq!(report("monthly").hours, None);
    let hours = report("limit").hours.unwrap();
    // Six years are 2,192 days.
    assert_eq!((hours.days_per_column, hours.columns.len()), (6, 366));
    assert!(hours.columns.iter().all(|column| column.len() == 24 && column[0] == 0.0 && column[12] > 0.0));
    assert_eq!(hours.columns.iter().flatten().copied().reduce(f64::max), Some(3.6));
    let [first, last] = [0, 1].map(|i| hours.clear_days[i].day);
    assert_eq!((first.year(), last.year()), (2015, 2020));
    assert!(first.day_of_year().abs_diff(last.day_of_year()) <= 6);
}
