trait Check {}
impl<F: Fn(&str) -> bool> Check for F {}
fn run(_: impl Check) {}

run(|_text| true);
