use std::ops::Add;

fn total(rolls: &[u32]) -> u32 {
    todo!()
}

fn multiplied(rolls: &[u32]) -> u32 {
    todo!()
}

fn has_six(rolls: &[u32]) -> bool {
    todo!()
}

fn all_valid(rolls: &[u32]) -> bool {
    todo!()
}

fn first_above(rolls: &[u32], floor: u32) -> Option<u32> {
    todo!()
}

fn add_up<T>(items: Vec<T>) -> T {
    todo!()
}
