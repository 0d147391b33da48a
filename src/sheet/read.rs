//! Reads a case into numbers.

use super::given::{out_of_range, read_given, unknown_key};
use crate::case::{Case, LONGEST_NOTES, LONGEST_TITLE, is_formula};
use crate::components::{Aim, LONE_TUBE, Level, Message, Options, Problem, Reading, Remedy};
use crate::engine::{Range, Set, Values, Var};
use crate::equipment::{EQUIPMENT, variable};
use crate::fluids::TYPED;
use crate::numeric::sort_by_number;
use crate::text::listed;
use crate::units::{Kind, System, Units};

/// More than there are fields, so only a file of nonsense loses any.
const MOST_FAULTS: usize = 200;

/// Reads all that can be read. The messages hold an error for each entry that cannot.
pub fn read_problem(case: &Case) -> (Problem, Vec<Message>) {
    read_awaiting(case, Set::default())
}

/// The same for a case whose formulas will give the `awaited` variables. It reads no formula
/// itself.
pub(super) fn read_awaiting(case: &Case, awaited: Set) -> (Problem, Vec<Message>) {
    let (mut options, equipment) = (case.options.clone(), case.equipment());
    if equipment.is_design {
        options.entry("arrangement").or_insert("shell-and-tube".into());
    }
    // A wall that stays a fixed amount from the bulk passes a uniform flux.
    if !case.typed(LONE_TUBE.wall_excess.key()).trim().is_empty()
        && case.option("boundary").trim().is_empty()
    {
        options.insert("boundary".into(), "uniform-flux".into());
    }
    let (options, faults) = Options::read(&options);
    let mut messages: Vec<_> = faults
        .into_iter()
        .map(|error| {
            let reset = error.keys.first().cloned().map(Remedy::DropOption);
            Message::on_keys(Level::Error, error.keys, error.text).offering(reset)
        })
        .collect();
    for s in equipment.streams {
        let is_named =
            !["", TYPED].contains(&case.option(s.fluid_key()).trim().to_lowercase().as_str());
        if is_named && !case.option(s.table_key()).trim().is_empty() {
            let text =
                "This stream's own table is kept but not used, since another choice is made here.";
            let unused = Message::on_keys(Level::Warning, [s.fluid_key()], text);
            messages.push(unused.offering([Remedy::DropOption(s.table_key().into())]));
        }
    }
    if !case.kind.trim().eq_ignore_ascii_case(equipment.key) {
        let kinds = listed(EQUIPMENT.iter().map(|each| format!("“{}”", each.key)), "and");
        let text = format!("This version solves cases of the kinds {kinds}, not “{}”.", case.kind);
        messages.push(Message::on_keys(Level::Error, ["kind"], text));
    }
    if case.other.get("problems").is_some_and(|problems| !problems.is_null()) {
        let text = "Only a case of the kind “set” has problems.";
        messages.push(Message::on_keys(Level::Error, ["problems"], text));
    }
    for (key, text, most) in
        [("title", &case.title, LONGEST_TITLE), ("notes", &case.notes, LONGEST_NOTES)]
    {
        if text.len() > most && text.chars().count() > most {
            messages.push(Message::on_keys(
                Level::Error,
                [key],
                format!("Shorten the {key} to {most} characters or fewer."),
            ));
        }
    }

    let place = |q: Var| (equipment.variables)().iter().position(|&other| other == q).unwrap_or(0);
    let (mut given, mut typed, mut scale) = (Values::default(), Vec::new(), None);
    for (key, text) in case.given.iter().filter(|(_, text)| !text.trim().is_empty()) {
        let Some(field) = variable(key).filter(|&q| equipment.takes(q)) else {
            let message = Message::on_keys(Level::Error, [key], unknown_key(key, equipment));
            messages.push(message.offering([Remedy::Release(key.clone())]));
            continue;
        };
        if is_formula(text) {
            continue;
        }
        match read_given(field, text) {
            Ok((q, reading)) => {
                given[q] = reading.si;
                typed.push((q, text.trim().to_owned()));
                messages.extend(reading.note.map(|note| Message::new(Level::Note, [q], note)));
                // The first temperature in the equipment's order shows which units the reader works
                // in.
                if matches!(q.kind(), Kind::Temperature | Kind::Difference)
                    && scale.is_none_or(|(first, _)| place(q) < place(first))
                {
                    scale = Some((q, reading.unit));
                }
            }
            Err(text) => messages.push(Message::new(Level::Error, [field], text)),
        }
    }
    sort_by_number(&mut typed, |given| place(given.0) as f64);

    let own =
        if scale.is_some_and(|(_, unit)| unit.factor < 1.0) { System::Us } else { System::Si };
    let system = options.units.unwrap_or(own);
    let absolute = system == own
        && scale.is_some_and(|(q, unit)| q.kind() == Kind::Temperature && unit.zero == 0.0);
    let (units, aim, reading) = (Units { system, absolute }, Aim::Usual, Reading::PLAIN);
    let mut problem =
        Problem { equipment, options, given, awaited, typed: typed.into(), units, aim, reading };
    problem.members(awaited).for_each(|q| problem.expect(q));
    problem.reread();
    messages.truncate(MOST_FAULTS);
    messages.extend(errors(&problem));
    (problem, messages)
}

/// Refuses givens that are out of range, or that cannot describe one piece of hardware.
pub fn errors(problem: &Problem) -> Vec<Message> {
    let so_far = (!problem.awaited.is_empty()).then(|| problem.so_far());
    let problem = so_far.as_ref().unwrap_or(problem);
    // A count that another part found may be the exact one for its duty.
    let is_exact_count =
        |q: Var| q.range() == Range::Count && problem.typed(q).is_none() && problem.given[q] >= 1.0;
    let refuse = |q: Var| {
        Some(Message::new(
            Level::Error,
            [q],
            out_of_range(q, problem.given[q]).filter(|_| !is_exact_count(q))?,
        ))
    };
    let mut errors = (problem.equipment.invalid)(problem);
    errors.extend(problem.members(problem.given.known()).filter_map(refuse));
    errors
}

/// Changes the value of a given. Returns whether the problem is still a valid one with the same
/// relations.
pub fn set_given(problem: &mut Problem, q: Var, value: f64) -> bool {
    problem.given[q] = value;
    if is_inert(q) {
        return out_of_range(q, value).is_none();
    }
    let before = problem.reading;
    problem.reread();
    problem.reading == before
        && out_of_range(q, value).is_none()
        && (problem.equipment.invalid)(problem).is_empty()
}

/// Whether no value of this given can change the relations or contradict another given.
pub fn is_inert(q: Var) -> bool {
    matches!(
        q.kind(),
        Kind::Area | Kind::Coefficient | Kind::Resistance | Kind::Conductance | Kind::MassFlow
    )
}
