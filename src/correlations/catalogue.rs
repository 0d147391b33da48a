//! Standard sizes and typical values to pick from. `docs/correlations.md` says where each list was
//! read.

/// A list of values, each as its label and the text that picking it types. After a `;`, the text
/// may set other givens as `key=text`.
pub struct List {
    pub title: &'static str,
    pub source: &'static str,
    pub entries: &'static [(&'static str, &'static str)],
}

pub static TUBE_SIZES: List = List {
    title: "Standard",
    source: "TEMA sizes, as listed by ht and by Ray and Das",
    entries: &[
        ("¼ in", "0.25 in"),
        ("⅜ in", "0.375 in"),
        ("½ in", "0.5 in"),
        ("⅝ in", "0.625 in"),
        ("¾ in", "0.75 in"),
        ("⅞ in", "0.875 in"),
        ("1 in", "1 in"),
        ("1¼ in", "1.25 in"),
        ("1½ in", "1.5 in"),
        ("2 in", "2 in"),
    ],
};

pub static WALL_GAUGES: List = List {
    title: "Standard",
    source: "Machinery's Handbook, as listed by fluids",
    entries: &[
        ("10 BWG, 0.134 in", "10"),
        ("12 BWG, 0.109 in", "12"),
        ("13 BWG, 0.095 in", "13"),
        ("14 BWG, 0.083 in", "14"),
        ("16 BWG, 0.065 in", "16"),
        ("18 BWG, 0.049 in", "18"),
        ("20 BWG, 0.035 in", "20"),
        ("22 BWG, 0.028 in", "22"),
    ],
};

pub static WALL_MATERIALS: List = List {
    title: "Materials",
    source: "DIN EN 12524 via ht; Corrosion Engineering Principles and Practice",
    entries: &[
        ("Copper", "380 W/(m·K)"),
        ("Aluminium alloy", "160 W/(m·K)"),
        ("Admiralty brass", "111 W/(m·K)"),
        ("Carbon steel", "50 W/(m·K)"),
        ("Copper-nickel 90/10", "44.9 W/(m·K)"),
        ("Copper-nickel 70/30", "29.4 W/(m·K)"),
        ("Titanium", "21.6 W/(m·K)"),
        ("Stainless steel 304", "15 W/(m·K)"),
        ("Glass", "1 W/(m·K)"),
        ("PTFE", "0.25 W/(m·K)"),
    ],
};

pub static FOULING: List = List {
    title: "Typical",
    source: "pychemqt's table; water below 50 °C and above 0.9 m/s",
    entries: &[
        ("Distilled water", "0.00009 m²·K/W"),
        ("Seawater", "0.00009 m²·K/W"),
        ("Treated boiler feedwater", "0.00009 m²·K/W"),
        ("Treated cooling-tower water", "0.00018 m²·K/W"),
        ("River water", "0.00035 m²·K/W"),
        ("Oil-free steam", "0.00009 m²·K/W"),
        ("Refrigerant liquid", "0.00018 m²·K/W"),
        ("Compressed air", "0.00018 m²·K/W"),
        ("Lubricating oil", "0.00017 m²·K/W"),
        ("Organic heat-transfer liquid", "0.00035 m²·K/W"),
        ("Light fuel oil", "0.00035 m²·K/W"),
        ("Heavy fuel oil", "0.00088 m²·K/W"),
    ],
};

/// Each value is near the geometric middle of its range.
pub static COEFFICIENTS: List = List {
    title: "Typical",
    source: "Engineers Edge; ranges in W/(m²·K)",
    entries: &[
        ("Water to water, 850–1700", "1200 W/(m²·K)"),
        ("Water to oil, 100–350", "190 W/(m²·K)"),
        ("Water to kerosene, 300–1000", "550 W/(m²·K)"),
        ("Feedwater heater, 1000–8500", "2900 W/(m²·K)"),
        ("Steam condenser, 1000–6000", "2400 W/(m²·K)"),
        ("Ammonia condenser, 800–1400", "1100 W/(m²·K)"),
        ("Alcohol condenser, 250–700", "420 W/(m²·K)"),
        ("Steam to light fuel oil, 200–400", "280 W/(m²·K)"),
        ("Steam to heavy fuel oil, 50–200", "100 W/(m²·K)"),
        ("Gas to gas, 10–40", "20 W/(m²·K)"),
        ("Water to air, on the fins' area, 30–60", "42 W/(m²·K)"),
        ("Steam to air, on the fins' area, 30–300", "95 W/(m²·K)"),
    ],
};

/// Makes both lists of pipes from each one's name, and its bore and outer diameter in inches.
macro_rules! pipes {
    ($($name:literal: $bore:literal, $outer:literal;)*) => {
        /// For the bore of an inner pipe.
        pub static INNER_PIPES: List = List {
            entries: &[$(($name, concat!($bore, " in;tube.outer_diameter=", $outer, " in"))),*],
            ..OUTER_PIPES
        };

        /// For the bore of an outer pipe.
        pub static OUTER_PIPES: List = List {
            title: "Pipes",
            source: "ASME B36.10, as listed by fluids",
            entries: &[$(($name, concat!($bore, " in"))),*],
        };
    };
}

pipes! {
    "½ in, schedule 40": 0.622, 0.84;
    "¾ in, schedule 40": 0.824, 1.05;
    "1 in, schedule 40": 1.049, 1.315;
    "1¼ in, schedule 40": 1.38, 1.66;
    "1½ in, schedule 40": 1.61, 1.9;
    "2 in, schedule 40": 2.067, 2.375;
    "2½ in, schedule 40": 2.469, 2.875;
    "3 in, schedule 40": 3.068, 3.5;
    "4 in, schedule 40": 4.026, 4.5;
    "6 in, schedule 40": 6.065, 6.625;
    "½ in, schedule 80": 0.546, 0.84;
    "¾ in, schedule 80": 0.742, 1.05;
    "1 in, schedule 80": 0.957, 1.315;
    "1¼ in, schedule 80": 1.278, 1.66;
    "1½ in, schedule 80": 1.5, 1.9;
    "2 in, schedule 80": 1.939, 2.375;
    "2½ in, schedule 80": 2.323, 2.875;
    "3 in, schedule 80": 2.9, 3.5;
    "4 in, schedule 80": 3.826, 4.5;
    "6 in, schedule 80": 5.761, 6.625;
}
