// fails: a_line_sent_in_pieces_is_answered_once, each_line_may_be_exactly_at_the_limit, lines_sent_together_are_numbered_separately
// note: One line works, but several do not. A read can end anywhere, so only a newline marks
//   a line's end. Keep one buffer for the connection, and start each line's text afresh.
async fn number_lines(mut socket: TcpStream) -> io::Result<()> {
    let mut buffer = [0; 1024];
    for n in 1.. {
        let length = socket.read(&mut buffer).await?;
        let text = String::from_utf8_lossy(&buffer[..length]);
        let text = text.trim_end_matches('\n');
        if length == 0 || text.len() > MAX_LINE {
            break;
        }
        socket
            .write_all(format!("{n}: {text}\n").as_bytes())
            .await?;
    }
    Ok(())
}
