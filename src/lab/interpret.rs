//! Decides what each column of a table means, as far as its headings and its numbers allow.

use std::rc::Rc;

use super::columns::Column;
use super::heading::{Guess, exported, guess, in_english, scale_of};
use super::layout::{Layout, SECTION};
use super::meaning::{Meaning, direction_in};
use super::numerals::{decimal_comma, is_blank, is_numeric};
use super::sides;
use super::table::Table;
use crate::arrangements::Side;
use crate::case::Case;
use crate::components::stream::variables::Stream;
use crate::components::{COLD, HOT, TEMPERATURES};
use crate::engine::Var;
use crate::numeric::sort_by_number;
use crate::sheet::{read_in_any_range, read_problem};
use crate::units::{self, Kind, System};

impl Table {
    pub fn read(case: &Case) -> Result<Self, String> {
        let layout = Layout::read(case.table.as_deref().unwrap_or_default(), case.equipment())?;
        Ok(Self::new(Rc::new(layout), case))
    }

    pub fn new(layout: Rc<Layout>, rig: &Case) -> Self {
        let has =
            |name: &str| layout.headings.iter().any(|heading| heading.eq_ignore_ascii_case(name));
        let (has_kinds, is_export) = (has("kind"), has("given"));
        let read = |heading: &String| {
            exported(heading).filter(|_| has_kinds).unwrap_or_else(|| {
                guess(heading.split(" [column ").next().unwrap_or(heading), rig.equipment())
            })
        };
        let guesses: Vec<_> = in_english(&layout.headings).iter().map(read).collect();
        let columns = layout.headings.iter().zip(&guesses).map(|(heading, guess)| {
            Column::chosen(heading, rig).unwrap_or_else(|| Column::guessed(heading, guess))
        });
        let mut table = Self {
            columns: columns.collect(),
            merged: vec![Vec::new(); guesses.len()],
            remarks: layout.remarks.clone(),
            layout,
            is_export,
            implied: Vec::new(),
            has_decimal_comma: false,
        };
        table.find_decimal_mark(&guesses);
        table.judge_by_cells();
        table.place_streams(&guesses);
        table.imply_fluids(&guesses, rig);
        if !is_export {
            table.drop_twins(&guesses);
            table.find_units(&guesses, rig);
            table.fill_merged_cells();
        }
        table
    }

    /// The middle one of the numbers that its cells start with.
    fn typical(&self, column: usize) -> f64 {
        let start =
            |run| units::read(units::number_part(&self.pointed(run, column))?, Kind::Number).ok();
        let mut numbers: Vec<_> = self
            .sample(column)
            .filter_map(|run| self.number(run, column).or_else(|| Some(start(run)?.si)))
            .collect();
        sort_by_number(&mut numbers, |&number| number);
        numbers.get(numbers.len() / 2).copied().unwrap_or(f64::NAN)
    }

    fn guess_again(&mut self, column: usize, meaning: Meaning, doubt: Option<&str>) {
        let own = &mut self.columns[column];
        if !own.is_chosen {
            (own.meaning, own.doubt) = (meaning, doubt.map(Into::into));
        }
    }

    fn lacks(&self, wanted: &[Var]) -> bool {
        wanted.iter().any(|&q| self.with_meaning(Meaning::Given(q)).next().is_none())
    }

    fn find_decimal_mark(&mut self, guesses: &[Guess]) {
        let is_quantity = |&column: &usize| {
            self.columns[column].meaning.variable().is_some() || guesses[column].is_quantity()
        };
        let (layout, columns) = (&self.layout, (0..guesses.len()).filter(is_quantity));
        let mut cells = columns.flat_map(|column| {
            (0..layout.runs.len().min(5000)).map(move |run| layout.cell(run, column))
        });
        let (is_comma, remark) = decimal_comma(&mut cells, layout.delimiter);
        self.has_decimal_comma = is_comma;
        self.remarks.extend(remark);
    }

    /// A column of "parallel" and "counter" is the arrangement whatever its heading, one with no
    /// number in it is no quantity, and words in the first column name the runs.
    fn judge_by_cells(&mut self) {
        let arrangement = Meaning::Option("arrangement");
        let first = (0..self.columns.len()).find(|&column| !self.layout.is_constant(column));
        for column in 0..self.columns.len() {
            let cells: Vec<_> = self.sample(column).map(|run| self.cell(run, column)).collect();
            let (own, is_wordy) = (
                &self.columns[column],
                !cells.is_empty() && !cells.iter().any(|cell| is_numeric(cell)),
            );
            let is_direction = match own.heading == SECTION {
                true => cells.iter().any(|cell| direction_in(cell).is_some()),
                false => {
                    is_wordy
                        && cells.iter().all(|cell| cell.len() < 24 && direction_in(cell).is_some())
                }
            };
            let is_free =
                self.with_meaning(arrangement).all(|other| self.layout.is_constant(other));
            let is_untitled = self
                .with_meaning(Meaning::Title)
                .chain(self.with_meaning(Meaning::Time))
                .next()
                .is_none();
            if is_direction
                && is_free
                && !matches!(own.meaning, Meaning::Notes | Meaning::Option(_))
                && !self.is_export
            {
                self.guess_again(column, arrangement, None);
            } else if is_free
                && !self.is_export
                && own.heading != SECTION
                && !matches!(own.meaning, Meaning::Option(_))
                && cells.iter().any(|cell| direction_in(cell).is_some())
            {
                let is_all = cells.iter().all(|cell| direction_in(cell).is_some());
                let doubt = if is_all {
                    "Its words were taken to give the arrangement."
                } else {
                    "Some of its cells name an arrangement, which is not used. Give that a column of its own."
                };
                self.guess_again(
                    column,
                    if is_all { arrangement } else { own.meaning },
                    Some(doubt),
                );
            } else if is_wordy
                && own.meaning == Meaning::Other
                && first == Some(column)
                && is_untitled
            {
                self.guess_again(column, Meaning::Title, None);
            } else if is_wordy && own.meaning.variable().is_some() && own.unit.is_empty() {
                self.guess_again(column, Meaning::Other, None);
            }
        }
    }

    fn place_streams(&mut self, guesses: &[Guess]) {
        let typical = |column: usize| {
            if guesses[column].unplaced.is_some() { self.typical(column) } else { f64::NAN }
        };
        let typical: Vec<_> = (0..guesses.len()).map(typical).collect();
        let sides = sides::of_labels(guesses, &typical);
        let (mut temperatures, mut flows) = (Vec::new(), Vec::new());
        for (column, guess) in guesses.iter().enumerate().filter(|each| typical[each.0].is_finite())
        {
            let Some(own) = &guess.unplaced else { continue };
            if let Some(meaning) = sides::placed(guesses, &typical, own, &sides) {
                self.guess_again(
                    column,
                    meaning,
                    Some("The heading does not say hot or cold, so the temperatures decided that."),
                );
            } else if ["", "inlet", "outlet"].contains(&own.quantity) {
                temperatures.push((column, own.label.is_empty()));
            } else if own.quantity == "flow" {
                flows.push(column);
            }
        }
        // An ambient or a wall temperature has a name of its own.
        if temperatures.iter().any(|each| each.1) && temperatures.len() > 4 {
            temperatures.retain(|each| each.1);
        }
        let columns: Vec<_> = temperatures.into_iter().map(|each| each.0).collect();
        let is_open = TEMPERATURES.iter().all(|&q| {
            self.columns.iter().all(|own| own.is_chosen || own.meaning != Meaning::Given(q))
        });
        let four = columns
            .clone()
            .try_into()
            .ok()
            .filter(|_| is_open)
            .and_then(|four| sides::of_four(four, &typical));
        for (column, q) in four.into_iter().flatten().zip(TEMPERATURES) {
            let doubt =
                "The heading does not say which temperature this is, so its size decided that.";
            self.guess_again(column, Meaning::Given(q), Some(doubt));
        }
        if four.is_none() && self.lacks(&TEMPERATURES) {
            columns.into_iter().for_each(|column| {
                self.guess_again(column, Meaning::Other, Some("Say which temperature this is."))
            });
        }
        if self.lacks(&[HOT.flow, COLD.flow]) {
            flows.into_iter().for_each(|column| {
                self.guess_again(column, Meaning::Other, Some("Say which stream's flow this is."))
            });
        }
    }

    /// What the headings of a stream call it may be its fluid, or its side of the tubes.
    fn imply_fluids(&mut self, guesses: &[Guess], rig: &Case) {
        for side in Side::BOTH.into_iter().filter(|_| rig.has_arrangement()) {
            let (s, key) = (Stream::on(side), Stream::on(side).fluid_key());
            let is_its = |column: &usize| {
                self.columns[*column]
                    .meaning
                    .variable()
                    .is_some_and(|q| q.key().starts_with(side.name()))
            };
            let labels: Vec<_> = (0..guesses.len())
                .filter(is_its)
                .flat_map(|column| &guesses[column].labels)
                .collect();
            let fluid = labels.iter().find_map(|label| {
                ["water", "air", "steam"].into_iter().find(|fluid| fluid == label)
            });
            if let Some(fluid) = fluid
                .filter(|_| rig.option(key).is_empty() && rig.typed(s.capacity.key()).is_empty())
            {
                self.implied.push((key, fluid));
                self.remarks.push(format!(
                    "The {} stream is taken as {fluid}, as the headings call it.",
                    side.name()
                ));
            }
            self.implied.extend(
                labels
                    .iter()
                    .find_map(|label| sides::inside(label, side))
                    .map(|side| ("tube_side", side.name())),
            );
        }
    }

    /// Of two columns for one given, the better understood is used.
    fn drop_twins(&mut self, guesses: &[Guess]) {
        let rank = |table: &Self, column: usize| {
            (
                table.columns[column].is_chosen,
                !table.layout.is_constant(column),
                !guesses[column].is_calculated,
                guesses[column].score,
            )
        };
        for (later, earlier) in
            (0..guesses.len()).flat_map(|later| (0..later).map(move |earlier| (later, earlier)))
        {
            let meaning = self.columns[later].meaning;
            let is_twin = matches!(meaning, Meaning::Given(_) | Meaning::Option(_))
                && self.columns[earlier].meaning == meaning;
            if !is_twin || self.sample(later).all(|run| is_blank(self.cell(run, earlier))) {
                continue;
            }
            let [kept, dropped] = if rank(self, later) > rank(self, earlier) {
                [later, earlier]
            } else {
                [earlier, later]
            };
            let is_unsafe = guesses[dropped].unknown.len() <= guesses[kept].unknown.len()
                && !self.layout.is_constant(dropped)
                || self.columns[dropped].is_chosen;
            let doubt = format!(
                "“{}” is the same thing, and is used instead. Further runs belong under the first ones.",
                self.columns[kept].heading
            );
            let own = &mut self.columns[dropped];
            (own.meaning, own.doubt) = match meaning {
                Meaning::Given(q) if guesses[dropped].is_calculated && !own.is_chosen => {
                    (Meaning::Own(q), None)
                }
                _ => (Meaning::Other, is_unsafe.then_some(doubt)),
            };
        }
        for (own, guess) in self.columns.iter_mut().zip(guesses) {
            if matches!(own.meaning, Meaning::Given(_))
                && !own.is_chosen
                && own.doubt.is_none()
                && !guess.unknown.is_empty()
            {
                own.doubt = Some(format!(
                    "“{}” was passed over. Check what this column is.",
                    guess.unknown.join(" ")
                ));
            }
        }
    }

    /// A unit that the table gives once: for another column of this kind, or in a line above.
    fn unit_stated_for(&self, q: Var, guesses: &[Guess]) -> Option<String> {
        let alike =
            self.columns.iter().zip(guesses).filter(|each| {
                each.0.meaning.variable().is_some_and(|other| other.kind() == q.kind())
            });
        let words = self
            .layout
            .preamble
            .split([' ', '\n', ';', ',', ':'])
            .map(|word| word.trim_matches(['(', ')', '.']));
        let is_distinct = |word: &&str| {
            word.contains(['°', '/'])
                || ["gpm", "lpm", "lph"].contains(&word.to_lowercase().as_str())
        };
        let mut units = alike.map(|each| each.1.unit.as_str()).chain(words.filter(is_distinct));
        units
            .find(|unit| {
                !unit.is_empty() && !q.kind().is_dimensionless() && scale_of(q, unit).is_some()
            })
            .map(Into::into)
    }

    fn find_units(&mut self, guesses: &[Guess], rig: &Case) {
        let units = read_problem(&rig.first_part()).0.units;
        for column in 0..guesses.len() {
            let Some(q) = self.columns[column].meaning.variable() else { continue };
            let has_own_unit = |run| read_in_any_range(q, &self.pointed(run, column)).is_ok();
            if self.columns[column].unit.is_empty()
                && !q.kind().is_dimensionless()
                && self.sample(column).take(5).all(has_own_unit)
            {
                continue;
            }
            let (is_bare, typical) = (
                self.sample(column).take(5).any(|run| self.number(run, column).is_some()),
                self.typical(column),
            );
            let stated = self.unit_stated_for(q, guesses);
            let own = &mut self.columns[column];
            // Only a temperature shows its unit by its size, and a share its percentage.
            let likely = match q.kind() {
                _ if !own.unit.is_empty() || own.is_chosen || !is_bare => None,
                _ if stated.is_some() => stated.as_deref(),
                Kind::Temperature if typical > 250.0 && units.system == System::Si => Some("K"),
                Kind::Temperature | Kind::Difference => Some(units.usual(q.kind())),
                Kind::Number | Kind::Percentage if q.range().is_fraction() && typical > 1.0 => {
                    Some("%")
                }
                _ => None,
            };
            if let Some(unit) = likely {
                let before = own.doubt.take().map(|doubt| doubt + " ").unwrap_or_default();
                (own.unit, own.doubt) =
                    (unit.into(), Some(format!("{before}It has no unit, and was read in {unit}.")));
            }
            own.doubt = own.gauge().err().or(own.doubt.take());
        }
    }

    /// A spreadsheet saves a merged cell as its text over blanks. A measurement is taken for one only
    /// where half its column is blank, and the run has nothing else in its place.
    fn fill_merged_cells(&mut self) {
        let (layout, count) = (self.layout.clone(), self.len());
        let is_given = |&column: &usize| matches!(self.columns[column].meaning, Meaning::Given(_));
        let givens: Vec<_> = (0..self.columns.len()).filter(is_given).collect();
        for column in 0..self.columns.len() {
            let is_gap =
                |run: usize| layout.cell(run, column).is_empty() && layout.has(run, column);
            let is_option = matches!(self.columns[column].meaning, Meaning::Option(_));
            let gaps = (0..count).filter(|&run| is_gap(run)).count();
            let is_merged = match self.columns[column].meaning {
                Meaning::Given(q) => 2 * gaps >= count && !q.key().ends_with("outlet"),
                _ => is_option && gaps > 0,
            };
            let mut sources: Vec<u32> = (0..count as u32).filter(|_| is_merged).collect();
            for run in (1..sources.len()).filter(|&run| is_gap(run)) {
                let above = sources[run - 1] as usize;
                let has_more = |&other: &usize| {
                    !layout.cell(run, other).is_empty() && layout.cell(above, other).is_empty()
                };
                if layout.runs[above].section == layout.runs[run].section
                    && !is_gap(above)
                    && (is_option || !givens.iter().any(has_more))
                {
                    sources[run] = above as u32;
                }
            }
            if sources.iter().zip(0..).any(|(&source, run)| source != run) {
                self.remarks.push(format!(
                    "A blank under “{}” takes the value above it, as a merged cell would.",
                    self.columns[column].heading
                ));
                self.merged[column] = sources;
            }
        }
    }
}
