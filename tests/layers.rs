//! Each folder of `src/` may use only those before it.

use std::path::Path;

const LAYERS: [&str; 9] =
    ["units", "physics", "case", "solver", "worksheet", "study", "classroom", "charts", "ui"];

fn sources(folder: &Path) -> Vec<(String, String)> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: std::path::PathBuf| match path.is_dir() {
        true => sources(&path),
        false => vec![(path.display().to_string(), std::fs::read_to_string(&path).unwrap())],
    };
    paths.filter(|path| path.file_stem().unwrap() != "tests").flat_map(read).collect()
}

#[test]
fn no_module_reaches_the_wrong_way() {
    for (place, layer) in LAYERS.iter().enumerate() {
        for (path, text) in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer))
        {
            assert!(
                LAYERS[place + 1..].iter().all(|later| !text.contains(&format!("crate::{later}"))),
                "{path}"
            );
            assert!(
                *layer == "ui"
                    || ["leptos", "web_sys", "js_sys"].iter().all(|name| !text.contains(name)),
                "{path}"
            );
        }
    }
}
