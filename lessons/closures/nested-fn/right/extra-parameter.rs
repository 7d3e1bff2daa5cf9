fn count_fines(speeds: &[u32], limit: u32) -> u32 {
    fn too_fast(speed: u32, limit: u32) -> bool {
        speed.saturating_sub(MARGIN) > limit
    }
    speeds.iter().filter(|&&s| too_fast(s, limit)).count() as u32
}
