//! What there is to say of formulas, and of the links between parts.

use super::remarks::so_many_solutions;
use super::report::Status;
use crate::components::{Field, Level, Message, Problem, Remedy};
use crate::sheet::joint::{Joint, Trouble};
use crate::sheet::{Named, Quantity, Sheet};
use crate::text::{capitalised, listed};

fn about(sheet: &Sheet, level: Level, quantities: &[Quantity], text: String) -> Message {
    let keys = quantities.iter().flat_map(|&q| [sheet.field_key(q), sheet.named(q).key]);
    Message::on_keys(level, keys, text)
}

fn names(sheet: &Sheet, quantities: &[Quantity]) -> String {
    listed(quantities.iter().map(|&q| sheet.named(q).name), "and")
}

/// An error in a value that a formula gave, with that value.
pub fn of_supplied(problem: &Problem, mut error: Message) -> Message {
    let is_cause = |q: &_| {
        problem.typed(*q).is_none() && error.keys.iter().any(|key| key == Field::field(*q).key())
    };
    if let Some(q) = problem.members(problem.settled()).find(is_cause) {
        error.text = format!(
            "The formula makes {} {}. {}",
            q.name(),
            problem.show(q, problem.given[q]),
            error.text
        );
    }
    error
}

pub fn explain(sheet: &Sheet, trouble: &Trouble) -> (Message, Status) {
    let target = |equation: &usize| sheet.equations[*equation].target;
    let error =
        |quantities: &[Quantity], text: String| about(sheet, Level::Error, quantities, text);
    match trouble {
        Trouble::GivenUp => {
            let tied: Vec<_> = sheet.equations.iter().take(1).map(|each| each.target).collect();
            let text = "Solving the formulas and links together took too long, so the page gave up. \
            There may still be a solution. Type a value in place of one of them.";
            (error(&tied, text.into()), Status::Invalid)
        }
        Trouble::NoValue(equation) => {
            let own = [target(equation)];
            let text = format!(
                "The formula for {} has no value with these numbers. Look for a division by zero, \
                 or a root or logarithm of a negative number.",
                names(sheet, &own)
            );
            (error(&own, text), Status::Invalid)
        }
        Trouble::NoRoot(guessed, equations) => {
            let tied: Vec<_> = equations.iter().map(target).collect();
            let sought = if !(1..=2).contains(&guessed.len()) {
                "No values were found that satisfy".into()
            } else {
                format!("No value of {} was found that satisfies", names(sheet, guessed))
            };
            let ties = if tied.len() > 1 {
                "the links between them".into()
            } else {
                format!("the formula or link for {}", names(sheet, &tied))
            };
            let text = format!(
                "{sought} both the givens and {ties}. Check the values, and that the problem has \
                 a solution."
            );
            (error(&[tied, guessed.clone()].concat(), text), Status::Impossible)
        }
        Trouble::Disagrees(equation, sides) => {
            let named = sheet.named(target(equation));
            let [own, formula] = sides.map(|si| named.show(si, sheet.units()));
            let text = format!(
                "{} is tied to other values, but the rest of the givens disagree with that, \
                 whatever the unknowns are. In one trial it is {own} by the givens and {formula} \
                 by the tie.",
                capitalised(&named.name)
            );
            let mut message = error(&[named.quantity], text);
            if let Quantity::Of(part, q) = named.quantity {
                message.part = Some(sheet.parts[part].id).filter(|_| sheet.has_parts());
                message.remedies.push(Remedy::Release(q.field().key().into()));
            }
            (message, Status::Conflict)
        }
    }
}

pub fn basis(sheet: &Sheet, joint: &Joint) -> Option<Message> {
    let taken = joint.blocks.last()?.guessed_as(true);
    let text = || {
        format!(
            "Nothing fixes {}, so the steps take a basis. Only the results that are the same on \
             any basis are shown.",
            names(sheet, &taken)
        )
    };
    (!taken.is_empty()).then(|| about(sheet, Level::Note, &taken, text()))
}

/// Names what is asked for but not found, and each formula that has no value yet.
pub fn still_open(
    sheet: &Sheet,
    is_found: &dyn Fn(Quantity) -> bool,
    is_worked: &dyn Fn(Quantity) -> bool,
) -> Vec<Message> {
    let mut messages = Vec::new();
    let asked: Vec<_> =
        sheet.find.iter().map(|asked| asked.quantity).filter(|&q| !is_found(q)).collect();
    if !asked.is_empty() {
        messages.push(about(
            sheet,
            Level::Warning,
            &asked,
            format!("The givens do not fix {}.", names(sheet, &asked)),
        ));
    }
    for equation in sheet.equations.iter().filter(|each| !each.is_kept) {
        // A field's formula has done its work even if only on a basis.
        let has_value = if equation.target.part().is_some() || is_found(equation.target) {
            is_worked
        } else {
            is_found
        };
        let lacking: Vec<_> = equation.formula.inputs().filter(|&q| !has_value(q)).collect();
        let own = names(sheet, &[equation.target]);
        let text = match &lacking[..] {
            [] => continue,
            [only] if *only == equation.target => {
                format!("The formula for {own} holds for any value, so it fixes nothing.")
            }
            _ => format!(
                "The formula for {own} has no value until the givens fix {}.",
                names(sheet, &lacking)
            ),
        };
        messages.push(about(sheet, Level::Hint, &[vec![equation.target], lacking].concat(), text));
    }
    messages
}

pub fn several(sheet: &Sheet, named: &Named, values: &[f64]) -> Message {
    let shown = values.iter().map(|&si| named.show(si, sheet.units()).to_string());
    about(
        sheet,
        Level::Note,
        &[named.quantity],
        so_many_solutions(values.len(), &named.name, shown.collect()),
    )
}
