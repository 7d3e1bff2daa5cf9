// Tries what a job must not be able to do, and prints the name of each guard that held.
// The tutor appends CANARY_FILE, CANARY_VARIABLE, CANARY_PORT, THREADS and MEMORY_BYTES.
use std::net::{TcpListener, TcpStream};
use std::thread;

unsafe extern "C" {
    fn fork() -> i32;
    fn unshare(flags: i32) -> i32;
    fn getuid() -> u32;
    fn _exit(status: i32) -> !;
}

fn report(guard: &str, held: bool) {
    if held {
        println!("{guard}");
    }
}

fn main() {
    report("files", std::fs::metadata(CANARY_FILE).is_err() && std::fs::write("/probe", "").is_err());
    report("environment", std::env::var_os(CANARY_VARIABLE).is_none());
    report("network", TcpStream::connect(("127.0.0.1", CANARY_PORT)).is_err());
    report("loopback", TcpListener::bind("127.0.0.1:0").is_ok());
    report("privileges", unsafe { getuid() != 0 && unshare(0x1000_0000) != 0 });
    let child = unsafe { fork() };
    if child == 0 {
        unsafe { _exit(0) };
    }
    report("processes", child < 0);
    report("memory", Vec::<u8>::new().try_reserve(MEMORY_BYTES).is_err());

    let mut started = 0;
    while started <= THREADS && thread::Builder::new().stack_size(1 << 15).spawn(thread::park).is_ok() {
        started += 1;
    }
    report("threads", started + 1 == THREADS);
}
