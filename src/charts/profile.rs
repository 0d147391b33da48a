//! Temperature along a double pipe, or pass by pass along the shells.

use super::plot::{Axis, Curve, Gauge, Ink, Mark, Plot, Point, Reading, shares, short};
use super::stations::at_area;
use super::subject::Subject;
use crate::arrangements::profile::Shells;
use crate::arrangements::{Shell, Side};
use crate::components::CORE;
use crate::numeric::sort_by_number;
use crate::text::capitalised;

/// More passes than this are too close together to number, or to list in a read-out.
const MOST_NUMBERED: u32 = 12;

pub fn plot(subject: &Subject) -> Result<Plot, &'static str> {
    let temperatures = subject.solved_temperatures()?;
    if subject.is_stepwise {
        let is_sized = !subject.stations.is_empty()
            && subject.stations.iter().all(|station| station.area.is_finite());
        let mut plot = is_sized
            .then(|| single_pass(subject, temperatures, None))
            .ok_or("This chart appears once the unit has a finite size.")?;
        if subject.has_f_chart() && !subject.changes_phase() {
            plot.key = "The streams are drawn in counterflow order, not pass by pass.".into();
        }
        return Ok(plot);
    }
    let ntus = subject
        .stream_ntus(|min| subject.flow(min))
        .ok_or("The temperatures are too close to a limit to draw.")?;
    let has_passes = subject.has_f_chart() && !subject.changes_phase();
    let divided = || super::strands::plot(subject, temperatures, ntus);
    let passes =
        has_passes.then(|| divided().or_else(|| multipass(subject, temperatures, ntus))).flatten();
    Ok(passes.unwrap_or_else(|| single_pass(subject, temperatures, Some(ntus))))
}

fn frame(subject: &Subject, temperatures: [f64; 4], x: Axis, gauge: Gauge) -> Plot {
    Plot {
        title: format!("{}: temperatures", capitalised(&subject.arrangement.name())),
        key: "Arrows show the direction of flow.".into(),
        x,
        y: subject.temperature_axis(temperatures),
        areas: Vec::new(),
        curves: Vec::new(),
        marks: Vec::new(),
        summary: format!("The {}.", subject.changes_in_words(temperatures)),
        gauge,
    }
}

fn terminal(subject: &Subject, side: Side, x: f64, kelvin: f64) -> Mark {
    Mark::new([x, subject.degrees(kelvin)], Ink::Stream(side), subject.show_temperature(kelvin))
}

fn single_pass(subject: &Subject, temperatures: [f64; 4], ntus: Option<[f64; 2]>) -> Plot {
    let is_parallel = subject.arrangement.is_parallel();
    let rate = ntus.map(|[hot, cold]| if is_parallel { hot + cold } else { hot - cold });
    let at = |x: f64| at_area(&subject.stations, x, rate);

    let shown = subject.clone();
    let read = move |x: f64| {
        let here = at_area(&shown.stations, x, rate);
        let [hot, cold] = here.map(|t| shown.show_temperature(t));
        Reading {
            text: format!("At {} of the area: hot {hot}, cold {cold}", short(x)),
            curves: Vec::new(),
            dots: here.map(|t| [x, shown.degrees(t)]).into(),
        }
    };
    let mut plot = frame(
        subject,
        temperatures,
        Axis::new("Share of the area, from the hot inlet", 0.0, 1.0),
        Gauge::along(1.0, read),
    );
    for (i, side) in Side::BOTH.into_iter().enumerate() {
        // Crowded at both ends, where a large exchanger does all its work.
        let places = shares(80).map(|share| share * share * (3.0 - 2.0 * share));
        let mut points: Vec<_> = places
            .chain(subject.stations.iter().map(|station| station.area))
            .map(|x| [x, subject.degrees(at(x)[i])])
            .collect();
        sort_by_number(&mut points, |point| point[0]);
        if side == Side::Cold && !is_parallel {
            points.reverse();
        }
        let name = if subject.isothermal[i] {
            side.pick("Hot, condensing", "Cold, boiling")
        } else {
            side.pick("Hot", "Cold")
        };
        plot.curves.push(Curve::new(points, Ink::Stream(side), 2.4).directed().tagged(
            name,
            [0.7, f64::NAN],
            false,
        ));
        plot.marks.extend([0.0, 1.0].map(|end| terminal(subject, side, end, at(end)[i])));
    }
    plot
}

fn multipass(subject: &Subject, temperatures: [f64; 4], solved_ntus: [f64; 2]) -> Option<Plot> {
    let (shell, paths) = (subject.arrangement.shell()?, subject.arrangement.shell_type()?.paths);
    // The textbook relation does not follow the passes, so the exact one is fitted to the same
    // outlets where it can be.
    let (tube, exact) =
        (subject.tube, subject.arrangement.with_shell(Shell { exact: true, ..shell }));
    let fitted = subject.stream_ntus(|min| exact.flow(tube, min));
    let [hot_ntu, cold_ntu] = fitted.unwrap_or(solved_ntus);
    let shells = Shells::new(exact, tube.pick(cold_ntu, hot_ntu), tube.pick(hot_ntu, cold_ntu))?;
    let [tube_in, shell_in] =
        tube.pick([temperatures[0], temperatures[2]], [temperatures[2], temperatures[0]]);
    let kelvin = move |share: f64| tube_in + share * (shell_in - tube_in);
    let (count, passes, width) =
        (shell.shells as usize, shell.passes_per_shell as usize, f64::from(shell.shells));
    let numbered = shell.tube_passes() <= MOST_NUMBERED;

    let steps = (600 / shell.tube_passes()).clamp(4, 30).next_multiple_of(paths.len() as u32);
    let stations: Vec<_> = shares(steps).map(|x| (x, shells.temperatures(x))).collect();
    let trace = |unit: usize, stream: usize| -> Vec<Point> {
        stations
            .iter()
            .map(|(x, all)| [unit as f64 + x, subject.degrees(kelvin(all[unit][stream]))])
            .collect()
    };
    let station = |x: f64| (x * f64::from(steps)).round() as usize;
    let along = |unit: usize, [from, to]: [f64; 2]| {
        let mut points = trace(unit, 0)[station(from.min(to))..=station(from.max(to))].to_vec();
        if to < from {
            points.reverse();
        }
        points
    };
    // An undivided stream runs on from each shell into the next.
    let runs: Vec<Vec<_>> = match paths {
        [only] => vec![(0..count).flat_map(|unit| along(unit, *only)).collect()],
        _ => (0..count).flat_map(|unit| paths.iter().map(move |&path| along(unit, path))).collect(),
    };
    let mut curves: Vec<_> = runs
        .into_iter()
        .map(|run| Curve::new(run, Ink::Stream(tube.other()), 2.4).directed())
        .collect();
    curves[0] = curves[0].clone().tagged("Shell", [0.25, f64::NAN], false);
    let mut last: Option<Point> = None;
    for (number, (unit, pass)) in
        (0..count).rev().flat_map(|unit| (1..=passes).map(move |pass| (unit, pass))).enumerate()
    {
        let mut points = trace(unit, pass);
        if pass % 2 == 1 {
            points.reverse();
        }
        curves.extend(
            last.filter(|end| end[0] != points[0][0])
                .map(|end| Curve::new([end, points[0]], Ink::Stream(tube), 0.8).dashed()),
        );
        last = points.last().copied();
        let curve = Curve {
            directed: numbered,
            ..Curve::new(points, Ink::Stream(tube), if numbered { 2.0 } else { 1.0 })
        };
        let text =
            if count == 1 { format!("Pass {}", number + 1) } else { (number + 1).to_string() };
        curves.push(if numbered {
            curve.tagged(text, [(unit as f64 + [0.75, 0.25][pass % 2]) / width, f64::NAN], false)
        } else {
            curve
        });
    }
    let outlet =
        |stream: usize, station: usize, unit: usize| kelvin(stations[station].1[unit][stream]);
    let tube_outlet = outlet(passes, if passes % 2 == 0 { steps as usize } else { 0 }, 0);
    let mut marks = vec![terminal(subject, tube.other(), paths[0][0], shell_in)];
    marks.extend(paths.iter().map(|&[_, end]| {
        terminal(subject, tube.other(), width - 1.0 + end, outlet(0, station(end), count - 1))
    }));
    marks.extend([
        terminal(subject, tube, width, tube_in),
        terminal(subject, tube, last.map_or(0.0, |end| end[0]), tube_outlet),
    ]);

    let shown = subject.clone();
    let read = move |x: f64| {
        let unit = (x as usize).min(count - 1);
        let here: Vec<_> = shells
            .temperatures(x - unit as f64)
            .swap_remove(unit)
            .into_iter()
            .map(kelvin)
            .collect();
        let listed =
            |pass: &usize| passes <= MOST_NUMBERED as usize || *pass == 1 || *pass == passes;
        let each = (1..=passes).filter(listed).map(|pass| {
            format!(
                ", pass {} {}",
                (count - 1 - unit) * passes + pass,
                shown.show_temperature(here[pass])
            )
        });
        let text = format!(
            "At {}: shell {}{}",
            short(x),
            shown.show_temperature(here[0]),
            each.collect::<String>()
        );
        Reading {
            text,
            curves: Vec::new(),
            dots: [0]
                .into_iter()
                .chain((1..=passes).filter(listed))
                .map(|i| [x, shown.degrees(here[i])])
                .collect(),
        }
    };
    let x = match count {
        1 if paths.len() > 1 => Axis::new("Share of the length", 0.0, 1.0),
        1 => Axis::new("Share of the length, from the shell inlet", 0.0, 1.0),
        _ => Axis { finest: 1.0, ..Axis::new("Shells passed by the shell stream", 0.0, width) },
    };
    let mut plot =
        Plot { curves, marks, ..frame(subject, temperatures, x, Gauge::along(width, read)) };
    plot.key = if fitted.is_none() && subject.values.get(CORE.ntu).is_some() {
        "These exact curves fall a little short of the textbook relation's outlets.".into()
    } else {
        format!(
            "One curve for each tube pass.{}",
            if count > 1 && passes % 2 == 0 { " Dashes lead to the next shell." } else { "" }
        )
    };
    Some(plot)
}
