fn total_time(laps: [u32; 4]) -> u32 {
    let total = 0;
    for lap in laps {
        total += lap;
    }
    total;
}
