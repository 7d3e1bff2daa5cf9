// error: E0384
// note: This is progress: the types now agree, so the compiler has moved on to
//   the second mistake. A variable can change only if its declaration says so.
fn total_time(laps: [u32; 4]) -> u32 {
    let total = 0;
    for lap in laps {
        total += lap;
    }
    total
}
