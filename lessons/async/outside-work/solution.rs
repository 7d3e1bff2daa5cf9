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
    let output = helper.await.map_err(|_| Failure::NotStarted)?;
    if !output.status.success() {
        return Err(Failure::Exited(output.status.code()));
    }
    tokio::task::spawn_blocking(move || checker(output.stdout))
        .await
        .map_err(|_| Failure::CheckerPanicked)
}
