fn retry(max: u32, attempt: impl Fn() -> bool) -> bool {
    for _ in 0..max {
        if attempt() {
            return true;
        }
    }
    false
}

/// How many rings it took, if anyone answered.
fn dial(answers_on: u32, max: u32) -> Option<u32> {
    let mut rings = 0;
    let ring = || {
        rings += 1;
        rings == answers_on
    };
    let answered = retry(max, ring);
    if answered { Some(rings) } else { None }
}
