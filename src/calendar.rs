//! Dates and times, as seconds from the start of 1970.

use crate::units::DAY;
const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/// Days from the start of 1970. The year is counted from March, so that a leap day ends it.
fn days(year: i64, month: i64, day: i64) -> i64 {
    let (year, month) = if month < 3 { (year - 1, month + 9) } else { (year, month - 3) };
    365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + day - 719_469
}

/// In the form `2026-03-04 08:00:00`.
pub fn written(seconds: f64) -> String {
    let whole = seconds.round() as i64;
    let (day, time) = (whole.div_euclid(DAY as i64), whole.rem_euclid(DAY as i64));
    let near = 1970 + (day as f64 / 365.2425) as i64;
    let year = (near - 2..near + 2).rfind(|&year| days(year, 1, 1) <= day).unwrap_or(near);
    let month = (1..=12).rfind(|&month| days(year, month, 1) <= day).unwrap_or(1);
    format!("{year:04}-{month:02}-{:02} {}", day - days(year, month, 0), clock(time as f64))
}

/// In the form `08:00:00`, with as many hours as there are.
pub fn clock(seconds: f64) -> String {
    let whole = seconds.round() as i64;
    format!("{:02}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60)
}

/// Reads a date, a time of day or both. `day_first` settles a date such as 03/04/2026.
pub fn read(text: &str, day_first: bool) -> Option<f64> {
    let text = Some(text).filter(|text| text.len() < 50)?.to_ascii_lowercase();
    let clock = text.find(':').map_or(text.len(), |colon| {
        text[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len()
    });
    let (date, time) = text.split_at(clock);
    let has_date = date.contains(|c: char| c.is_ascii_digit());
    let day = if has_date { day_of(date, day_first)? as f64 * DAY } else { 0.0 };
    if time.is_empty() {
        return has_date.then_some(day);
    }
    let end = time.find(|c: char| !c.is_ascii_digit() && !":.,".contains(c)).unwrap_or(time.len());
    let mut seconds = 0.0;
    for (field, size) in time[..end].split(':').zip([3600.0, 60.0, 1.0]) {
        seconds += size * field.replace(',', ".").parse::<f64>().ok()?;
    }
    let mut rest = time[end..].trim();
    for (name, start) in [("am", 0.0), ("a.m.", 0.0), ("pm", DAY / 2.0), ("p.m.", DAY / 2.0)] {
        if let Some(after) = rest.strip_prefix(name) {
            (seconds, rest) = (start + seconds % (DAY / 2.0), after.trim());
        }
    }
    if !rest.contains(|c: char| c.is_ascii_digit()) {
        return Some(day + seconds);
    }
    let later_date = || Some(day_of(rest, day_first).filter(|_| !has_date)? as f64 * DAY + seconds);
    offset(rest).map(|offset| day + seconds - offset).or_else(later_date)
}

/// The seconds by which a zone such as `+01:00` or `GMT-5` is ahead.
fn offset(zone: &str) -> Option<f64> {
    let zone = zone.trim_start_matches(|c: char| c.is_alphabetic() || "( ".contains(c));
    let zone = zone.split([' ', ')']).next()?;
    let digits = zone.strip_prefix(['+', '-'])?.replace(':', "");
    let number: u16 = digits.parse().ok()?;
    let [hours, minutes] =
        if digits.len() > 2 { [number / 100, number % 100] } else { [number, 0] };
    let size = f64::from(hours) * 3600.0 + f64::from(minutes) * 60.0;
    Some(if zone.starts_with('-') { -size } else { size })
}

fn day_of(date: &str, day_first: bool) -> Option<i64> {
    let fields: Vec<_> =
        date.split(|c: char| !c.is_ascii_digit()).filter(|x| !x.is_empty()).collect();
    let numbers: Option<Vec<i64>> =
        fields.iter().map(|x| x.parse::<u16>().ok().map(i64::from)).collect();
    let named = MONTHS.iter().zip(1..).find(|month| date.contains(month.0)).map(|month| month.1);
    let [year, month, day] = match (&numbers?[..], named) {
        (&[year, day], Some(month)) if year > 31 => [year, month, day],
        (&[day, year], Some(month)) => [year, month, day],
        (&[year, month, day], None) if fields[0].len() == 4 => [year, month, day],
        (&[day, month, year], None) if day_first => [year, month, day],
        (&[month, day, year], None) => [year, month, day],
        _ => return None,
    };
    let year = if year < 100 { 2000 + year } else { year };
    let is_real =
        (1..=12).contains(&month) && day >= 1 && days(year, month, day) < days(year, month + 1, 1);
    is_real.then(|| days(year, month, day))
}

#[cfg(test)]
mod tests {
    use super::{read, written};

    #[test]
    fn a_moment_reads_the_same_however_it_is_written() {
        // From `date -u -d "2024-03-04 14:05" +%s`.
        let right = 1_709_561_100.0;
        for text in [
            "2024-03-04 14:05",
            "2024-03-04T15:05:00+01:00",
            "4.3.2024 14:05",
            "04/03/24 2:05 PM",
            "4-Mar-2024 14:05:00.0",
            "March 4, 2024 14:05",
            "2024-03-04 2:05 PM EST",
            "2024-03-04 9:05 AM GMT-5",
            "14:05 04/03/2024",
            "2024-03-04 15:05:00,000 (UTC +01:00)",
            "14:05, 4 March 2024",
        ] {
            assert_eq!(read(text, true), Some(right), "{text}");
        }
        assert_eq!(read("3/4/2024 14:05", false), Some(right));
        assert_eq!(["30/02/2024", "32/12/2024", "14:05 7"].map(|text| read(text, true)), [None; 3]);
        assert_eq!(read("31/12/2024", true), read("2024-12-30 24:00", true));
        assert_eq!(written(right), "2024-03-04 14:05:00");
        assert_eq!(written(right - 4.0 * super::DAY), "2024-02-29 14:05:00");
        assert_eq!(
            [read("12:30 am", true), read("13/13/2024", true), read("7", true)],
            [Some(1800.0), None, None]
        );
    }
}
