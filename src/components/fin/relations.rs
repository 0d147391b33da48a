//! A fin's efficiency, and what fins do for the surface that they stand on.

use crate::components::instances::{
    CORE, DIAMETERS, FIN, FINNED, INNER_FIN, SHELL_SIDE, TUBE_SIDE, TUBES, WALL,
};
use crate::components::options::AreaBasis;
use crate::components::problem::Problem;
use crate::correlations::fin::{FIN_SHAPES, Fin, FinShape, Size, Stand};
use crate::engine::expr::{power, sqrt};
use crate::engine::{Expr, Formula, Nature, Relation, Var};
use crate::units::Kind;

/// The fins on one side of a wall.
pub struct Fins {
    pub fin: Fin,
    pub shape: &'static FinShape,
    /// The film on them, with any deposit folded into it.
    pub h: Expr,
    /// That of the tube that they stand on, which a plane wall lacks.
    pub diameter: Var,
}

impl Problem {
    pub fn has_fins(&self, fin: Fin) -> bool {
        self.stated().meets(fin.inputs()) && !self.options.arrangement.is_plates()
    }

    /// The fins of an exchanger: outside its tubes, and then inside them.
    pub fn fins(&self) -> Vec<Fins> {
        let sides = [
            (FIN, self.options.fin_shape, SHELL_SIDE, TUBES.outer_diameter),
            (INNER_FIN, FIN_SHAPES[0], TUBE_SIDE, TUBES.inner_diameter),
        ];
        let finned = sides.into_iter().filter(|side| self.has_fins(side.0));
        finned
            .map(|(fin, shape, passage, diameter)| {
                let fouled = (1.0 / (1.0 / passage.h + passage.fouling))
                    .named_as("h_fouled", Kind::Coefficient);
                let h = if self.stated().has(passage.fouling) { fouled } else { passage.h.into() };
                Fins { fin, shape, h, diameter }
            })
            .collect()
    }

    /// How many times the fins on this surface of the tubes multiply its conductance.
    pub fn fin_gain(&self, surface: AreaBasis) -> Expr {
        let fin = if surface == AreaBasis::Inner { INNER_FIN } else { FIN };
        if self.has_fins(fin) { fin.gain.into() } else { 1.0.into() }
    }
}

impl Fins {
    pub fn size(&self) -> Size {
        Size {
            height: self.fin.corrected_height,
            thickness: self.fin.thickness,
            diameter: self.diameter,
        }
    }

    /// The two groups that the efficiency depends on.
    pub fn groups(&self) -> [Expr; 2] {
        let root = match self.shape.stand {
            Stand::Ring => self.fin.parameter * self.diameter / 2.0,
            Stand::Line | Stand::Point => 0.0.into(),
        };
        [self.fin.parameter * self.fin.corrected_height, root]
    }

    pub fn one_fin(&self, problem: &Problem, list: &mut Vec<Relation>) {
        let (fin, shape) = (self.fin, self.shape);
        let squared = shape.slimness * &self.h / (fin.conductivity * fin.thickness);
        let reason = "The fin parameter compares the film on the fin with the conduction along it.";
        let mut parameter = Relation::of(Formula::new(fin.parameter, sqrt(&squared), reason));
        for q in squared.leaves() {
            let solved = squared.solve_for(&q.into(), power(fin.parameter, 2.0));
            parameter = solved
                .into_iter()
                .fold(parameter, |all, expr| all.and(Formula::new(q, expr, reason)));
        }
        let (height, reason) = match shape.has_tip {
            true if problem.options.has_insulated_tips => {
                (fin.height.into(), "The tip passes no heat.")
            }
            true => (
                fin.height + fin.thickness / shape.slimness,
                "A little more height, with the same area as the tip, allows for the heat that the tip passes.",
            ),
            false => (fin.height.into(), "A triangular fin has no tip to allow for."),
        };
        list.extend([parameter, Relation::new(fin.corrected_height, height, reason)]);

        let [x, root] = self.groups();
        let x = x.named("x");
        let mut efficiency =
            Formula::new(fin.efficiency, (shape.efficiency)(x.clone(), root.clone()), shape.reason);
        if let Some(limit) = shape.limit {
            let (form, reason) = (
                limit(x.clone(), root.clone()),
                "At so large an $m$ the Bessel functions take their limits.",
            );
            efficiency = efficiency.when(
                [],
                move |v| FinShape::needs_limit(x.value(v), root.value(v)),
                form,
                reason,
            );
        }
        // One that is read off a chart stands in for the formula's, if that needs nothing from it.
        let given = problem.given.known();
        let has_film = problem.streams().count() > 1 || given.covers(self.h.variables());
        let is_read =
            has_film && given.covers([fin.efficiency, fin.conductivity, fin.thickness, fin.height]);
        list.push(Relation::of(efficiency).with_nature(if is_read {
            Nature::Overridden
        } else {
            Nature::Law
        }));
    }

    pub fn effectiveness(&self) -> Relation {
        let [wetted, footprint] = (self.shape.areas)(&self.size());
        let reason = "The effectiveness is the efficiency times the fin's area over its footprint.";
        Relation::new(self.fin.effectiveness, self.fin.efficiency * wetted / footprint, reason)
    }

    /// What follows from how closely the fins stand.
    pub fn surface(&self, problem: &Problem, list: &mut Vec<Relation>) {
        let (fin, [wetted, footprint]) = (self.fin, (self.shape.areas)(&self.size()));
        let cover = match self.shape.stand {
            Stand::Point => &footprint / power(fin.pitch, 2.0),
            Stand::Line | Stand::Ring => fin.thickness / fin.pitch,
        };
        let stated = problem.stated();
        if stated.has(fin.density) {
            list.push(Relation::new(
                fin.pitch,
                1.0 / fin.density,
                "The pitch is the length for each fin.",
            ));
        }
        if self.stands_on_a_tube(problem) && self.shape.stand != Stand::Point {
            let (run, reason) = match self.shape.stand {
                Stand::Ring => (TUBES.length.into(), "The fins share the length of the tube."),
                _ => (Expr::Pi * self.diameter, "The fins share the girth of the tube."),
            };
            list.push(Relation::new(fin.pitch, run / fin.count, reason));
        }
        let added = (fin.cover * wetted / footprint).named("a_fins");
        let whole = "The fins add their own area, and hide the surface under their roots.";
        let share = "All but the bare surface between the fins is theirs.";
        let efficiency = "The bare surface between the fins is fully efficient.";
        let gain = "The finned surface passes this many times the heat that it would with no fins.";
        list.extend([
            Relation::new(fin.cover, cover, "This share of the base lies under the fins."),
            Relation::of(Formula::new(fin.area_ratio, 1.0 - fin.cover + added, whole)),
            Relation::of(Formula::new(fin.share, 1.0 - (1.0 - fin.cover) / fin.area_ratio, share)),
            Relation::new(
                fin.surface_efficiency,
                1.0 - fin.share * (1.0 - fin.efficiency),
                efficiency,
            ),
            Relation::new(fin.gain, fin.surface_efficiency * fin.area_ratio, gain),
        ]);
        if !stated.meets([fin.pitch, fin.density, fin.count]) {
            let thin = "The fins' roots hide a negligible share of the base.";
            list.extend([
                Relation::assumed(fin.area_ratio, 1.0 / (1.0 - fin.share), thin),
                Relation::assumed(fin.share, 1.0 - 1.0 / fin.area_ratio, thin),
            ]);
        }
    }

    pub fn stands_on_a_tube(&self, problem: &Problem) -> bool {
        self.shape.stand == Stand::Ring || problem.stated().meets(DIAMETERS)
    }
}

/// The fins of an exchanger. `bare` gives a surface of the tubes, without its fins, over the one that
/// U refers to.
pub fn all(problem: &Problem, bare: &dyn Fn(AreaBasis) -> Expr, list: &mut Vec<Relation>) {
    for fins in problem.fins() {
        let fin = fins.fin;
        fins.one_fin(problem, list);
        list.push(fins.effectiveness());
        fins.surface(problem, list);
        let ratio =
            fin.area_ratio * bare(if fin == FIN { AreaBasis::Outer } else { AreaBasis::Inner });
        list.push(Relation::new(
            fin.total_area,
            &ratio * CORE.area,
            "This is the area with the fins.",
        ));
        if fin == FIN {
            let reason = "$UA$ is the same whichever surface it is counted on.";
            list.push(Relation::of(Formula::new(FINNED.u, WALL.u / ratio, reason)));
        }
    }
}
