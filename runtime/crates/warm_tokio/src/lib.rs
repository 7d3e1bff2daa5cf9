//! Never called: generic code for answers to reuse. See ../../src/lib.rs.
use std::pin::Pin;
use std::time::Duration;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::sync::{mpsc, oneshot};

/// `#[tokio::test]` erases its body to this type, so one copy of the scheduler's loop serves all tests.
pub fn test_runtime(body: Pin<&mut dyn Future<Output = ()>>) {
    tokio::runtime::Builder::new_current_thread().enable_all().build().expect("").block_on(body);
}

pub async fn tasks() -> std::io::Result<()> {
    tokio::spawn(async {}).await.unwrap();
    tokio::task::spawn_blocking(|| {}).await.unwrap();
    let (sender, receiver) = oneshot::channel::<()>();
    sender.send(()).unwrap();
    tokio::time::timeout(Duration::ZERO, receiver).await.unwrap().unwrap();
    let (sender, mut receiver) = mpsc::channel::<String>(1);
    sender.send(String::new()).await.unwrap();
    receiver.recv().await;

    let listener = tokio::net::TcpListener::bind("").await?;
    let mut stream = tokio::net::TcpStream::connect(listener.local_addr()?).await?;
    listener.accept().await?;
    stream.write_all(b"").await?;
    stream.read_to_end(&mut Vec::new()).await?;
    stream.read_to_string(&mut String::new()).await?;
    stream.shutdown().await?;
    let (mut reader, mut writer) = stream.split();
    tokio::io::copy(&mut reader, &mut writer).await?;
    BufReader::new(stream).lines().next_line().await?;

    let path = std::path::Path::new("");
    tokio::fs::File::create(path).await?.write_all(b"").await?;
    tokio::fs::read_to_string(path).await?;
    tokio::fs::read_dir(path).await?.next_entry().await?;
    Ok(())
}

/// What tests of concurrent code are made of.
pub async fn waiting() {
    let flag = std::sync::Arc::new(std::sync::Mutex::new(Vec::<String>::new()));
    let held = std::sync::Arc::new(tokio::sync::Mutex::new(0u32));
    flag.clone().lock().unwrap().push(held.lock().await.to_string());
    tokio::time::interval(Duration::ZERO).tick().await;
    tokio::time::sleep(Duration::ZERO).await;
    tokio::task::yield_now().await;
    let (mut near, mut far) = tokio::io::duplex(1);
    near.write_all(b"").await.unwrap();
    near.shutdown().await.unwrap();
    far.read_to_end(&mut Vec::new()).await.unwrap();
    far.read_to_string(&mut String::new()).await.unwrap();
    far.read_exact(&mut [0]).await.unwrap();
    tokio::io::copy(&mut far, &mut near).await.unwrap();
}
