//! Small services of the browser.

use leptos::prelude::{document, on_cleanup, untrack, window};
use send_wrapper::SendWrapper;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, Element, Event, EventTarget, HtmlAnchorElement, HtmlInputElement,
    IntersectionObserver, IntersectionObserverEntry, Url,
};

use super::reactive::Mutable;

/// Calls `action` on every such event, until the view around it goes and takes its values along.
pub fn listen_to(target: &EventTarget, event: &str, action: impl Fn(&Event) + 'static) {
    #[inline(never)]
    fn boxed(target: &EventTarget, event: &str, action: Box<dyn Fn(&Event)>) {
        let view = Mutable::new(());
        let action = Closure::<dyn Fn(Event)>::new(move |event: Event| {
            if !view.is_gone() {
                untrack(|| action(&event));
            }
        });
        _ = target.add_event_listener_with_callback(event, action.into_js_value().unchecked_ref());
    }
    boxed(target, event, Box::new(action));
}

pub fn listen(target: &EventTarget, event: &str, action: impl Fn() + 'static) {
    listen_to(target, event, move |_| action());
}

/// Calls `action` once, after so many milliseconds.
pub fn after(delay: i32, action: impl FnOnce() + 'static) {
    #[inline(never)]
    fn boxed(delay: i32, action: Box<dyn FnOnce()>) {
        let action = Closure::once_into_js(action);
        _ = window()
            .set_timeout_with_callback_and_timeout_and_arguments_0(action.unchecked_ref(), delay);
    }
    boxed(delay, Box::new(action));
}

/// Calls `action` once, as soon as the next frame has been painted.
pub fn after_paint(action: impl FnOnce() + 'static) {
    let before_paint = Closure::once_into_js(move || after(0, action));
    _ = window().request_animation_frame(before_paint.unchecked_ref());
}

/// What the control that an event happened on holds.
pub fn typed(event: &Event) -> String {
    target(event).map(|control| value(&control)).unwrap_or_default()
}

/// The key of a keyboard event.
pub fn key(event: &Event) -> String {
    event.unchecked_ref::<web_sys::KeyboardEvent>().key()
}

/// The element that an event happened on.
pub fn target(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

pub fn find(within: &Element, selector: &str) -> Option<Element> {
    within.query_selector(selector).ok()?
}

/// What an input, a text area or a menu holds.
pub fn value(control: &Element) -> String {
    control.unchecked_ref::<HtmlInputElement>().value()
}

/// Leaves the caret alone where the control already holds this.
pub fn set_value(control: &Element, text: &str) {
    if value(control) != text {
        control.unchecked_ref::<HtmlInputElement>().set_value(text);
    }
}

/// One spelling of a name, since keyboards differ in how they compose an accented letter.
pub fn composed(name: &str) -> String {
    js_sys::JsString::from(name).normalize("NFKC").into()
}

/// Whether a media query matches, kept up to date.
pub fn media(query: &str) -> Mutable<bool> {
    let matches = Mutable::new(false);
    if let Ok(Some(list)) = window().match_media(query) {
        matches.set(list.matches());
        listen(&list.clone(), "change", move || matches.set(list.matches()));
    }
    matches
}

/// For each of `elements`, whether any of it is on the screen, kept up to date.
pub fn in_sight(elements: Vec<Element>) -> Mutable<Vec<bool>> {
    let (seen, watched) = (Mutable::new(vec![true; elements.len()]), elements.clone());
    let changed = Closure::<dyn Fn(js_sys::Array)>::new(move |changes: js_sys::Array| {
        for change in changes.iter().filter(|_| !seen.is_gone()) {
            let change: IntersectionObserverEntry = change.unchecked_into();
            let target = change.target();
            if let Some(place) = watched.iter().position(|each| *each == target) {
                seen.update(|seen| seen[place] = change.is_intersecting());
            }
        }
    });
    if let Ok(observer) = IntersectionObserver::new(changed.into_js_value().unchecked_ref()) {
        elements.iter().for_each(|element| observer.observe(element));
        // Its callback holds the elements, so they would never be freed.
        let observer = SendWrapper::new(observer);
        on_cleanup(move || observer.disconnect());
    }
    seen
}

pub fn is_on_screen(element: &Element) -> bool {
    let (place, height) = (element.get_bounding_client_rect(), window().inner_height());
    place.top() >= 0.0 && height.ok().and_then(|height| height.as_f64()) >= Some(place.bottom())
}

/// Scrolls as little as brings `element` into sight.
pub fn keep_in_sight(element: &Element) {
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Device pixels to a CSS pixel, kept up to date through zooming and moves between screens.
pub fn pixel_ratio() -> Mutable<f64> {
    fn watch(ratio: Mutable<f64>) {
        let now = window().device_pixel_ratio();
        ratio.set(now);
        if let Ok(Some(list)) = window().match_media(&format!("(resolution: {now}dppx)")) {
            let changed = Closure::once_into_js(move || watch(ratio));
            let once = web_sys::AddEventListenerOptions::new();
            once.set_once(true);
            _ = list.add_event_listener_with_callback_and_add_event_listener_options(
                "change",
                changed.unchecked_ref(),
                &once,
            );
        }
    }
    let ratio = Mutable::new(1.0);
    watch(ratio);
    ratio
}

/// Saves what `url` holds as a file.
pub fn download_url(name: &str, url: &str) {
    if let Ok(link) =
        document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>)
    {
        link.set_href(url);
        link.set_download(name);
        link.click();
    }
}

pub fn download(name: &str, media_type: &str, text: &str) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options);
    if let Ok(url) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) {
        download_url(name, &url);
        after(60_000, move || _ = Url::revoke_object_url(&url));
    }
}

/// A file name made of the words in `title`.
pub fn file_name(title: &str, extension: &str) -> String {
    let words: Vec<_> = title
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(10)
        .collect();
    format!(
        "{}.{extension}",
        if words.is_empty() { "case".into() } else { words.join("-").to_lowercase() }
    )
}

/// Puts text on the clipboard, and says whether that worked.
pub async fn copy(text: &str) -> bool {
    // The clipboard object exists only on a secure origin, which a classroom's own server may not
    // be.
    let get = |from: &JsValue, name: &str| js_sys::Reflect::get(from, &name.into()).ok();
    let writing = get(&window(), "navigator")
        .and_then(|navigator| get(&navigator, "clipboard"))
        .and_then(|clipboard| {
            get(&clipboard, "writeText")?
                .dyn_into::<js_sys::Function>()
                .ok()?
                .call1(&clipboard, &text.into())
                .ok()
        });
    if let Some(promise) = writing
        && JsFuture::from(js_sys::Promise::from(promise)).await.is_ok()
    {
        return true;
    }
    copy_by_selecting(text).unwrap_or(false)
}

fn copy_by_selecting(text: &str) -> Option<bool> {
    let (focused, area) =
        (document().active_element()?, document().create_element("textarea").ok()?);
    let area: web_sys::HtmlTextAreaElement = area.unchecked_into();
    area.set_class_name("unseen");
    area.set_value(text);
    // While a dialog is open, nothing outside it can be selected.
    document()
        .query_selector("dialog[open]")
        .ok()?
        .or_else(|| focused.parent_element())?
        .append_child(&area)
        .ok()?;
    area.select();
    let copied = document().unchecked_into::<web_sys::HtmlDocument>().exec_command("copy").ok();
    area.remove();
    _ = focused.unchecked_into::<web_sys::HtmlElement>().focus();
    copied
}
