//! Files: their bytes as text, and JSON files of one case or many.

use serde_json::{Value, json};

use super::format::{Case, CaseError, VERSION, malformed};

/// The largest file that is read, in bytes.
pub const LARGEST_FILE: usize = 10 << 20;

/// Why a file cannot be read at all.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FileError {
    #[error("This file is larger than 10 MB. Split it into smaller ones.")]
    TooLarge,
    #[error("This is not a text file. In a spreadsheet, use Save As and choose CSV.")]
    NotText,
}

/// The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<String, FileError> {
    /// Windows-1252 from 0x80 to 0x9F. The rest of it is Latin-1.
    const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    if bytes.len() > LARGEST_FILE {
        return Err(FileError::TooLarge);
    }
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect::<Vec<_>>(),
        )
    };
    let mostly_zero = |from: usize| {
        bytes.iter().skip(from).step_by(2).filter(|&&byte| byte == 0).count() * 4 > bytes.len()
    };
    let text = if bytes.starts_with(b"\xff\xfe") || mostly_zero(1) {
        utf16(u16::from_le_bytes)
    } else if bytes.starts_with(b"\xfe\xff") || mostly_zero(0) {
        utf16(u16::from_be_bytes)
    } else {
        let windows = |&byte: &u8| {
            byte.checked_sub(0x80)
                .and_then(|i| WINDOWS.chars().nth(i.into()))
                .unwrap_or(byte.into())
        };
        // Byte by byte, so that one stray byte does not garble a file that is otherwise UTF-8.
        bytes
            .utf8_chunks()
            .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(windows)))
            .collect()
    };
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') { Err(FileError::NotText) } else { Ok(text.into()) }
}

/// Whether the bytes look like a legacy code page for a non-Latin script, which [`decode`] cannot
/// tell apart.
pub fn is_foreign_code_page(bytes: &[u8]) -> bool {
    !bytes.contains(&0)
        && bytes.split(u8::is_ascii).any(|run| run.len() > 3 && std::str::from_utf8(run).is_err())
}

/// The cases in a JSON file, which holds one case, a list of them, or `{"version": 1, "cases":
/// […]}`.
pub fn read_cases(text: &str) -> Result<Vec<Result<Case, CaseError>>, CaseError> {
    let mut value: Value = serde_json::from_str(text).map_err(malformed)?;
    if let Some(version) = value["version"].as_u64().filter(|&version| version > VERSION) {
        return Err(CaseError::Newer(version));
    }
    // A stored entry that was set aside and downloaded has its case inside.
    if let Some(key) = ["cases", "case"]
        .into_iter()
        .find(|&key| value.get("given").is_none() && value.get(key).is_some())
    {
        value = value[key].take();
    }
    match value {
        Value::Array(list) => Ok(list.into_iter().map(Case::from_value).collect()),
        one => Ok(vec![Ok(Case::from_value(one)?)]),
    }
}

pub fn write_case(case: &Case) -> String {
    serde_json::to_string_pretty(case).unwrap_or_default()
}

pub fn write_cases(cases: &[Case]) -> String {
    serde_json::to_string_pretty(
        &json!({"version": cases.iter().map(Case::version).max().unwrap_or(1), "cases": cases}),
    )
    .unwrap_or_default()
}
