use std::fmt;

enum Lookup {
    Hit(u32),
    Miss,
}

impl Lookup {
    fn from_option(option: Option<u32>) -> Self {
        todo!()
    }

    fn into_option(self) -> Option<u32> {
        todo!()
    }
}

impl fmt::Display for Lookup {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        todo!()
    }
}
