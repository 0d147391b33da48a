//! A plot on a canvas, which can be read off, saved and enlarged.

use std::rc::Rc;

use leptos::prelude::*;
use leptos::{ev, html};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ResizeObserver};

use crate::charts::FINE;
use crate::charts::Plot;
use crate::charts::Point;
use crate::charts::Scene;
use crate::charts::Theme;
use crate::ui::shared::browser;
use crate::ui::shared::browser::file_name;
use crate::ui::shared::parts::Derived;

/// The size of a saved chart, in CSS pixels.
const SAVED: Point = [760.0, 480.0];

/// What every canvas follows. It lives as long as the page, like the listeners behind it.
#[derive(Clone, Copy)]
pub struct Screen {
    dark: Signal<bool>,
    ratio: Signal<f64>,
}

impl Screen {
    pub fn new() -> Self {
        Self { dark: browser::media("(prefers-color-scheme: dark)"), ratio: browser::pixel_ratio() }
    }
}

/// Paints `scene` at `scale` device pixels to its own.
fn paint(scene: &Scene, canvas: &HtmlCanvasElement, scale: f64, theme: Theme) -> Option<()> {
    let [width, height] = scene.size.map(|length| (length * scale).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.set_transform(scale / FINE, 0.0, 0.0, scale / FINE, 0.0, 0.0).ok()?;
    context.set_line_join("round");
    scene.paint(&mut CanvasBackend::with_canvas_object(canvas.clone())?, theme, 1.0).ok()
}

fn save_png(plot: &Plot) -> Option<()> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    paint(&Scene::new(plot, SAVED), &canvas, 3.0, Theme::Print)?;
    browser::download_url(&file_name(&plot.title, "png"), &canvas.to_data_url().ok()?);
    Some(())
}

fn save_svg(plot: &Plot) {
    browser::download(
        &file_name(&plot.title, "svg"),
        "image/svg+xml",
        &Scene::new(plot, SAVED).to_svg(&plot.text_alternative()),
    );
}

/// The plot, or why there is none, under a row of `tabs`.
pub fn canvas(plot: Derived<Result<Rc<Plot>, &'static str>>, tabs: AnyView) -> AnyView {
    let (setting, full) = (RwSignal::new(None::<Point>), RwSignal::new(false));
    let current = move || plot.get().ok();
    let title =
        Derived::compared(move |_| current().map(|plot| plot.title.clone()).unwrap_or_default());
    let (panel, holder, canvas) =
        (NodeRef::<html::Div>::new(), NodeRef::<html::Div>::new(), NodeRef::<html::Canvas>::new());
    let size = RwSignal::new([0.0; 2]);
    holder.on_load(move |holder| {
        let measured = holder.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            size.try_set([measured.client_width(), measured.client_height()].map(f64::from));
        });
        if let Ok(observer) = ResizeObserver::new(measure.into_js_value().unchecked_ref()) {
            observer.observe(&holder);
        }
    });
    // On a large screen everything grows, so that it can be read from the back of the room.
    let zoom = Derived::compared(move |_| {
        size.with(|[width, height]| (width / 800.0).min(height / 420.0).max(1.0))
    });
    let scene = Derived::new(move || {
        current()
            .filter(|_| size.get()[0] > 100.0)
            .map(|plot| Scene::new(&plot, size.get().map(|length| length / zoom.get())))
    });
    let reading = Derived::new(move || {
        current()
            .zip(setting.get())
            .map(|(plot, setting)| (plot.gauge.read)(plot.nudged(setting, [0.0; 2])))
    });
    let Screen { dark, ratio } = expect_context();
    Effect::new(move |_| {
        let (scene, canvas) = (scene.get()?, canvas.get()?);
        let scene = reading
            .shared()
            .as_ref()
            .as_ref()
            .map(|reading| scene.with_reading(reading))
            .unwrap_or(scene);
        paint(
            &scene,
            &canvas,
            ratio.get() * zoom.get(),
            if dark.get() { Theme::Dark } else { Theme::Light },
        )
    });
    Effect::new(move || {
        title.with(|_| ());
        setting.set(None);
    });

    let point_at = move |event: ev::PointerEvent| {
        let corner = canvas.get_untracked().map(|canvas| canvas.get_bounding_client_rect());
        let pixel = corner.map(|corner| {
            [
                f64::from(event.client_x()) - corner.left(),
                f64::from(event.client_y()) - corner.top(),
            ]
            .map(|length| length / zoom.get())
        });
        let point =
            scene.shared().as_ref().as_ref().zip(pixel).map(|(scene, pixel)| scene.point(pixel));
        setting.set(current().zip(point).map(|(plot, point)| plot.setting_at(point)));
    };
    let on_key =
        move |event: ev::KeyboardEvent| {
            let direction = match event.key().as_str() {
                "ArrowLeft" => [-1.0, 0.0],
                "ArrowRight" => [1.0, 0.0],
                "ArrowDown" => [0.0, -1.0],
                "ArrowUp" => [0.0, 1.0],
                _ => return,
            };
            event.prevent_default();
            let steps = direction.map(|sign| if event.shift_key() { 10.0 * sign } else { sign });
            setting.set(current().map(|plot| {
                plot.nudged(setting.get_untracked().unwrap_or(plot.gauge.start), steps)
            }));
        };
    // Where the browser has no full-screen mode, as on some phones, the panel still fills the
    // window.
    let set_full = move |on: bool| {
        full.set(on);
        match panel.get_untracked() {
            Some(panel) if on => _ = panel.request_fullscreen(),
            _ if document().fullscreen_element().is_some() => document().exit_fullscreen(),
            _ => {}
        }
    };

    let is_absent = move || current().is_none();
    let read_out = move || {
        reading.shared().as_ref().as_ref().map(|reading| reading.text.clone()).unwrap_or_default()
    };
    view! {
        <div class="charts" class:full=full node_ref=panel on:fullscreenchange=move |_| full.set(document().fullscreen_element().is_some()) on:keydown=move |event| if event.key() == "Escape" { set_full(false) }>
            <div class="tabs" role="group" aria-label="Chart to show">{tabs}</div>
            <div class="canvas" node_ref=holder>
                <canvas style:width=move || format!("{}px", size.get()[0]) style:height=move || format!("{}px", size.get()[1])
                    node_ref=canvas role="img" tabindex="0" hidden=is_absent aria-label=move || current().map(|plot| plot.text_alternative())
                    on:pointermove=point_at on:pointerdown=point_at on:keydown=on_key on:blur=move |_| setting.set(None)
                    on:pointerleave=move |event| if event.pointer_type() == "mouse" { setting.set(None) }></canvas>
                <p>{move || plot.get().err().map(String::from).unwrap_or_default()}</p>
            </div>
            <footer>
                <p class="read-out" role="status">{read_out}</p>
                <p class="help" hidden=move || is_absent() || setting.get().is_some()>"Point at the chart, or focus it and use the arrow keys, to read values."</p>
                <button type="button" aria-label="Save as SVG" disabled=is_absent on:click=move |_| _ = current().map(|plot| save_svg(&plot))>"SVG"</button>
                <button type="button" aria-label="Save as PNG" disabled=is_absent on:click=move |_| _ = current().map(|plot| save_png(&plot))>"PNG"</button>
                <button type="button" on:click=move |_| set_full(!full.get())>{move || if full.get() { "Leave full screen" } else { "Full screen" }}</button>
            </footer>
        </div>
    }.into_any()
}
