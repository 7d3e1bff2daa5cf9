use super::*;
use std::path::PathBuf;
use std::task::{Context, Waker};

fn folder_holding(name: &str, files: &[(&str, &[u8])]) -> PathBuf {
    let folder = std::env::temp_dir().join(name);
    std::fs::create_dir_all(&folder).unwrap();
    for (file, bytes) in files {
        let path = folder.join(file);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }
    folder
}

async fn owls_in(folder: PathBuf) -> std::io::Result<usize> {
    let limit = std::time::Duration::from_secs(2);
    let counting = tokio::time::timeout(limit, count_matches(&folder, "owl"));
    counting
        .await
        .expect("count_matches is waiting for something that never comes")
}

#[tokio::test(start_paused = true)]
async fn matches_are_summed_over_all_files() {
    let folder = folder_holding(
        "summed",
        &[
            ("a.txt", b"owl\nwren\nbarn owl\n"),
            ("b.txt", b"Owl\nrook\n"),
            ("c.log", b"owl\nowl\nowls"),
        ],
    );
    assert_eq!(
        owls_in(folder).await.unwrap(),
        5,
        "files with 2, 0 and 3 lines that contain \"owl\""
    );
}

#[tokio::test(start_paused = true)]
async fn a_line_counts_once() {
    let folder = folder_holding("repeated", &[("a.txt", b"owl meets owl\n")]);
    assert_eq!(
        owls_in(folder).await.unwrap(),
        1,
        "the one line \"owl meets owl\""
    );
}

#[tokio::test(start_paused = true)]
async fn subfolders_are_skipped() {
    let folder = folder_holding("nested", &[("a.txt", b"owl\n"), ("old/b.txt", b"owl\n")]);
    let count = owls_in(folder)
        .await
        .expect("a subfolder should be skipped, and is not an error");
    assert_eq!(count, 1, "one match in a file, and another in a subfolder");
}

#[tokio::test(start_paused = true)]
async fn an_unreadable_file_is_an_error() {
    let folder = folder_holding("binary", &[("a.txt", b"owl\n"), ("b.jpg", b"\xff\xd8")]);
    let outcome = owls_in(folder).await;
    assert!(
        outcome.is_err(),
        "one file is not UTF-8, but the result was {outcome:?}"
    );
}

#[tokio::test(start_paused = true)]
async fn an_empty_folder_is_zero_and_a_missing_one_is_an_error() {
    let folder = folder_holding("empty", &[]);
    let missing = owls_in(folder.join("missing")).await;
    assert!(
        missing.is_err(),
        "the folder does not exist, but the result was {missing:?}"
    );
    assert_eq!(owls_in(folder).await.unwrap(), 0, "an empty folder");
}

#[test]
fn every_file_has_a_task_before_any_is_awaited() {
    let folder = folder_holding("tasks", &[("a", b"owl"), ("b", b"owl"), ("c", b"owl")]);
    // Nothing drives this runtime, so tasks pile up in it while file operations still complete.
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_time()
        .max_blocking_threads(1)
        .build()
        .unwrap();
    let _inside = runtime.enter();
    let mut counting = std::pin::pin!(count_matches(&folder, "owl"));
    let tasks = || runtime.metrics().num_alive_tasks();
    for _ in 0..40 {
        let poll = counting
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()));
        if poll.is_ready() || tasks() >= 3 {
            break;
        }
        futures::executor::block_on(runtime.spawn_blocking(|| ())).unwrap();
    }
    assert_eq!(
        tasks().min(3),
        3,
        "tasks started for three files before waiting for one"
    );
}
