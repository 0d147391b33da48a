"""Writes tests/reference/correlations.jsonl: cases whose right values come from ht, fluids and published examples.

Run from the project root: python3 scripts/correlation_cases.py (needs ht 1.2).
"""

import json
from collections.abc import Iterator
from math import acos, log10, pi, sin, sqrt
from pathlib import Path

import fluids
import ht

Line = dict[str, object]


def line(name: str, kind: str, options: dict, given: dict, expect: dict, tolerance: float, source: str) -> Line:
    case = {"version": 1, "kind": kind, "options": options, "given": given}
    return {"id": name, "case": case, "status": "ok", "expect": expect, "tolerance": tolerance, "source": source}


def tube() -> Iterator[Line]:
    pr, diameter, length, viscosity, wall = 4.0, 0.02, 1.5, 1e-3, 6e-4
    smooth = (1.82 * log10(5e4) - 1.64) ** -2
    sieder_tate = ht.turbulent_Sieder_Tate(5e4, pr, viscosity, wall)
    rows = [
        ("laminar", 900, 1, "", ht.laminar_T_const(), 1e-9, "laminar_T_const"),
        ("laminar", 900, 1, "uniform-flux", ht.laminar_Q_const(), 1e-3, "laminar_Q_const"),
        ("hausen", 900, 1, "", ht.laminar_entry_thermal_Hausen(900, pr, length, diameter) * (viscosity / wall) ** 0.14, 1e-9, "laminar_entry_thermal_Hausen, with the wall correction"),
        ("laminar-entry", 900, 1, "", ht.laminar_entry_Seider_Tate(900, pr, length, diameter, viscosity, wall), 0.01, "laminar_entry_Seider_Tate"),
        ("dittus-boelter", 5e4, 1, "", ht.turbulent_Dittus_Boelter(5e4, pr, heating=True), 1e-9, "turbulent_Dittus_Boelter"),
        ("dittus-boelter", 5e4, -1, "", ht.turbulent_Dittus_Boelter(5e4, pr, heating=False), 1e-9, "turbulent_Dittus_Boelter"),
        ("sieder-tate", 5e4, 1, "", sieder_tate, 1e-9, "turbulent_Sieder_Tate"),
        ("sieder-tate-mccabe", 5e4, 1, "", sieder_tate * 0.023 / 0.027, 1e-9, "turbulent_Sieder_Tate, with 0.023 for 0.027"),
        ("gnielinski", 5e4, 1, "", ht.turbulent_Gnielinski(5e4, pr, smooth) * (1 + (diameter / length) ** (2 / 3)) * (viscosity / wall) ** 0.11, 1e-9, "turbulent_Gnielinski, with the entry term and the wall correction"),
    ]
    for key, re, sign, boundary, nu, tolerance, function in rows:
        given = {"Re": str(re), "Pr": str(pr), "diameter": f"{diameter} m", "length": f"{length} m", "wall_excess": f"{sign} K"}
        given |= {"viscosity": f"{viscosity} Pa s", "wall_viscosity": f"{wall} Pa s"}
        options = {"tube_correlation": key, "boundary": boundary or "uniform-temperature"}
        yield line(f"{key} {sign} {boundary}".strip(), "tube-flow", options, given, {"Nu": nu}, tolerance, f"ht 1.2 {function}")

    for flow in (0.02, 0.3, 10.0):
        given = {"flow": f"{flow} kg/s", "density": "1000 kg/m3", "viscosity": "0.001 Pa s", "diameter": "0.02 m", "length": "5 m"}
        drop = fluids.one_phase_dP(flow, 1000, 1e-3, 0.02, L=5)
        yield line(f"friction at {flow} kg/s", "tube-flow", {}, given, {"pressure_drop": drop}, 0.02, "fluids one_phase_dP")


def liquid_metal() -> Iterator[Line]:
    given = {"Re": str(50000 * 2.88 / 2.84), "Pr": "0.00874", "conductivity": "27.48 W/(m K)", "diameter": "0.04 m"}
    source = "Transport Phenomena, Example 11.6 (numbers via FOSSEE/Python-Textbook-Companions)"
    for boundary, h in [("uniform-flux", 5723.0), ("uniform-temperature", 4600.0)]:
        yield line(f"liquid metal {boundary}", "tube-flow", {"boundary": boundary}, given, {"h": h}, 3e-4, source)


def annulus() -> Line:
    inner, outer, flow, length = 0.025, 0.04, 1.2, 6.0
    area, hydraulic = pi * (outer**2 - inner**2) / 4, outer - inner
    re = flow * hydraulic / (area * 1e-3)
    drop = fluids.dP_from_K(fluids.K_from_f(fluids.friction_factor(re), length, hydraulic), 1000, flow / 1000 / area)
    expect = {"shell.h": ht.turbulent_Dittus_Boelter(re, 7, heating=False) * 0.6 / hydraulic, "shell.pressure_drop": drop}
    given = {"hot.flow": f"{flow} kg/s", "hot.density": "1000 kg/m3", "hot.viscosity": "0.001 Pa s", "hot.cp": "4200 J/(kg K)"}
    given |= {"hot.conductivity": "0.6 W/(m K)", "tube.outer_diameter": f"{inner} m", "shell.diameter": f"{outer} m", "tube.length": f"{length} m"}
    return line("annulus", "exchanger", {"tube_correlation": "dittus-boelter"}, given, expect, 0.02, "ht 1.2 and fluids, on the hydraulic diameter")


def kern() -> Iterator[Line]:
    given = {"hot.flow": "11 kg/s", "hot.density": "995 kg/m3", "hot.viscosity": "0.000803 Pa s", "hot.wall_viscosity": "0.000657 Pa s"}
    given |= {"hot.cp": "4178 J/(kg K)", "hot.conductivity": "0.615 W/(m K)", "shell.diameter": "0.584 m", "shell.baffle_spacing": "0.1524 m"}
    given |= {"tube.pitch": "0.0254 m", "tube.outer_diameter": "0.019 m", "shell.baffles": "22"}
    options = {"arrangement": "shell-and-tube", "layout": 90, "shell_method": "kern"}
    drop = ht.dP_Kern(11, 995, 0.000803, 0.584, 0.1524, 0.0254, 0.019, 22, 0.000657)
    yield line("kern drop", "exchanger", options, given, {"shell.pressure_drop": drop}, 0.02, "ht 1.2 dP_Kern (a digitised chart)")
    yield line("kern film", "exchanger", options, given, {"shell.h": 3369.0}, 0.04, "Peters, Timmerhaus and West, Example 14-6 (chart reading; via PabloMBarral/apps)")


def bell_delaware() -> Iterator[Line]:
    shell, tube, pitch, spacing, cut, count, baffles, bundle = 0.5, 0.019, 0.025, 0.15, 0.25, 240, 14, 0.03
    centres = shell - bundle - tube
    inner, outer = 2 * acos(shell * (1 - 2 * cut) / centres), 2 * acos(1 - 2 * cut)
    window = (inner - sin(inner)) / (2 * pi)
    at_shell = pi * shell * 0.005 / 2 * (1 - outer / (2 * pi))
    at_tubes = pi / 4 * ((tube + 0.0008) ** 2 - tube**2) * count * (1 - window)
    for layout, across, along in [(30, 1, sqrt(3) / 2), (45, sqrt(0.5), sqrt(0.5)), (60, sqrt(3) / 2, 0.5), (90, 1, 1)]:
        area = spacing * (bundle + centres / (across * pitch) * (pitch - tube))
        rows = (shell * (1 - 2 * cut) + 0.8 * (shell * cut - (shell - centres) / 2)) / (along * pitch) * (baffles + 1)
        for re in (5, 50, 5000):
            given = {"hot.flow": f"{re * 0.01 * area / tube} kg/s", "hot.density": "900 kg/m3", "hot.viscosity": "0.01 Pa s"}
            given |= {"hot.cp": "2000 J/(kg K)", "hot.conductivity": "0.13 W/(m K)", "tube.count": str(count), "shell.baffles": str(baffles)}
            lengths = {"shell.diameter": shell, "tube.outer_diameter": tube, "tube.pitch": pitch, "shell.baffle_spacing": spacing}
            lengths |= {"shell.bundle_clearance": bundle, "shell.baffle_clearance": 0.005, "shell.tube_clearance": 0.0008}
            lengths |= {"shell.inlet_spacing": 0.25, "shell.outlet_spacing": 0.3}
            given |= {key: f"{size} m" for key, size in lengths.items()} | {"shell.baffle_cut": str(cut), "shell.sealing_ratio": "0.1"}
            expect = {
                "shell.Re": re,
                "shell.Jc": ht.baffle_correction_Bell(1 - 2 * window, method="HEDH"),
                "shell.Jl": ht.baffle_leakage_Bell(at_shell, at_tubes, area, method="HEDH"),
                "shell.Jb": ht.bundle_bypassing_Bell(spacing * bundle / area, 1, 10, laminar=re < 100, method="HEDH"),
                "shell.Js": ht.unequal_baffle_spacing_Bell(baffles, spacing, 0.25, 0.3, laminar=re < 100),
                "shell.Jr": ht.laminar_correction_Bell(re, rows),
            }
            options = {"arrangement": "shell-and-tube", "layout": layout, "shell_method": "bell-delaware"}
            yield line(f"bell-delaware {layout} Re={re}", "exchanger", options, given, expect, 1e-9, "ht 1.2 conv_tube_bank, HEDH forms")


def condensation() -> Line:
    # Nusselt's tier is his vertical plate, n diameters high, with 0.725 in place of 2√2/3.
    plate = ht.Nusselt_laminar(373.15, 371.15, 0.0, 960, 0.68, 2.82e-4, 2255e3, 10 * 0.0127)
    given = {"hot.saturation": "100 °C", "shell.wall_temperature": "98 °C", "hot.density": "960 kg/m3", "hot.conductivity": "0.68 W/(m K)"}
    given |= {"hot.viscosity": "2.82e-4 Pa s", "hot.latent_heat": "2255 kJ/kg", "shell.tier": "10", "tube.outer_diameter": "0.0127 m"}
    expect = {"shell.h": plate * 0.725 / (2 * sqrt(2) / 3)}
    return line("condensation", "exchanger", {"arrangement": "shell-and-tube"}, given, expect, 1e-9, "ht 1.2 Nusselt_laminar, scaled to a tier")


def main() -> None:
    lines = [*tube(), *liquid_metal(), annulus(), *kern(), *bell_delaware(), condensation()]
    Path("tests/reference/correlations.jsonl").write_text("".join(json.dumps(each, ensure_ascii=False) + "\n" for each in lines))


if __name__ == "__main__":
    main()
