use std::fmt;

enum Lookup<T> {
    Hit(T),
    Miss,
}

impl<T> Lookup<T> {
    fn from_option(option: Option<T>) -> Self {
        match option {
            Some(value) => Self::Hit(value),
            None => Self::Miss,
        }
    }

    fn into_option(self) -> Option<T> {
        match self {
            Self::Hit(value) => Some(value),
            Self::Miss => None,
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
