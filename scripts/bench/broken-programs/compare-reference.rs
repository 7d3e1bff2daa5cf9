fn count_big(values: &Vec<i32>, limit: i32) -> usize {
    let mut n = 0;
    for v in values {
        if v > limit {
            n += 1;
        }
    }
    n
}
