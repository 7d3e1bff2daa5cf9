static MARGIN: u32 = 3;

fn count_fines(speeds: &[u32], limit: u32) -> u32 {
    fn corrected(speed: u32) -> u32 {
        speed.saturating_sub(MARGIN)
    }
    fn too_fast(speed: u32) -> bool {
        corrected(speed) > limit
    }

    let mut fines = 0;
    for &speed in speeds {
        if too_fast(speed) {
            fines += 1;
        }
    }
    fines
}
