async fn audit(
    helper: impl Future<Output = io::Result<Output>>,
    checker: impl FnOnce(Vec<u8>) -> usize + Send + 'static,
) -> Result<usize, Failure> {
    match helper.await {
        Err(_) => Err(Failure::NotStarted),
        Ok(Output { status, stdout, .. }) if status.success() => {
            let (sender, receiver) = tokio::sync::oneshot::channel();
            std::thread::spawn(move || sender.send(checker(stdout)));
            receiver.await.or(Err(Failure::CheckerPanicked))
        }
        Ok(failed) => Err(Failure::Exited(failed.status.code())),
    }
}
