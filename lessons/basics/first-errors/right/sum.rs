fn total_time(laps: [u32; 4]) -> u32 {
    laps.iter().sum()
}
