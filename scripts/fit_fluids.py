"""Fits fluid properties to CoolProp. Run from the project root: python3 scripts/fit_fluids.py (needs CoolProp).

Writes src/fluids/fits.rs, and tests/reference/fluids.csv with CoolProp's values at other points.
The logarithm of each property is a polynomial in ln T and a second variable: strength for a glycol, pressure for air.
"""

import random
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import CoolProp
import numpy as np
from CoolProp.CoolProp import PropsSI
from numpy.polynomial.polynomial import polyvander2d

ATMOSPHERE = 101325.0
TARGET = 0.003
PROPERTIES = "CDVL"


@dataclass
class Fluid:
    constant: str
    key: str
    coolprop: str
    temperatures: tuple[float, float]
    second: tuple[float, float] = (0.0, 0.0)

    def name(self, second: float) -> str:
        return self.coolprop.format(second)

    def lowest(self, second: float) -> float:
        freezing = PropsSI("T_freeze", self.name(second)) if "{" in self.coolprop else 0.0
        return max(self.temperatures[0], freezing + 1e-6)

    def vapour_pressure(self, t: float) -> float:
        return PropsSI("P", "T", t, "Q", 0, self.coolprop)

    def value(self, code: str, t: float, second: float) -> float:
        if self.key == "air":
            return PropsSI(code, "T", t, "P", second, "Air")
        if self.coolprop.startswith("INCOMP"):
            return PropsSI(code, "T", t, "P", 1e7, self.name(second))
        return PropsSI(code, "T", t, "P", max(ATMOSPHERE, 1.01 * self.vapour_pressure(t)), self.coolprop)


FLUIDS = [
    Fluid("AIR", "air", "Air", (200.0, 1800.0), (1e3, 3e6)),
    Fluid("ETHANOL", "ethanol", "Ethanol", (200.0, 430.0)),
    Fluid("ETHYLENE_GLYCOL", "ethylene-glycol", "INCOMP::MEG[{}]", (221.0, 373.15), (0.0, 0.6)),
    Fluid("PROPYLENE_GLYCOL", "propylene-glycol", "INCOMP::MPG[{}]", (221.0, 373.15), (0.0, 0.6)),
    Fluid("SEAWATER", "seawater", "INCOMP::MITSW[0.035]", (273.15, 393.15)),
    Fluid("OIL", "heat-transfer-oil", "INCOMP::T66", (273.15, 653.15)),
    Fluid("DODECANE", "dodecane", "n-Dodecane", (264.0, 560.0)),
    Fluid("SODIUM", "sodium", "INCOMP::LiqNa", (400.0, 1150.0)),
]


def scaled(value: np.ndarray, low: float, high: float) -> np.ndarray:
    return (2 * value - low - high) / (high - low) if high > low else 0 * value


def fit(fluid: Fluid, points: list[tuple[float, float]], value: Callable[[float, float], float], target: float) -> str:
    """The smallest table of coefficients within the target, as Rust: one row for each power of the second variable."""
    t, second = np.array(points).T
    u, v = scaled(np.log(t), *np.log(fluid.temperatures)), scaled(second, *fluid.second)
    logs = np.log([value(*point) for point in points])
    shapes = [(rows, columns) for rows in range(7 if fluid.second[1] else 1) for columns in range(12)]
    for rows, columns in sorted(shapes, key=lambda shape: (shape[0] + 1) * (shape[1] + 1)):
        basis = polyvander2d(v, u, [rows, columns])
        coefficients = np.linalg.lstsq(basis, logs, rcond=None)[0].round(6)
        if np.abs(basis @ coefficients - logs).max() < target:
            table = coefficients.reshape(rows + 1, columns + 1)
            return "&[" + ", ".join("&[" + ", ".join(repr(float(c)) for c in row) + "]" for row in table) + "]"
    raise ValueError(f"{fluid.key} does not fit")


def source(fluid: Fluid) -> str:
    seconds = np.linspace(*fluid.second, 13 if fluid.second[1] else 1)
    points = [(t, s) for s in seconds for t in np.geomspace(fluid.lowest(s), fluid.temperatures[1], 60).clip(*fluid.temperatures)]

    def fitted(code: str) -> Callable[[float, float], float]:
        per_pressure = fluid.key == "air" and code == "D"
        return lambda t, s: fluid.value(code, t, s) / (s if per_pressure else 1)

    tables = [fit(fluid, points, fitted(code), TARGET) for code in PROPERTIES]
    if fluid.key == "air":
        limit = "&[]"
    elif fluid.second[1]:
        limit = fit(fluid, [(300.0, s) for s in seconds], lambda _, s: fluid.lowest(s), 3e-4)
    else:
        boils = [point for point in points if point[0] > np.mean(fluid.temperatures)]
        limit = fit(fluid, boils, lambda t, _: fluid.vapour_pressure(t), 0.01)
    return (
        f"pub static {fluid.constant}: Fit = Fit {{\n    temperatures: {list(fluid.temperatures)},\n"
        f"    second: {list(fluid.second)},\n    properties: [\n"
        + "".join(f"        {table},\n" for table in tables)
        + f"    ],\n    limit: {limit},\n}};\n"
    )


def samples(fluid: Fluid, draw: random.Random) -> list[str]:
    rows = []
    for _ in range(40):
        second = round(draw.uniform(*fluid.second), 2)
        t = round(draw.uniform(fluid.lowest(second) + 0.01, fluid.temperatures[1]), 2)
        key = f"{fluid.key}-{round(100 * second)}" if "{" in fluid.coolprop else fluid.key
        pressure = second if fluid.key == "air" else ATMOSPHERE
        rows.append(",".join([key, str(t), str(pressure)] + [f"{fluid.value(code, t, second):.7g}" for code in PROPERTIES]))
    return rows


def main() -> None:
    head = f"//! Written by `scripts/fit_fluids.py` from CoolProp {CoolProp.__version__}. Do not edit.\n\nuse super::fit::Fit;\n\n"
    Path("src/fluids/fits.rs").write_text(head + "\n".join(map(source, FLUIDS)))
    draw = random.Random(1)
    rows = [row for fluid in FLUIDS for row in samples(fluid, draw)]
    for t, p in [(275.0, 1e5), (323.0, 1e5), (370.0, 1e5), (450.0, 2e6), (500.0, 5e6)]:
        rows.append(",".join(["water", str(t), str(p)] + [f"{PropsSI(code, 'T', t, 'P', p, 'Water'):.7g}" for code in PROPERTIES]))
    Path("tests/reference/fluids.csv").write_text("fluid,T,p,cp,density,viscosity,conductivity\n" + "\n".join(rows) + "\n")


if __name__ == "__main__":
    main()
