//! A homework set: a case whose problems are cases, with the work that students have done on them.
//!
//! All of it stays in the case as JSON, so that whatever cannot be read is still kept.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::format::{Case, SET, fields_of};

pub const MOST_PROBLEMS: usize = 30;

/// What a student has typed for one problem, by key.
pub type Answers = BTreeMap<String, String>;

/// Each plain Latin letter, followed by the forms that a hurried student types it for.
const ACCENTED: &str = "aàáâãäåāăą cçćč dďđ eèéêëēėęě gğ iìíîïīı lł nñńň oòóôõöøōő rř sśşšș tţťț \
                        uùúûüūůű yýÿ zźżž";

fn unaccented(letter: char) -> char {
    let family = ACCENTED.split(' ').find(|family| family.contains(letter));
    family.and_then(|family| family.chars().next()).unwrap_or(letter)
}

/// A name without its capitals, its accents, its punctuation or the order of its words.
pub fn student_key(name: &str) -> String {
    // A capital İ leaves its dot behind as a mark of its own.
    let lower: String =
        name.to_lowercase().replace(['\'', '’', '\u{307}'], "").chars().map(unaccented).collect();
    let mut words: Vec<_> =
        lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    // By their bytes, which every machine orders alike.
    let mut sorted = Vec::new();
    while let Some(place) = (0..words.len()).min_by_key(|&place| words[place]) {
        sorted.push(words.swap_remove(place));
    }
    sorted.join(" ")
}

impl Case {
    pub fn blank_set() -> Self {
        let mut set = Self { kind: SET.into(), ..Self::default() };
        set.other.extend([("problems".into(), json!([])), ("vary".into(), true.into())]);
        set
    }

    pub fn problems(&self) -> Result<Vec<Case>, String> {
        let list = self
            .other
            .get("problems")
            .and_then(Value::as_array)
            .ok_or("A set needs a list of “problems”.")?;
        if list.len() > MOST_PROBLEMS {
            return Err(format!("A set may have {MOST_PROBLEMS} problems at most."));
        }
        let read = |(problem, number): (&Value, u32)| match Case::from_value(problem.clone()) {
            Ok(case) if case.is_set() => Err(format!("Problem {number} is itself a set.")),
            read => read.map_err(|error| format!("Problem {number} cannot be read. {error}")),
        };
        list.iter().zip(1..).map(read).collect()
    }

    pub fn change_problems(&mut self, change: impl FnOnce(&mut Vec<Case>)) {
        if let Ok(mut problems) = self.problems() {
            change(&mut problems);
            problems.truncate(MOST_PROBLEMS);
            self.other
                .insert("problems".into(), serde_json::to_value(problems).unwrap_or_default());
        }
    }

    /// Whether a switch of the set, such as `vary`, is on. `usual` is what holds if it is not there.
    pub fn is_on(&self, switch: &str, usual: bool) -> bool {
        self.other.get(switch).and_then(Value::as_bool).unwrap_or(usual)
    }

    /// The name or number of whoever is working the set; empty if no one is.
    pub fn student(&self) -> String {
        let typed = self.other.get("student").filter(|typed| !typed.is_null());
        let name = typed.map(|typed| typed.as_str().map_or_else(|| typed.to_string(), Into::into));
        name.unwrap_or_default()
            .chars()
            .filter(|c| !c.is_control())
            .take(100)
            .collect::<String>()
            .trim()
            .into()
    }

    /// What that student has typed for the problem in this place.
    pub fn work_on(&self, place: usize) -> Answers {
        let work = self
            .other
            .get("work")
            .map(|work| &work[student_key(&self.student())][place.to_string()]);
        let typed = work.and_then(Value::as_object).into_iter().flatten();
        typed.filter_map(|(key, text)| Some((key.clone(), text.as_str()?.into()))).collect()
    }

    /// Whether each student gets their own numbers.
    pub fn varies(&self) -> bool {
        self.is_on("vary", true)
    }

    pub fn set_work_on(&mut self, place: usize, answers: &Answers) {
        let (student, mut work) =
            (student_key(&self.student()), fields_of(self.other.remove("work")));
        let mut own = fields_of(work.remove(&student));
        own.insert(place.to_string(), json!(answers));
        work.insert(student, own.into());
        self.other.insert("work".into(), work.into());
    }

    /// The codes that the teacher has taken in.
    pub fn hand_ins(&self) -> Vec<String> {
        let list = self.other.get("hand_ins").and_then(Value::as_array).into_iter().flatten();
        list.filter_map(|code| Some(code.as_str()?.into())).collect()
    }

    /// The set as it is given out: for a student, with no one's work in it.
    pub fn for_students(&self) -> Self {
        let mut set = self.clone();
        set.other.retain(|key, _| !["student", "work", "hand_ins"].contains(&key.as_str()));
        set.exercise.get_or_insert_default();
        set
    }
}
