// fails: an_endless_line_is_cut_off_without_waiting
// note: A line that is over the limit and has not ended must be dropped at once. Left alone,
//   `read_line` and `lines` wait for a newline, so stop the read itself one byte past the limit.
async fn number_lines(mut socket: TcpStream) -> io::Result<()> {
    let (reader, mut writer) = socket.split();
    let mut lines = BufReader::new(reader).lines();
    let mut n = 0;
    while let Some(line) = lines.next_line().await? {
        if line.len() > MAX_LINE {
            break;
        }
        n += 1;
        writer
            .write_all(format!("{n}: {line}\n").as_bytes())
            .await?;
    }
    Ok(())
}
