//! The project file. The stored examples hold invented values, and are never to be changed or removed.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use sunfade::api::project::{self, Contents, VERSION};
use sunfade::api::{self, InputFile};

use crate::support::{assert_close, file};

/// One for each version of the format, oldest first.
const EXAMPLES: [&[u8]; VERSION as usize] = [include_bytes!("../projects/version-1.sunfade")];

pub fn example() -> (Contents, Vec<InputFile>) {
    open(EXAMPLES[0]).unwrap()
}

pub fn typed<T: DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

fn open(bytes: &[u8]) -> Result<(Contents, Vec<InputFile>), api::Error> {
    project::read(&[file("mine.sunfade", bytes)])
}

/// A file of version 1 with a true checksum, made as docs/reports.md says.
fn sealed(manifest: &str, data: &[u8]) -> Vec<u8> {
    let mut bytes = [format!("Sunfade project 1\n{manifest}\n").as_bytes(), data].concat();
    let mut crc = flate2::Crc::new();
    crc.update(&bytes);
    bytes.extend(format!("\n{:08x}\n", crc.sum()).bytes());
    bytes
}

#[test]
fn version_1_opens_and_gives_each_view_its_result() {
    let (Contents { tab, inputs, owners }, files) = example();
    assert_eq!((tab.as_str(), owners), ("system", ["system", "fleet", "plan"].map(String::from).into()));
    assert_eq!(files[0].name, "Dach Süd.csv");
    assert!(files[0].bytes.starts_with(b"Tag;Z\xe4hler;Ertrag\r\n"), "the bytes are still Latin-1");

    // Planted: 1 % a year, and a fifth lost from 2018.
    let system = api::analyze(&files[..1], &typed(&inputs["system"]["options"]), &mut |_| {}).unwrap();
    assert_close(system.degradation.unwrap().rate, 1.0, 0.3);
    assert_close(system.events[0].change, -20.0, 2.0);
    assert!(system.events[0].added && system.warranty.term == 20.0);

    let cost: api::cost::Request = typed(&inputs["cost"]);
    assert_eq!((cost.capital, cost.tariff, cost.loss), (9000.0, Some(0.31), api::cost::Loss::Compound));
    assert_eq!(api::cost::cost(&cost).unwrap().years.last().unwrap().year, 24);

    // Planted: 0.8 % a year.
    let fleet = api::fleet::fleet(&files[1..2], &typed(&inputs["fleet"]["request"]), &mut |_| {}).unwrap();
    assert_close(fleet.degradation.unwrap().rate, 0.8, 0.3);
    assert_eq!((fleet.systems[0].kw, fleet.systems[1].group.as_deref()), (Some(3.5), Some("pitched")));

    // The form keeps its appliances while a file holds. That file has 2 kW, and 6 kW for one hour of each day.
    let mut scenario: api::plan::Scenario = typed(&inputs["plan"]["scenario"]);
    assert_eq!(scenario.load.appliances.take().unwrap()[0].name, "Fan");
    let plan = api::plan::simulate(&files[2..], &scenario, &mut |_| {}).unwrap();
    assert_close(plan.load_kwh, 365.0 * (23.0 * 2.0 + 6.0), 1e-6);
    assert_eq!(plan.scenario.pv.kw, 12.0);
}

#[test]
fn fields_that_are_added_later_are_passed_over() {
    let manifest = r#"{"inputs":{"battery":{}},"notes":"","files":[{"view":"x","name":"a","size":2,"date":0}]}"#;
    let (contents, files) = open(&sealed(manifest, b"hi")).unwrap();
    assert_eq!((contents.inputs, files), (json!({"battery": {}}), vec![file("a", "hi")]));
}

#[test]
fn each_refusal_names_the_file_and_its_cause() {
    let entry = |size: &str| format!(r#"{{"view":"system","name":"a","size":{size}}}"#);
    let listing = |entries: &str| format!(r#"{{"inputs":{{}},"files":[{entries}]}}"#);
    for (bytes, cause) in [
        (b"date,kwh\n".to_vec(), "not a Sunfade project"),
        (format!("Sunfade project {}\nanything", VERSION + 1).into_bytes(), "newer Sunfade"),
        (b"Sunfade project 0\n".to_vec(), "damaged"),
        (sealed(&listing(&entry("3")), b"hi"), "damaged"),
        (sealed(&listing(&entry("1")), b"hi"), "damaged"),
        (sealed(&listing(&entry("18446744073709551615")), b"hi"), "damaged"),
        (sealed(&format!(r#"{{"inputs":{}"#, "[".repeat(100_000)), b""), "damaged"),
        (sealed(r#"{"inputs":7}"#, b""), "damaged"),
        (sealed(&listing(&vec![entry("0"); 20_001].join(",")), b""), "too large"),
    ] {
        let error = open(&bytes).unwrap_err().to_string();
        assert!(error.starts_with("mine.sunfade: ") && error.contains(cause), "{error} should say {cause}");
    }
    let two = project::read(&[file("a", EXAMPLES[0]), file("b", "")]).unwrap_err();
    assert!(two.message.contains("by itself"));
}

#[test]
fn what_could_not_be_opened_is_not_saved() {
    let contents = Contents { inputs: json!({}), owners: vec!["system".into(); 20_001], ..Contents::default() };
    assert!(project::write(&vec![file("a", ""); 20_001], &contents).unwrap_err().message.contains("too large"));
    assert_eq!(project::write(&[], &contents).unwrap_err().field.as_deref(), Some("owners"));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_files_come_back_byte_for_byte(given in prop::collection::vec(("(?s).{0,20}", any::<Vec<u8>>()), 0..5), words in "(?s).*") {
        let files: Vec<_> = given.into_iter().map(|(name, bytes)| InputFile { name, bytes }).collect();
        let owners = vec!["fleet".into(); files.len()];
        let contents = Contents { tab: "cost".into(), inputs: json!({"cost": {"currency": words}}), owners };
        prop_assert_eq!(open(&project::write(&files, &contents).unwrap().bytes).unwrap(), (contents, files));
    }

    #[test]
    fn any_cut_or_changed_byte_is_refused(at in 0..EXAMPLES[0].len(), flip in 1..=u8::MAX) {
        let mut changed = EXAMPLES[0].to_vec();
        changed[at] ^= flip;
        prop_assert!(open(&changed).is_err() && open(&EXAMPLES[0][..at]).is_err());
    }

    #[test]
    fn a_list_opens_only_if_it_fits_its_data(sizes in prop::collection::vec(0..4_usize, 0..4), length in 0..8_usize) {
        let files: Vec<_> = sizes.iter().map(|size| json!({"view": "", "name": "", "size": size})).collect();
        let bytes = sealed(&json!({"inputs": {}, "files": files}).to_string(), &vec![b'\n'; length]);
        prop_assert_eq!(open(&bytes).is_ok(), sizes.iter().sum::<usize>() == length);
    }
}
