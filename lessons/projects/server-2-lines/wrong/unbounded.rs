// fails: an_endless_line_is_cut_off_without_waiting
// note: A long line is refused only once it has ended, and it may never end. `read_line` and
//   `lines` buffer without limit, so put the limit on the read itself.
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
