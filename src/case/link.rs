//! Cases in the fragment of a link: `#case=` holds the JSON in base64url, and `#c=` holds it
//! zlib-compressed first.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::format::{Case, CaseError, LARGEST_CASE};

/// Why a link does not open.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LinkError {
    #[error(
        "This link is incomplete or damaged. Mail and chat programs sometimes cut long links \
         short: copy the whole of it, or ask for it again."
    )]
    Damaged,
    #[error(
        "This link holds more than 1 MB, which is too much for a case. Ask for the case as a file."
    )]
    TooLarge,
    #[error(transparent)]
    Case(CaseError),
}

/// The shortest fragment that holds `case`.
pub fn write(case: &Case) -> String {
    format!("#c={}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(case.to_json().as_bytes(), 9)))
}

/// The case in a fragment, or `None` if the fragment is about something else.
pub fn read(fragment: &str) -> Option<Result<Case, LinkError>> {
    // Mail programs fold long lines, escape the equals sign and take in the punctuation that
    // follows a link.
    let mut fragment = fragment.trim_start_matches('#').replace("%3D", "=").replace("%3d", "=");
    for space in ["%20", "%0A", "%0a", "%0D", "%0d", "%3E", "%22"] {
        fragment = fragment.replace(space, "");
    }
    let (name, payload) = fragment.split_once('=').unwrap_or((&fragment, ""));
    let payload =
        payload.trim_end_matches(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_');
    ["c", "ca", "cas", "case"].contains(&name).then(|| unpack(payload, name == "c"))
}

fn unpack(payload: &str, compressed: bool) -> Result<Case, LinkError> {
    if payload.len() / 4 * 3 > LARGEST_CASE {
        return Err(LinkError::TooLarge);
    }
    let mut bytes = URL_SAFE_NO_PAD.decode(payload).map_err(|_| LinkError::Damaged)?;
    if compressed {
        bytes = decompress_to_vec_zlib_with_limit(&bytes, LARGEST_CASE).map_err(|error| {
            if error.status == TINFLStatus::HasMoreOutput {
                LinkError::TooLarge
            } else {
                LinkError::Damaged
            }
        })?;
    }
    Case::from_value(serde_json::from_slice(&bytes).map_err(|_| LinkError::Damaged)?)
        .map_err(LinkError::Case)
}
