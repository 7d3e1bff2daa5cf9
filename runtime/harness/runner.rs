use crate::report::{descriptor, record};
use libtest::{ShouldPanic, StaticTestFn, TestDescAndFn};
use std::any::Any;
use std::io::Write;
use std::sync::{Mutex, MutexGuard};
use std::{env, io, panic, thread};

const STACK_BYTES: usize = 8 << 20;
/// Goes into the output before each test, so that what was printed can be told apart by test.
const NEXT_TEST: &[u8] = b"\0\x1e";

struct Failure {
    message: String,
    location: String,
}

struct Panics {
    test_thread: String,
    last_location: String,
    first_elsewhere: Option<Failure>,
}

fn panics() -> MutexGuard<'static, Panics> {
    static PANICS: Mutex<Panics> = Mutex::new(Panics {
        test_thread: String::new(),
        last_location: String::new(),
        first_elsewhere: None,
    });
    PANICS.lock().unwrap_or_else(|poisoned| poisoned.into_inner())
}

/// Runs the tests whose names start with the first argument.
pub fn test_main_static(all: &[&TestDescAndFn]) {
    let prefix = env::args().nth(1).unwrap_or_default();
    let mut tests = Vec::new();
    for test in all {
        if let (Some(name), StaticTestFn(body), false) =
            (test.desc.name.as_slice().strip_prefix(&prefix), &test.testfn, test.desc.ignore)
        {
            record(&["planned", name]);
            tests.push((name, *body, test.desc.should_panic));
        }
    }
    watch_panics();
    for (name, body, should_panic) in tests {
        let _ = descriptor(1).write_all(NEXT_TEST);
        record(&["started", name]);
        let failure = run(name, body, should_panic);
        let _ = io::stdout().flush();
        match failure {
            None => record(&["passed", name]),
            Some(Failure { message, location }) => record(&["failed", name, &message, &location]),
        }
    }
}

fn watch_panics() {
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        let location = info.location().map(ToString::to_string).unwrap_or_default();
        let mut panics = panics();
        if thread::current().name() == Some(&panics.test_thread) {
            panics.last_location = location;
        } else {
            let message = message_of(info.payload());
            panics.first_elsewhere.get_or_insert(Failure { message, location });
            drop(panics);
            print(info);
        }
    }));
}

fn run(name: &str, body: fn() -> Result<(), String>, should_panic: ShouldPanic) -> Option<Failure> {
    *panics() = Panics { test_thread: name.into(), last_location: String::new(), first_elsewhere: None };
    let unplaced = |message| Some(Failure { message, location: String::new() });
    let ending = match thread::Builder::new().name(name.into()).stack_size(STACK_BYTES).spawn(body) {
        Ok(thread) => thread.join(),
        Err(error) => return unplaced(format!("failed to spawn thread: {error:?}")),
    };
    match (ending, should_panic) {
        (Ok(Ok(())), ShouldPanic::No) => None,
        (Ok(Err(_)), _) => unplaced("the test returned an `Err`".into()),
        (Ok(Ok(())), _) => unplaced("this should have panicked, but did not".into()),
        (Err(payload), ShouldPanic::No) => Some(root_cause(message_of(&*payload))),
        (Err(_), ShouldPanic::Yes) => None,
        (Err(payload), ShouldPanic::YesWithMessage(expected)) => {
            let message = message_of(&*payload);
            if message.contains(expected) {
                return None;
            }
            unplaced(format!("the panic message {message:?} should contain {expected:?}"))
        }
    }
}

/// Unwrapping the `join` of a thread that panicked says nothing; that thread's own panic does.
fn root_cause(message: String) -> Failure {
    let mut panics = panics();
    let location = panics.last_location.clone();
    let second_hand = location.is_empty()
        || ["Any { .. }", "a scoped thread panicked", "JoinError::Panic"].iter().any(|sign| message.contains(sign));
    panics.first_elsewhere.take().filter(|_| second_hand).unwrap_or(Failure { message, location })
}

fn message_of(payload: &(dyn Any + Send)) -> String {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("a panic without a message").into()
}
