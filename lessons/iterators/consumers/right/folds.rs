fn total(rolls: &[u32]) -> u32 {
    add_up(rolls.to_vec())
}

fn multiplied(rolls: &[u32]) -> u32 {
    rolls.iter().fold(1, |a, b| a * b)
}

fn has_six(rolls: &[u32]) -> bool {
    rolls.contains(&6)
}

fn all_valid(rolls: &[u32]) -> bool {
    !rolls.iter().any(|&r| r == 0 || r > 6)
}

fn first_above(rolls: &[u32], floor: u32) -> Option<u32> {
    rolls.iter().find(|&&r| r > floor).copied()
}

fn add_up<T>(items: Vec<T>) -> T
where
    T: Add<Output = T> + Default,
{
    items.into_iter().fold(T::default(), T::add)
}
