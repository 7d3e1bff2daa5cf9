use std::io;
use std::process::Output;

#[derive(Debug, PartialEq)]
enum Failure {
    NotStarted,
    Exited(Option<i32>),
    CheckerPanicked,
}

async fn audit(
    helper: impl Future<Output = io::Result<Output>>,
    checker: impl FnOnce(Vec<u8>) -> usize + Send + 'static,
) -> Result<usize, Failure> {
    todo!()
}
