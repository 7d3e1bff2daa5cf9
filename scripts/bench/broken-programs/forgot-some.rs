fn first_even(v: &[i32]) -> Option<i32> {
    for x in v {
        if x % 2 == 0 {
            return x;
        }
    }
    None
}
