// error: none
// mentions: cannot be sent between threads
// note: The task holds something that must stay on one thread, and the compiler's note names it. For the
//   meter, both layers count: the shared pointer and the mutable number inside it each need a thread-safe kind.
fn start_relay(mut reader: DuplexStream, mut writer: DuplexStream) -> Task<u64> {
    tokio::spawn(async move { io::copy(&mut reader, &mut writer).await })
}
