//! The roof and the clock that were found, and the fields that overrule the roof.

use leptos::prelude::*;
use sunfade::api::notices::{Level, Notice};
use sunfade::api::{Array, ArraySource, Report};

use super::options::Draft;
use super::{State, entry};
use crate::ui::kit::{self, Field, Label, text};
use crate::ui::words::{id, say, t};

const TILT: Field = Field::new("tilt", id!("roof-tilt")).symbol("°").hint(id!("roof-tilt-hint"));
const AZIMUTH: Field = Field::new("azimuth", id!("roof-azimuth")).symbol("°").hint(id!("roof-azimuth-hint"));
/// The fields whose errors show beside them.
pub const NAMES: [&str; 2] = [TILT.name, AZIMUTH.name];
/// What each choice of faces says of `east_west`.
const FACES: [Option<bool>; 3] = [None, Some(false), Some(true)];

/// The card, where there is a roof. Its fields outlast a new report.
pub fn view(state: State, draft: Draft) -> AnyView {
    let (has_roof, has_clock) =
        (state.has(|it| it.array.is_some()), state.has(|it| clock_notices(it).next().is_some()));
    kit::live(move || {
        if !has_roof.get() {
            return kit::nothing();
        }
        let parts = vec![
            kit::live(move || state.report.get().map_or_else(kit::nothing, |report| found(&report))),
            kit::disclosure(&t!("roof-correct"), move || fields(state, draft)),
        ];
        kit::card(&if has_clock.get() { t!("roof-title-both") } else { t!("roof-title") }, parts)
    })
}

/// Whether the clock was corrected, and there is no card to say so.
pub fn has_only_clock(report: &Report) -> bool {
    report.array.is_none() && clock_notices(report).next().is_some()
}

fn clock_notices(report: &Report) -> impl Iterator<Item = &Notice> {
    report.clock.iter().flat_map(|clock| &clock.notices)
}

/// What was found of the roof and the clock.
pub fn found(report: &Report) -> AnyView {
    let said = |test_id: &'static str, notice: &Notice| {
        let words = if notice.level == Level::Note { text(say(&notice.message())) } else { kit::notices([notice]) };
        view! { <div data-testid=test_id data-value=notice.code.clone()>{words}</div> }.into_any()
    };
    let roof = report.array.iter().map(|array| said("roof", &array.notice));
    kit::join(roof.chain(clock_notices(report).map(|notice| said("clock", notice))).collect())
}

fn fields(state: State, draft: Draft) -> AnyView {
    let fallback = move |angle: fn(&Array) -> f64| {
        Signal::derive(move || {
            let report = state.report.get()?;
            let array = report.array.as_ref()?;
            let source = if array.source == ArraySource::Found { id!("roof-found") } else { id!("roof-assumed") };
            Some((angle(array), Label::Words(source)))
        })
    };
    let chosen = move || FACES.iter().position(|&it| it == state.inputs.read().options.east_west).unwrap_or(0);
    let choose = move |i: usize| draft.change(&|options| options.east_west = FACES.get(i).copied().flatten());
    let names = vec![t!("roof-faces-found"), t!("roof-faces-one"), t!("roof-faces-two")];
    let fields = vec![
        entry::number((state, draft), TILT, |it| &mut it.tilt, fallback(|it| it.tilt)),
        entry::number((state, draft), AZIMUTH, |it| &mut it.azimuth, fallback(|it| it.azimuth)),
        kit::select(Field::new("east_west", id!("roof-faces")), names, Signal::derive(chosen), Callback::new(choose)),
    ];
    kit::join(vec![kit::remark(&t!("roof-about")), kit::group("fields", fields)])
}
