//! The two streams.

/// One of the two streams.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Hot,
    Cold,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Hot, Self::Cold];

    pub fn other(self) -> Self {
        self.pick(Self::Cold, Self::Hot)
    }

    pub fn pick<T>(self, hot: T, cold: T) -> T {
        match self {
            Self::Hot => hot,
            Self::Cold => cold,
        }
    }

    pub fn name(self) -> &'static str {
        self.pick("hot", "cold")
    }
}
