//! Writes the form's items as markup. `drawn.rs` then keeps it in step with the case.

use super::field::unit_menu;
use crate::arrangements::{Arrangement, Icon};
use crate::charts::{FIN_ICON, TUBE_ICON};
use crate::components::form::{Control, Item, every_item};
use crate::correlations::catalogue::List;
use crate::engine::Var;
use crate::equipment::{FINNED_SURFACE, SINGLE_TUBE};
use crate::text::{capitalised, escape};
use crate::ui::shared::parts::symbol;
use crate::units::Kind;

/// Each name starts with the `prefix` of its part. Where a numbered group or condition is written,
/// its items come in the same order as from [`every_item`].
pub fn items_html(items: &[Item], prefix: &str, count: &mut usize) -> String {
    let mut html = String::new();
    for item in items {
        let number = *count;
        *count += 1;
        html += &match item {
            Item::Heading(title) => format!("<h2>{title}</h2>"),
            Item::StreamHeadings => r#"<div class="row streams"><h2 class="hot">Hot stream</h2><h2 class="cold">Cold stream</h2></div>"#.into(),
            Item::Help(text) => format!(r#"<p class="help">{text}</p>"#),
            Item::Row(controls) => row_html(controls, prefix),
            Item::Fold { title, items, .. } => {
                let summary = format!(r#"<summary>{title}<span class="count"></span></summary>"#);
                format!(r#"<details data-item="{number}">{summary}{}</details>"#, items_html(items, prefix, count))
            }
            Item::When(_, items) => {
                *count += every_item(items).len();
                format!(r#"<div data-item="{number}"></div>"#)
            }
        };
    }
    html
}

fn row_html(controls: &[Control], prefix: &str) -> String {
    let class = match controls {
        [Control::Arrangements | Control::Lines { .. }] => "",
        [_, _, _, ..] => "row passes",
        _ => "row",
    };
    let keys = controls
        .iter()
        .map(|control| [prefix, control.key()].concat())
        .collect::<Vec<_>>()
        .join(" ");
    let controls: String = controls.iter().map(|control| control_html(control, prefix)).collect();
    format!(r#"<div class="{class}">{controls}</div><div data-keys="{keys}"></div>"#)
}

fn control_html(control: &Control, prefix: &str) -> String {
    let labelled = |label: &str, control: String| {
        format!(
            r#"<label class="field choice"><span class="caption">{label}</span>{control}</label>"#
        )
    };
    match control {
        Control::Field { variable, caption, picks } => {
            field_html(*variable, prefix, caption, *picks)
        }
        Control::Menu { key, label, .. } => {
            labelled(label, format!(r#"<select name="{prefix}{key}"></select>"#))
        }
        Control::Count { key, label, .. } => labelled(
            label,
            format!(
                r#"<input name="{prefix}{key}" inputmode="numeric" autocomplete="off" spellcheck="false">"#
            ),
        ),
        Control::Lines { key, label, sample } => labelled(
            label,
            format!(
                r#"<textarea name="{prefix}{key}" rows="3" placeholder="{sample}" spellcheck="false"></textarea>"#
            ),
        ),
        Control::Arrangements => picker_html(prefix),
    }
}

/// The first arrangement of the same sort of equipment, by which the picker knows that sort.
pub fn first_of_its_sort(own: Arrangement) -> Arrangement {
    Arrangement::all().find(|each| each.entry.body.label() == own.entry.body.label()).unwrap_or(own)
}

/// The sorts of equipment, and under them the arrangements of each sort that has several.
fn picker_html(prefix: &str) -> String {
    let pick = |name: &str, key: &str, icon: &Icon, label: &str| {
        format!(
            r#"<label><input type="radio" name="{prefix}{name}" value="{key}">{}{label}</label>"#,
            icon.svg()
        )
    };
    let (mut sorts, mut variants) = (String::new(), String::new());
    for sort in Arrangement::main().chunk_by(|a, b| a.entry.body.label() == b.entry.body.label()) {
        let (first, key) = (sort[0].entry, sort[0].entry.key);
        sorts += &pick("equipment", key, &first.icon, first.body.label());
        if sort.len() > 1 {
            let picks: String = sort
                .iter()
                .map(|each| pick("arrangement", each.entry.key, &each.entry.icon, each.entry.label))
                .collect();
            variants += &format!(
                r#"<fieldset class="variants" data-sort="{key}"><legend class="unseen">Arrangement</legend>{picks}</fieldset>"#
            );
        }
    }
    for (alone, icon) in [(&SINGLE_TUBE, &TUBE_ICON), (&FINNED_SURFACE, &FIN_ICON)] {
        sorts += &pick("equipment", alone.key, icon, &capitalised(alone.name));
    }
    format!(
        r#"<fieldset class="arrangements"><legend class="unseen">Equipment</legend>{sorts}</fieldset>{variants}"#
    )
}

fn field_html(q: Var, prefix: &str, caption: &str, picks: Option<&List>) -> String {
    let (key, name, help, symbol) =
        ([prefix, q.key()].concat(), q.label(), escape(&q.help()), symbol(q.symbol()));
    let keep = if prefix.is_empty() {
        String::new()
    } else {
        format!(r#"<button type="button" class="keep" name="{key}.keep" hidden></button>"#)
    };
    let picks = picks.map_or(String::new(), |List { title, source, entries }| {
        let options: String = entries
            .iter()
            .map(|(label, text)| format!(r#"<option value="{text}">{label}</option>"#))
            .collect();
        format!(
            r#"<select class="picks" name="{key}.pick" aria-label="{name}: pick from a list">
                <option value="" hidden>{title}</option>
                <optgroup label="Source: {source}">{options}</optgroup>
            </select>"#
        )
    });
    let options: String =
        unit_menu(q).iter().map(|(unit, _)| format!("<option>{unit}</option>")).collect();
    let units = format!(
        r#"<select name="{key}.unit" aria-label="{name}: unit">
            <option value="" hidden disabled>as typed</option>{options}
        </select>"#
    );
    let units = if q.kind() == Kind::Number { "" } else { &units };
    format!(
        r#"<div class="field"><div class="caption">
            <label for="{key}" title="{help}">
                <span aria-hidden="true">{caption} {symbol}</span><span class="unseen">{name}</span>
            </label>
            <span class="converted"></span>{keep}{picks}
        </div><div class="entry">
            <div class="typing-box">
                <input id="{key}" name="{key}" type="text" autocomplete="off" autocapitalize="off"
                    spellcheck="false" aria-describedby="{key}-found" aria-description="{help}">
                <span id="{key}-found"></span>
            </div>{units}
        </div></div>"#
    )
}
