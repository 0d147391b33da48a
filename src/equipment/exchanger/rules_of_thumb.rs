//! Advice on the hardware, from the rules of thumb. None of it is a refusal.

use crate::components::passage::checks::{LIQUID, high_drop};
use crate::components::shell::relations::Outside;
use crate::components::stream::variables::Stream;
use crate::components::tubes::checks::FASTEST;
use crate::components::wall::checks::verdict;
use crate::components::{Level, Message, Problem, SHELL, SHELL_SIDE, TUBE_SIDE, TUBES, WALL, wall};
use crate::correlations::LAMINAR_UP_TO;
use crate::engine::{Values, Var};
use crate::units::{Figure, INCH};

/// The least pitch, in tube diameters.
pub const CLOSEST_PITCH: f64 = 1.25;

/// The share of its places that a bundle must fill for the shell-side methods to hold.
pub const LOOSEST_BUNDLE: f64 = 0.6;

pub fn least_baffle_spacing(shell_diameter: f64) -> f64 {
    (shell_diameter / 5.0).max(2.0 * INCH)
}

/// Whether the end spaces would be far longer than nozzles need.
pub fn leaves_bare_tube(baffles: f64, spacing: f64, length: f64) -> bool {
    (baffles + 3.0) * spacing < 0.85 * length
}

pub fn advice(problem: &Problem, v: &Values) -> Vec<Message> {
    let mut advice: Vec<_> = verdict(problem, v).into_iter().collect();
    advice.extend(
        [TUBE_SIDE, SHELL_SIDE].into_iter().filter_map(|passage| high_drop(problem, passage, v)),
    );
    advice.extend(wall::checks::left_out(problem, v));
    let show = |q: Var, si: f64| problem.show(q, si);
    let mut tell = |applies: bool, level, about: &[Var], text: &dyn Fn() -> String| {
        advice.extend(applies.then(|| Message::new(level, about.iter().copied(), text())));
    };
    if !problem.has_films() {
        return advice;
    }

    let (tube, shell) =
        (Stream::on(problem.options.tube_side), Stream::on(problem.options.tube_side.other()));
    let has_shell = matches!(problem.outside(), Outside::Shell(_) | Outside::TwoPhase);
    let velocity = v.get(TUBES.true_velocity).unwrap_or(v[TUBE_SIDE.velocity]);
    tell(
        problem.is_single_phase(tube.side())
            && v[tube.density] > LIQUID
            && velocity.is_finite()
            && !(0.9..=FASTEST).contains(&velocity),
        Level::Note,
        &[TUBE_SIDE.velocity],
        &|| {
            let (risk, cure) = if velocity < 0.9 {
                ("lets deposits settle", "More")
            } else {
                ("risks erosion", "Fewer")
            };
            let cure = if has_shell {
                format!(" {cure} tube passes would bring it nearer.")
            } else {
                String::new()
            };
            format!(
                "A liquid at {} in the tubes {risk}; near {} is usual.{cure}",
                show(TUBE_SIDE.velocity, velocity),
                problem.show_round(TUBE_SIDE.velocity, [1.8, 6.0])
            )
        },
    );
    if !has_shell {
        return advice;
    }

    let buildable = crate::components::shell::buildable::advice(problem, v);
    let least_spacing = least_baffle_spacing(v[SHELL.diameter]);
    tell(
        v[SHELL.pitch] < 0.9999 * CLOSEST_PITCH * v[TUBES.outer_diameter],
        Level::Note,
        &[SHELL.pitch],
        &|| {
            format!(
                "The pitch is usually at least 1.25 tube diameters, here {}.",
                show(SHELL.pitch, CLOSEST_PITCH * v[TUBES.outer_diameter])
            )
        },
    );
    tell(
        v[SHELL.baffle_spacing] < 0.9999 * least_spacing,
        Level::Note,
        &[SHELL.baffle_spacing, SHELL.baffles],
        &|| {
            format!(
                "Baffles are usually at least {} apart: a fifth of the shell diameter, or 2 in.",
                show(SHELL.baffle_spacing, least_spacing)
            )
        },
    );
    tell(
        (v[SHELL.baffles] - 1.0) * v[SHELL.baffle_spacing] > v[TUBES.length],
        Level::Warning,
        &[SHELL.baffles, SHELL.baffle_spacing, TUBES.length],
        &|| "So many baffles at this spacing need longer tubes.".into(),
    );
    let has_end_spaces = problem.given.known().meets([SHELL.inlet_spacing, SHELL.outlet_spacing]);
    tell(
        !has_end_spaces
            && leaves_bare_tube(v[SHELL.baffles], v[SHELL.baffle_spacing], v[TUBES.length]),
        Level::Warning,
        &[SHELL.baffles, SHELL.baffle_spacing, TUBES.length],
        &|| {
            let span = show(TUBES.length, (v[SHELL.baffles] + 1.0) * v[SHELL.baffle_spacing]);
            format!(
                "These baffles serve only {span} of the tubes, but their film coefficient is used \
                 for the whole length. Clear the count or the spacing."
            )
        },
    );
    tell(
        v[SHELL.baffle_cut] < 0.15 || v[SHELL.baffle_cut] > 0.4,
        Level::Note,
        &[SHELL.baffle_cut],
        &|| "The baffle cut is usually 15 to 40 %.".into(),
    );
    tell(
        v[TUBES.outer_diameter] < 0.49 * INCH || v[TUBES.outer_diameter] > 3.01 * INCH,
        Level::Note,
        &[TUBES.outer_diameter],
        &|| {
            let [least, low, high, most] = [[12.0, 0.5], [19.0, 0.75], [25.0, 1.0], [75.0, 3.0]]
                .map(|size| problem.show_round(TUBES.outer_diameter, size));
            format!("Tubes are usually {least} to {most} across, and mostly {low} to {high}.")
        },
    );
    tell(v[TUBES.length] > 9.0, Level::Note, &[TUBES.length], &|| {
        format!(
            "A removable bundle is seldom longer than {}, or a fixed one than {}.",
            problem.show_round(TUBES.length, [9.0, 30.0]),
            problem.show_round(TUBES.length, [15.0, 50.0])
        )
    });
    let room = problem
        .tube_places(v)
        .map_or(f64::NAN, |places| places.len() as f64 * f64::from(problem.shells()));
    tell(v[TUBES.count] > 1.05 * room, Level::Warning, &[TUBES.count, SHELL.diameter], &|| {
        format!(
            "Only about {} tubes fit at this pitch, before any are lost to the pass lanes. Use a \
             wider shell.",
            Figure::plain(room, 6)
        )
    });
    tell(
        v[TUBES.count] < LOOSEST_BUNDLE * room,
        Level::Note,
        &[TUBES.count, SHELL.diameter],
        &|| {
            format!(
                "The shell has room for about {} tubes. The methods take it to be full, so they \
                 overrate so loose a bundle.",
                Figure::plain(room, 6)
            )
        },
    );
    tell(
        v[SHELL_SIDE.fouling] >= 3.5e-4 && problem.options.layout.is_triangular(),
        Level::Note,
        &[SHELL_SIDE.fouling],
        &|| {
            "A triangular layout cannot be brushed clean outside. A square one can, though it \
             holds about 15 % fewer tubes."
                .into()
        },
    );
    tell(
        v[SHELL_SIDE.fouling] > 2.0 * v[TUBE_SIDE.fouling],
        Level::Note,
        &[SHELL_SIDE.fouling, TUBE_SIDE.fouling],
        &|| {
            "The fluid that fouls more usually goes in the tubes, which are easier to clean.".into()
        },
    );
    tell(
        v[tube.viscosity] > 5.0 * v[shell.viscosity] && v[TUBE_SIDE.re] < LAMINAR_UP_TO,
        Level::Note,
        &[tube.viscosity],
        &|| {
            "The viscous fluid usually goes in the shell, where the baffles stir it at a much \
             lower Reynolds number."
                .into()
        },
    );
    let is_steam_condenser = problem.condenses_outside()
        && [tube, shell].iter().all(|&s| problem.fluid(s).is_some_and(|fluid| fluid.is_water()));
    tell(
        is_steam_condenser && (v[WALL.u] < 1000.0 || v[WALL.u] > 6000.0),
        Level::Note,
        &[WALL.u],
        &|| {
            format!(
                "Water-cooled steam condensers usually have U from {} to {}.",
                problem.show_round(WALL.u, [1000.0, 180.0]),
                problem.show_round(WALL.u, [6000.0, 1050.0])
            )
        },
    );
    [advice, buildable].concat()
}
