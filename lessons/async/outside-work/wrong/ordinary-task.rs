// fails: the_runtime_stays_free_while_the_checker_runs
// note: The results are right, but no other task can run until the checker is done. An ordinary task uses the
//   runtime's own threads, and joining a thread blocks them too. tokio has a kind of spawn for blocking work.
async fn audit(
    helper: impl Future<Output = io::Result<Output>>,
    checker: impl FnOnce(Vec<u8>) -> usize + Send + 'static,
) -> Result<usize, Failure> {
    let output = helper.await.map_err(|_| Failure::NotStarted)?;
    if !output.status.success() {
        return Err(Failure::Exited(output.status.code()));
    }
    tokio::spawn(async move { checker(output.stdout) })
        .await
        .map_err(|_| Failure::CheckerPanicked)
}
