// fails: the_server_outlives_a_failed_accept
// note: Look at what happens when `clients` yields an `Err`. It uses up a number, and then
//   the loop carries on with the next item.
fn serve(clients: impl Iterator<Item = io::Result<TcpStream>>, folder: &Path) {
    for (index, client) in clients.enumerate() {
        let Ok(mut stream) = client else { return };
        let name = format!("upload-{}", index + 1);
        let path = folder.join(&name);
        thread::spawn(move || {
            if let Ok(length) = receive(&mut stream, &path) {
                stream
                    .write_all(format!("{name}: {length} bytes\n").as_bytes())
                    .ok();
            }
        });
    }
}
