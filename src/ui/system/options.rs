//! The fields that refine an analysis: the warranty, the size and the place.

use leptos::prelude::*;
use sunfade::api::{AnalyzeOptions, Warranty};

use super::State;
use super::state::{Attempt, Inputs};
use crate::ui::kit::{self, Binding, Field, Label};
use crate::ui::place::Spot;
use crate::ui::words::{id, t};

type Getter = fn(&AnalyzeOptions) -> Option<f64>;
type Setter = fn(&mut AnalyzeOptions, Option<f64>);

const WARRANTY: &[(Field<Label>, Getter, Setter)] = &[
    (
        Field::new("first_year_drop", id!("options-first-year-drop")).symbol("%"),
        |it| Some(it.warranty.first_year_drop),
        |it, value| {
            it.warranty.first_year_drop = value.unwrap_or(Warranty::default().first_year_drop);
        },
    ),
    (
        Field::new("yearly_loss", id!("options-yearly-loss")).symbol("%"),
        |it| Some(it.warranty.yearly_loss),
        |it, value| {
            it.warranty.yearly_loss = value.unwrap_or(Warranty::default().yearly_loss);
        },
    ),
    (
        Field::new("term", id!("options-term")).unit(id!("options-term-unit")),
        |it| Some(it.warranty.term),
        |it, value| {
            it.warranty.term = value.unwrap_or(Warranty::default().term);
        },
    ),
];
const INSTALLED: Field = Field::new("installed", id!("options-installed")).hint(id!("options-installed-hint"));
const SIZE: &[(Field<Label>, Getter, Setter)] = &[(
    Field::new("kw", id!("options-kw")).symbol("kW").hint(id!("options-kw-hint")),
    |it| it.kw,
    |it, value| it.kw = value,
)];
const AREA: &[(Field<Label>, Getter, Setter)] = &[(
    Field::new("area", id!("options-area")).symbol("m²").hint(id!("options-area-hint")),
    |it| it.area,
    |it, value| it.area = value,
)];

/// The names of the fields, whose errors show beside them.
pub fn names() -> Vec<&'static str> {
    [WARRANTY, SIZE, AREA].into_iter().flatten().map(|(field, ..)| field.name).chain([INSTALLED.name]).collect()
}

/// The options as typed. They run ahead of the state's, which change only when an analysis succeeds.
#[derive(Clone, Copy)]
pub struct Draft {
    state: State,
    options: RwSignal<AnalyzeOptions>,
    town: RwSignal<String>,
}

impl Draft {
    /// A draft that follows the state.
    pub fn new(state: State) -> Self {
        let held = state.inputs.get_untracked();
        let (options, town) = (RwSignal::new(held.options), RwSignal::new(held.town));
        Effect::new(move || {
            let held = state.inputs.get();
            options.set(held.options);
            town.set(held.town);
        });
        Self { state, options, town }
    }

    /// Changes the options and analyses again, unless a field holds no number.
    pub fn change(self, edit: &dyn Fn(&mut AnalyzeOptions)) {
        self.options.update(edit);
        let (options, Attempt { files, mut inputs }) = untrack(|| (self.options.get(), self.state.latest()));
        if ![WARRANTY, SIZE, AREA].into_iter().flatten().any(|(_, get, _)| get(&options).is_some_and(f64::is_nan)) {
            inputs.options = AnalyzeOptions { reading: inputs.options.reading, as_of: inputs.options.as_of, ..options };
            inputs.town = self.town.get_untracked();
            self.state.analyze(files, inputs);
        }
    }

    fn fields(self, fields: &[(Field<Label>, Getter, Setter)]) -> AnyView {
        let view = |&(field, get, set): &(Field<Label>, Getter, Setter)| {
            let binding = Binding {
                value: Signal::derive(move || get(&self.options.read())),
                set: Callback::new(move |value| self.change(&|options| set(options, value))),
                fallback: Signal::stored(None),
            };
            kit::number_field(field, binding, self.state.queue.error)
        };
        kit::group("fields", fields.iter().map(view).collect())
    }

    /// The warranty's terms.
    pub fn warranty(self) -> AnyView {
        kit::disclosure(&t!("options-warranty"), move || {
            let about = t!("options-warranty-about");
            let installed = kit::date_field(
                INSTALLED,
                Signal::derive(move || self.options.read().installed),
                Callback::new(move |day| self.change(&|options| options.installed = day)),
                self.state.queue.error,
            );
            kit::join(vec![
                kit::remark(&about),
                kit::group("fields", vec![self.terms(), installed]),
                self.fields(WARRANTY),
            ])
        })
    }

    /// A choice of common terms, which fills in the three numbers.
    fn terms(self) -> AnyView {
        const COMMON: [Warranty; 2] = [Warranty::CURRENT, Warranty::OLDER];
        let chosen = Memo::new(move |_| COMMON.iter().position(|terms| *terms == self.options.read().warranty));
        let own = Memo::new(move |_| chosen.get().is_none());
        let choose = Callback::new(move |i: usize| {
            COMMON.get(i).into_iter().for_each(|&terms| self.change(&|options| options.warranty = terms));
        });
        kit::live(move || {
            let mut names = vec![t!("options-terms-current"), t!("options-terms-older")];
            names.extend(own.get().then(|| t!("options-terms-own")));
            let chosen = Signal::derive(move || chosen.get().unwrap_or(COMMON.len()));
            kit::select(Field::new("terms", id!("options-terms")), names, chosen, choose)
        })
    }

    /// The array's size.
    pub fn size(self) -> AnyView {
        self.fields(SIZE)
    }

    /// The panels' area.
    pub fn area(self) -> AnyView {
        self.fields(AREA)
    }

    /// The place as typed.
    pub fn spot(self) -> Option<Spot> {
        self.inputs().spot()
    }

    /// Changes the place.
    pub fn move_to(self, spot: Option<Spot>) {
        let mut inputs = untrack(|| self.inputs());
        inputs.move_to(spot);
        self.town.set(inputs.town);
        self.change(&|options| options.clone_from(&inputs.options));
    }

    fn inputs(self) -> Inputs {
        Inputs { options: self.options.get(), town: self.town.get(), ..Inputs::default() }
    }
}
