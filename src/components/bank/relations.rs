//! The flow across the tubes, and the choice of method for its film.

use crate::components::instances::{BANK, FIN, SHELL, SHELL_SIDE, TUBES};
use crate::components::problem::Problem;
use crate::components::stream::look_up::property_at;
use crate::components::stream::variables::Stream;
use crate::correlations::across::{
    BRIGGS_YOUNG, BankMethod, CHURCHILL_BERNSTEIN, COMPACT, Crossing, Obstacle, ZUKAUSKAS,
};
use crate::correlations::{Layout, REYNOLDS};
use crate::engine::{Expr, Formula, Relation};
use crate::fluids::Property;
use crate::units::Kind;

impl Problem {
    /// None unless a stream crosses tubes that the givens describe.
    pub fn bank_method(&self) -> Option<&'static BankMethod> {
        let (arrangement, stated) = (self.options.arrangement, self.stated());
        let has_pitch = stated.meets([BANK.transverse_pitch, BANK.longitudinal_pitch, SHELL.pitch]);
        let method = match self.options.bank_method {
            _ if !arrangement.is_bank() && !arrangement.is_crossflow() => return None,
            Some(chosen) => chosen,
            None if stated.meets([BANK.colburn, BANK.area_density]) => &COMPACT,
            None if stated.has(BANK.open_share) && !has_pitch => &COMPACT,
            None if arrangement.is_crossflow() && stated.has(BANK.face_velocity) => {
                &CHURCHILL_BERNSTEIN
            }
            None if stated.meets([FIN.height, FIN.thickness, FIN.pitch, FIN.density]) => {
                &BRIGGS_YOUNG
            }
            None => &ZUKAUSKAS,
        };
        (arrangement.is_bank() || method.obstacle != Obstacle::Rows).then_some(method)
    }

    pub fn crossing(&self, method: &BankMethod) -> Crossing {
        let s = Stream::on(self.options.tube_side.other());
        let diameter = if method.obstacle == Obstacle::Core {
            SHELL.equivalent_diameter
        } else {
            TUBES.outer_diameter
        };
        Crossing {
            duct: SHELL_SIDE.duct(self, s, diameter, TUBES.length),
            bank: BANK,
            fin: FIN,
            flow_area: SHELL.flow_area,
            rows: self.options.arrangement.counts.rows().into(),
            is_staggered: self.options.layout != Layout::Square,
        }
    }
}

/// The sizes of the bank, which hold whatever gives its film. `outer_area` counts any fins.
pub fn geometry(problem: &Problem, outer_area: Expr, list: &mut Vec<Relation>) {
    let (stated, arrangement) = (problem.stated(), problem.options.arrangement);
    if arrangement.is_bank() {
        let rows = f64::from(arrangement.counts.rows());
        let face = BANK.per_row * BANK.transverse_pitch * TUBES.length;
        list.extend([
            Relation::new(
                TUBES.count,
                rows * BANK.per_row,
                format!("The tubes stand in {rows} equal rows."),
            ),
            Relation::new(BANK.face_area, face, "Each tube of a row takes one pitch of the face.")
                .not_for(BANK.per_row),
        ]);
        let (layout, [across, along]) =
            (problem.options.layout.name(), problem.options.layout.spacing());
        let reason = format!("The layout is {layout}.");
        let ratio = |value: f64| {
            if value == 1.0 { 1.0.into() } else { Expr::Constant("", Kind::Number, value) }
        };
        if stated.has(SHELL.pitch) {
            list.push(Relation::new(BANK.transverse_pitch, ratio(across) * SHELL.pitch, &*reason));
        }
        list.push(Relation::assumed(
            BANK.longitudinal_pitch,
            ratio(along / across) * BANK.transverse_pitch,
            &reason,
        ));
    }
    if stated.meets([BANK.area_density, BANK.volume, BANK.depth]) {
        list.extend([
            Relation::new(
                BANK.volume,
                outer_area / BANK.area_density,
                "This much core holds the outer surface.",
            ),
            Relation::new(
                BANK.volume,
                BANK.face_area * BANK.depth,
                "The volume is the face area times the depth.",
            ),
        ]);
    }
}

pub fn film(problem: &Problem, method: &BankMethod, list: &mut Vec<Relation>) {
    let (crossing, s) = (problem.crossing(method), Stream::on(problem.options.tube_side.other()));
    let c = &crossing.duct;
    // A named fluid meets the tubes at its inlet's density.
    let named = problem
        .fluid(s)
        .filter(|fluid| fluid.gives(Property::Density) && !problem.stated().has(s.density));
    let approaching = named.map(|fluid| {
        property_at(s, fluid, Property::Density, s.inlet).named_as("ρ_in", Kind::Density)
    });
    let expansion = approaching.clone().map_or(1.0.into(), |density| density / s.density);
    let flow = approaching.unwrap_or(s.density.into()) * BANK.face_velocity * BANK.face_area;
    list.push(Relation::new(s.flow, flow, "The stream approaches over the whole face."));
    if method.obstacle == Obstacle::Cylinder {
        list.push(Relation::new(
            c.velocity,
            BANK.face_velocity,
            "One tube stands in the open stream.",
        ));
    } else {
        let narrowest = "The free-flow ratio gives the narrowest flow area.";
        let faster = "The stream is fastest in the narrowest gap.";
        list.push(Relation::new(SHELL.flow_area, BANK.open_share * BANK.face_area, narrowest));
        list.extend(c.through(SHELL.flow_area));
        list.push(Relation::new(
            c.velocity,
            expansion * BANK.face_velocity / BANK.open_share,
            faster,
        ));
    }
    list.push(Relation::of(Formula::new(
        c.re,
        c.density * c.velocity * c.diameter / c.viscosity,
        REYNOLDS,
    )));
    list.extend((method.relations)(&crossing));
}
