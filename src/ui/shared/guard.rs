//! The page's side of `web/guard.js`, which takes over if the app faults.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Hands over the open case, as JSON, before any work on it.
    #[wasm_bindgen(js_namespace = hxsheetGuard)]
    pub fn keep(case: &str);

    /// Wraps a function so that it returns a result even if it faults.
    #[wasm_bindgen(js_namespace = hxsheetGuard)]
    pub fn shield(solve: JsValue) -> JsValue;
}

/// The state of the history entry that the guard adds when it takes over.
pub const STOPPED: &str = "stopped";
