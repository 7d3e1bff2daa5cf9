// error: E0277 in tests
// mentions: Display
// note: A `Display` requirement is not met. The enum and its conversions must accept values
//   that cannot be printed, so that bound belongs on the `Display` impl alone, as the only
//   bound there.
use std::fmt;

enum Lookup<T: fmt::Display> {
    Hit(T),
    Miss,
}

impl<T: fmt::Display> Lookup<T> {
    fn from_option(option: Option<T>) -> Self {
        option.map_or(Self::Miss, Self::Hit)
    }

    fn into_option(self) -> Option<T> {
        if let Self::Hit(value) = self {
            Some(value)
        } else {
            None
        }
    }
}

impl<T: fmt::Display> fmt::Display for Lookup<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Hit(value) => write!(f, "hit: {value}"),
            Self::Miss => write!(f, "miss"),
        }
    }
}
