//! The Bell-Delaware method in Taborek's form: an ideal tube bank, corrected for windows, leaks and
//! bypass.

use super::bank_fits::{BANDS, BankFit, bank_fits};
use super::bundle::Bundle;
use super::method::{ShellMethod, Validity};
use crate::checked::Checked;
use crate::correlations::duct::NUSSELT;
use crate::correlations::layout::Layout;
use crate::engine::expr::{acos, exp, power, sin, sqrt};
use crate::engine::{Expr, Formula, Relation, Values, Var};
use crate::units::Kind;

pub static BELL_DELAWARE: ShellMethod = ShellMethod {
    key: "bell-delaware",
    label: "Bell-Delaware",
    name: "The Bell-Delaware method",
    uses_equivalent_diameter: false,
    relations,
    validity: Validity::Reynolds(1.0..1e5),
    source: "Taborek in the Heat Exchanger Design Handbook, as in pychemqt and ht 1.2",
    checked: Checked {
        case: "layout=90; hot.flow=5.6699 kg/s; hot.viscosity=0.401 cP; shell.diameter=19.25 in; \
               tube.outer_diameter=1 in; tube.pitch=1.25 in; tube.count=124; \
               shell.baffle_spacing=3.85 in; shell.baffle_cut=20 %; shell.bundle_clearance=1.34 \
               in; shell.baffle_clearance=5.056 mm; shell.sealing_ratio=0.1",
        gives: &[
            ("shell.Re", 30_634.0),
            ("shell.Jc", 1.1233),
            ("shell.Jl", 0.4794),
            ("shell.Jb", 0.863),
        ],
        within: 0.01,
        against: "Serth, Process Heat Transfer (2007), Example 6.1",
    },
};

/// A fixed-tubesheet or U-tube bundle clears its shell by this many metres, and this share of its
/// diameter.
const CLEARANCE: (f64, f64) = (0.012, 0.005);

pub fn usual_bundle_clearance(shell_diameter: f64) -> f64 {
    CLEARANCE.0 + CLEARANCE.1 * shell_diameter
}

/// Below this Reynolds number the method takes its laminar forms.
const LAMINAR: f64 = 100.0;

fn relations(bundle: &Bundle) -> Vec<Relation> {
    let bundle = &bundle.undivided();
    let (bell, shell) = (bundle.bell, bundle.shell);
    let mut list = Vec::new();
    let formulas = geometry(bundle).into_iter().chain(heat_transfer(bundle));
    list.extend(formulas.map(|formula| bundle.duct.unless_typed(formula)));
    list.extend(pressure_drop(bundle).into_iter().map(Relation::of));
    list.extend(bundle.duct.through(shell.flow_area));
    list.push(bundle.duct.prandtl());

    let millimetres = |size: f64| Expr::Constant("", Kind::Diameter, size / 1e3);
    list.extend([
        bundle.usual_cut(),
        Relation::assumed(bell.sealing_ratio, 0.0, "There are no sealing strips."),
        Relation::assumed(
            bell.tube_clearance,
            millimetres(0.8),
            "The baffle holes have TEMA's usual clearance.",
        ),
        Relation::assumed(
            bell.baffle_clearance,
            millimetres(3.1) + 0.004 * shell.diameter,
            "The baffles clear the shell by Taborek's fit to the TEMA values.",
        ),
        Relation::assumed(
            bell.bundle_clearance,
            millimetres(1e3 * CLEARANCE.0) + CLEARANCE.1 * shell.diameter,
            "The bundle clears the shell as a fixed-tubesheet or U-tube one does.",
        ),
    ]);
    list
}

fn geometry(bundle: &Bundle) -> Vec<Formula> {
    let (bell, shell) = (bundle.bell, bundle.shell);
    let layout = bundle.layout;
    // The pitches that set the narrowest gap across the flow, and the rows along it.
    let [across, along] = match layout {
        Layout::Triangular => [shell.pitch.into(), sqrt(3.0) * shell.pitch / 2.0],
        Layout::RotatedSquare => [shell.pitch / sqrt(2.0), shell.pitch / sqrt(2.0)],
        Layout::RotatedTriangular => [sqrt(3.0) * shell.pitch / 2.0, shell.pitch / 2.0],
        Layout::Square => [shell.pitch.into(), shell.pitch.into()],
    };
    let [across, along] = [(across, "P_eff"), (along, "P_row")].map(|(pitch, name)| {
        if matches!(pitch, Expr::Variable(_)) {
            pitch
        } else {
            pitch.named_as(name, Kind::Diameter)
        }
    });
    let between_tips = shell.diameter * (1.0 - 2.0 * shell.baffle_cut);
    let angle = (2.0 * acos(&between_tips / bell.centre_circle)).named("θ");
    let tips = between_tips.clone();
    let window_is_empty = move |v: &Values| tips.value(v) >= v[bell.centre_circle];
    let no_tubes =
        "The baffle's edge lies beyond the outermost tubes, so none stand in the window.";
    let hole_ring =
        (bundle.tube_diameter + bell.tube_clearance).pow(2.0) - power(bundle.tube_diameter, 2.0);
    let segment = power(shell.diameter, 2.0) * (bell.cut_angle - sin(bell.cut_angle)) / 8.0;
    vec![
        Formula::new(
            bell.centre_circle,
            shell.diameter - bell.bundle_clearance - bundle.tube_diameter,
            "The centres of the outermost tubes lie on this circle.",
        ),
        Formula::new(
            shell.flow_area,
            shell.baffle_spacing
                * (bell.bundle_clearance
                    + bell.centre_circle * (shell.pitch - bundle.tube_diameter) / across),
            "At the shell's axis, the stream passes between the tubes and around the bundle.",
        ),
        Formula::new(
            bell.window_share,
            (&angle - sin(&angle)) / (2.0 * Expr::Pi),
            "The baffle's edge cuts this segment off the circle of tubes.",
        )
        .when([], window_is_empty.clone(), 0.0, no_tubes),
        Formula::new(
            bell.cut_angle,
            2.0 * acos(1.0 - 2.0 * shell.baffle_cut),
            "The baffle's edge spans this angle, in radians, at the shell's axis.",
        ),
        Formula::new(
            bell.cross_rows,
            between_tips / &along,
            format!(
                "These rows of the {}° layout lie between the edges of two baffles.",
                layout.degrees()
            ),
        ),
        Formula::new(
            bell.window_rows,
            0.8 * (shell.diameter * shell.baffle_cut - (shell.diameter - bell.centre_circle) / 2.0)
                / along,
            "The stream turns in the window, crossing some of its rows twice.",
        )
        .when([], window_is_empty, 0.0, no_tubes),
        Formula::new(
            bell.baffle_leak,
            shell.diameter * bell.baffle_clearance * (2.0 * Expr::Pi - bell.cut_angle) / 4.0,
            "Fluid leaks between a baffle's rim and the shell.",
        ),
        Formula::new(
            bell.tube_leak,
            Expr::Pi * hole_ring * &bundle.tubes * (1.0 - bell.window_share) / 4.0,
            "Fluid leaks around each tube that passes through a baffle.",
        ),
        Formula::new(
            bell.bypass_share,
            shell.baffle_spacing * bell.bundle_clearance / shell.flow_area,
            "This share of the flow area lies outside the bundle.",
        ),
        Formula::new(
            bell.window_area,
            segment
                - &bundle.tubes * bell.window_share * Expr::Pi * power(bundle.tube_diameter, 2.0)
                    / 4.0,
            "The window is a segment of the shell, less the tubes in it.",
        ),
    ]
}

/// A formula in j or f, with a form for each band of Reynolds numbers.
fn banded(
    bundle: &Bundle,
    target: Var,
    fit: &BankFit,
    symbol: &'static str,
    reason: &str,
    with: impl Fn(Expr) -> Expr,
) -> Formula {
    let (shell, re) = (bundle.shell, bundle.duct.re);
    let exponent = (fit.exponent[0] / (1.0 + 0.14 * power(re, fit.exponent[1]))).named("a");
    let form = |[scale, slope]: [f64; 2]| {
        with(
            (scale * (1.33 * bundle.tube_diameter / shell.pitch).pow(&exponent) * power(re, slope))
                .named(symbol),
        )
    };
    let turbulent = Formula::new(target, form(fit.bands[4]), reason);
    BANDS
        .into_iter()
        .zip(fit.bands)
        .fold(turbulent, |formula, (bound, band)| formula.below(re, bound, form(band), reason))
}

/// The share of the leakage area that is at the shell, and the leakage area over the flow area.
fn leak_ratios(bundle: &Bundle) -> [Expr; 2] {
    let (bell, shell) = (bundle.bell, bundle.shell);
    [
        (bell.baffle_leak / (bell.baffle_leak + bell.tube_leak)).named("r_s"),
        ((bell.baffle_leak + bell.tube_leak) / shell.flow_area).named("r_l"),
    ]
}

fn bypass(bundle: &Bundle, target: Var, [turbulent, laminar]: [f64; 2], reason: &str) -> Formula {
    let (bell, re) = (bundle.bell, bundle.duct.re);
    let form =
        |c: f64| exp(-(c * bell.bypass_share * (1.0 - (2.0 * bell.sealing_ratio).root(1.0, 3.0))));
    Formula::new(target, form(turbulent), reason)
        .when(
            [],
            move |v| v[bell.sealing_ratio] >= 0.5,
            1.0,
            "With a pair of sealing strips to every two rows, nothing bypasses the bundle.",
        )
        .below(re, LAMINAR, form(laminar), reason)
}

/// The inlet and outlet spaces over the central one, if either is given.
fn end_spaces(bundle: &Bundle) -> Option<[Expr; 2]> {
    let shell = bundle.shell;
    let given = bundle.stated;
    given.meets([shell.inlet_spacing, shell.outlet_spacing]).then(|| {
        [shell.inlet_spacing, shell.outlet_spacing]
            .map(|end| if given.has(end) { end / shell.baffle_spacing } else { 1.0.into() })
    })
}

fn heat_transfer(bundle: &Bundle) -> Vec<Formula> {
    let (bell, shell, re) = (bundle.bell, bundle.shell, bundle.duct.re);
    let c = &bundle.duct;
    // A count that was rounded from the spacing would make the coefficient jump as the length is
    // sought.
    let has_count = bundle.stated.has(shell.baffles);
    let by_length = || {
        let spaces = c.length / shell.baffle_spacing;
        end_spaces(bundle).map_or(spaces.clone(), |[inlet, outlet]| spaces + 2.0 - inlet - outlet)
    };
    let spaces = if has_count { shell.baffles + 1.0 } else { by_length() };
    let [at_shell, leak] = leak_ratios(bundle);

    let ends = end_spaces(bundle).map_or_else(
        || Formula::new(bell.js, 1.0, "The end spaces are taken as equal to the central ones."),
        |[inlet, outlet]| {
            let form = |n: Expr| {
                (&spaces - 2.0 + inlet.clone().pow(&n) + outlet.clone().pow(n))
                    / (&spaces - 2.0 + &inlet + &outlet)
            };
            let reason = "The stream slows in an end space that is longer than the central ones.";
            Formula::new(bell.js, form(0.4.into()), reason).below(
                re,
                LAMINAR,
                form(2.0 / Expr::from(3.0)),
                reason,
            )
        },
    );
    let deep = (10.0 / ((bell.cross_rows + bell.window_rows) * spaces / bundle.paths).named("N_r"))
        .pow(0.18);
    let blended = &deep + (1.0 - &deep) * (re - 20.0) / 80.0;
    let (at_20, at_re) = (deep.clone(), blended.clone());
    let unhindered = Formula::new(
        bell.jr,
        1.0,
        "Above a Reynolds number of 100 no adverse temperature gradient builds up.",
    );
    let laminar = if c.is_long && !has_count {
        unhindered.computed_by(re, move |v| if v[re] < LAMINAR { f64::NAN } else { 1.0 })
    } else {
        let reason = "In laminar flow an adverse temperature gradient builds up from row to row.";
        unhindered
            .when(
                [],
                move |v| {
                    v[re] < LAMINAR && if v[re] < 20.0 { &at_20 } else { &at_re }.value(v) < 0.4
                },
                0.4,
                "The laminar correction is at its floor.",
            )
            .below(re, 20.0, deep, reason)
            .below(re, LAMINAR, blended, reason)
    };

    let ideal = |j: Expr| {
        j * c.cp * bundle.mass_flux(shell.flow_area) * c.phi()
            / Expr::from(bundle.duct.pr).root(2.0, 3.0)
    };
    let reason = "The five factors correct the ideal bank to the real shell.";
    let mut formulas = vec![
        banded(
            bundle,
            bell.ideal_h,
            &bank_fits(bundle.layout)[0],
            "j",
            "Taborek's fit gives the Colburn factor of an ideal tube bank.",
            ideal,
        ),
        Formula::new(
            bell.jc,
            0.55 + 0.72 * (1.0 - 2.0 * bell.window_share),
            "The tubes in the windows see less crossflow than the rest.",
        ),
        Formula::new(
            bell.jl,
            0.44 * (1.0 - &at_shell) + (1.0 - 0.44 * (1.0 - at_shell)) * exp(-(2.2 * leak)),
            "What leaks past the baffles does not cross the tubes.",
        ),
        bypass(
            bundle,
            bell.jb,
            [1.25, 1.35],
            "What flows around the bundle does not cross the tubes.",
        ),
        ends,
        laminar,
    ];
    if c.typed.has(bundle.duct.nu) {
        formulas.push(bundle.duct.coefficient());
    } else {
        formulas.push(Formula::new(
            bundle.duct.h,
            bell.ideal_h * bell.jc * bell.jl * bell.jb * bell.js * bell.jr,
            reason,
        ));
        formulas.push(Formula::new(
            bundle.duct.nu,
            bundle.duct.h * bundle.tube_diameter / c.conductivity,
            NUSSELT,
        ));
    }
    formulas
}

fn pressure_drop(bundle: &Bundle) -> Vec<Formula> {
    let (bell, shell, re) = (bundle.bell, bundle.shell, bundle.duct.re);
    let c = &bundle.duct;
    let [at_shell, leak] = leak_ratios(bundle);
    let ideal = |f: Expr| {
        2.0 * f * bell.cross_rows * bundle.mass_flux(shell.flow_area).pow(2.0)
            / (c.density * c.phi())
    };
    let leak_power = (0.8 - 0.15 * (1.0 + &at_shell)).named("p");

    let flux = (&c.flow / sqrt(shell.flow_area * bell.window_area)).named_as("G_w", Kind::MassFlux);
    let wetted = Expr::Pi * bundle.tube_diameter * &bundle.tubes * bell.window_share
        + shell.diameter * bell.cut_angle;
    let hydraulic = (4.0 * bell.window_area / wetted).named_as("D_w", Kind::Diameter);
    let viscous = 26.0
        * c.viscosity
        * &flux
        * (bell.window_rows / (shell.pitch - bundle.tube_diameter)
            + shell.baffle_spacing / hydraulic.pow(2.0));
    let [turbulent, laminar] =
        [(1.0 + 0.3 * bell.window_rows) * flux.clone().pow(2.0), viscous + flux.pow(2.0)]
            .map(|loss| shell.baffles * bell.leak_relief * loss / (bundle.paths * c.density));

    let ends = |n: f64| {
        let both = end_spaces(bundle)
            .map_or(2.0.into(), |[inlet, outlet]| (inlet.pow(-n) + outlet.pow(-n)).named("R_s"));
        both * bell.ideal_drop * (1.0 + bell.window_rows / bell.cross_rows) * bell.bypass_relief
    };
    let end_reason = "The two end spaces have more rows to cross, and no leakage.";
    vec![
        banded(
            bundle,
            bell.ideal_drop,
            &bank_fits(bundle.layout)[1],
            "f",
            "Taborek's fit gives the friction factor of an ideal tube bank.",
            ideal,
        ),
        Formula::new(
            bell.leak_relief,
            exp(-(1.33 * (1.0 + at_shell) * leak.pow(leak_power))),
            "Leakage lowers the pressure drop.",
        ),
        bypass(
            bundle,
            bell.bypass_relief,
            [3.7, 4.5],
            "Flow around the bundle lowers the pressure drop.",
        ),
        Formula::new(
            bell.cross_drop,
            (shell.baffles - 1.0) * bell.ideal_drop * bell.bypass_relief * bell.leak_relief
                / bundle.paths,
            "The stream crosses the bundle once between each pair of baffles.",
        ),
        Formula::new(
            bell.window_drop,
            turbulent,
            "The stream turns through one window at each baffle.",
        )
        .below(
            re,
            LAMINAR,
            laminar,
            "In laminar flow each window adds viscous drag to its turn.",
        ),
        Formula::new(bell.end_drop, ends(1.8), end_reason).below(
            re,
            LAMINAR,
            ends(1.0),
            end_reason,
        ),
        Formula::new(
            bundle.duct.drop,
            bundle.shells * (bell.cross_drop + bell.window_drop + bell.end_drop),
            "The three parts add up, in every shell. The nozzles are not counted.",
        ),
    ]
}
