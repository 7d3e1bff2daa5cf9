// fails: a_failed_helper_is_reported_and_not_checked, a_killed_helper_has_no_exit_code
// note: A helper that ran and failed is not handled as the task asks. `Ok` only means that the program could be
//   run, so look at its status before its output goes anywhere near the checker.
async fn audit(
    helper: impl Future<Output = io::Result<Output>>,
    checker: impl FnOnce(Vec<u8>) -> usize + Send + 'static,
) -> Result<usize, Failure> {
    let output = helper.await.map_err(|_| Failure::NotStarted)?;
    tokio::task::spawn_blocking(move || checker(output.stdout))
        .await
        .map_err(|_| Failure::CheckerPanicked)
}
