use std::fmt::{self, Display, Formatter};

#[derive(Debug, Clone)]
enum Lookup<V> {
    Hit(V),
    Miss,
}

impl<V> Lookup<V> {
    fn from_option(option: Option<V>) -> Lookup<V> {
        option.map_or(Lookup::Miss, Lookup::Hit)
    }

    fn into_option(self) -> Option<V> {
        if let Lookup::Hit(value) = self {
            Some(value)
        } else {
            None
        }
    }
}

impl<V> Display for Lookup<V>
where
    V: Display,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Lookup::Hit(value) = self else {
            return f.write_str("miss");
        };
        write!(f, "hit: {}", value)
    }
}
