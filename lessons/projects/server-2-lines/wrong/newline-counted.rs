// fails: each_line_may_be_exactly_at_the_limit
// note: Lines of exactly `MAX_LINE` bytes go wrong. The newline comes on top of the limit,
//   and every line gets the whole allowance anew.
async fn number_lines(mut socket: TcpStream) -> io::Result<()> {
    let (reader, mut writer) = socket.split();
    let mut reader = BufReader::new(reader);
    for n in 1u64.. {
        let mut line = String::new();
        let mut limited = (&mut reader).take(MAX_LINE as u64 + 1);
        limited.read_line(&mut line).await?;
        let text = line.strip_suffix('\n').unwrap_or(&line);
        if line.is_empty() || line.len() > MAX_LINE {
            break;
        }
        let reply = format!("{n}: {text}\n");
        writer.write_all(reply.as_bytes()).await?;
    }
    Ok(())
}
