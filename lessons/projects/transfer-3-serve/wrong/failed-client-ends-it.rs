// fails: a_silent_client_holds_nobody_up, the_server_outlives_a_failed_accept, the_server_outlives_a_failed_upload
// note: One slow or failed client spoils things for the next. The loop should only number
//   each item and hand it to a thread, without waiting for the result or leaving on an error.
fn store(client: io::Result<TcpStream>, folder: &Path, n: u64) -> io::Result<()> {
    let mut socket = client?;
    let name = format!("upload-{n}");
    let length = receive(&mut socket, &folder.join(&name))?;
    writeln!(socket, "{name}: {length} bytes")
}

fn serve(clients: impl Iterator<Item = io::Result<TcpStream>>, folder: &Path) {
    for (n, client) in (1..).zip(clients) {
        if store(client, folder, n).is_err() {
            return;
        }
    }
}
