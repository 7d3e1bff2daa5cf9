// fails: a_panic_in_the_checker_is_reported, the_runtime_stays_free_while_the_checker_runs
// note: The checker holds up the runtime's thread, and its panic takes your function down too. One change mends
//   both: run it on a thread that may block, and await a handle that reports how it ended.
async fn audit(
    helper: impl Future<Output = io::Result<Output>>,
    checker: impl FnOnce(Vec<u8>) -> usize + Send + 'static,
) -> Result<usize, Failure> {
    let output = helper.await.map_err(|_| Failure::NotStarted)?;
    if !output.status.success() {
        return Err(Failure::Exited(output.status.code()));
    }
    Ok(checker(output.stdout))
}
