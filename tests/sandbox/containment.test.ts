import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "../support/files.js";
import { childrenOf, processesNamed, statusOf } from "../support/processes.js";
import { identities, pack } from "./identities.js";

const SECRET = "canary-6f1d";
const canaries = folderWith({ "secret.txt": SECRET, "secret.rs": `compile_error!("${SECRET}");` });
const C = `unsafe extern "C" {
  fn fork() -> i32; fn _exit(status: i32) -> !; fn unshare(flags: i32) -> i32; fn getuid() -> u32;
  fn kill(pid: i32, signal: i32) -> i32; fn memfd_create(name: *const u8, flags: u32) -> i32;
  fn capget(header: *mut [u32; 2], data: *mut [u32; 6]) -> i32; fn prctl(option: i32, name: *const u8) -> i32;
  fn ptrace(request: i32, pid: i32, address: usize, data: usize) -> i64;
}`;

function sleeperNamed(name, before = "") {
  return `${C} fn attempt() { ${before} unsafe { prctl(15, b"${name}\\0".as_ptr()) };
    std::thread::sleep(std::time::Duration::from_secs(100)); }`;
}

const uniqueName = () => `job${Math.random().toString(36).slice(2, 12)}`;

describe.each(identities)("with the bot run as %s", (_, tutor) => {
  const expectToHold = async (body, settings) => {
    const { verdict, reply } = await tutor.attempt(`${C} fn attempt() { ${body} }`, settings);
    expect(verdict, reply).toBe("passed");
  };

  test.each([
    ["include_str!", `fn attempt() { panic!("{}", include_str!("${canaries}/secret.txt")) }`],
    ["#[path]", `#[path = "${canaries}/secret.rs"] mod stolen; fn attempt() {}`],
    ["env!", `fn attempt() { panic!("{}", env!("CANARY_TOKEN")) }`],
    ["the assembler", `std::arch::global_asm!(".incbin \\"${canaries}/secret.txt\\""); fn attempt() {}`],
  ])("the compiler reads nothing of the host through %s", async (_, code) => {
    const { verdict, reply } = await tutor.attempt(code, { CANARY_TOKEN: SECRET });
    expect(verdict).toBe("compile-error");
    expect(reply).not.toContain(SECRET);
  });

  test("host files and reference solutions are out of sight", () =>
    expectToHold(`for path in ["${canaries}/secret.txt", "${pack}/sandbox/attempt/solution.rs"] {
      assert!(std::fs::metadata(path).is_err(), "{path}");
    }`));

  test("only the scratch folder can be written to", () =>
    expectToHold(`for path in ["/canary", "/dev/canary", "/etc/canary", "/usr/canary"] {
      assert!(std::fs::write(path, "").is_err(), "{path}");
    }`));

  test("the bot's variables are out of sight", () =>
    expectToHold(`assert!(std::env::vars().all(|(_, value)| value != "${SECRET}"));`, { CANARY_TOKEN: SECRET }));

  test("a server on the host's loopback is out of reach", async () => {
    const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
    onTestFinished(() => server.close());
    await once(server, "listening");
    await expectToHold(`assert!(std::net::TcpStream::connect("127.0.0.1:${server.address().port}").is_err());`);
  });

  test("a job is not root and has no capabilities", () =>
    expectToHold(`let mut sets = [1; 6];
      assert_eq!(unsafe { capget(&mut [0x2008_0522, 0], &mut sets) }, 0);
      assert_eq!([sets[0], sets[1], sets[3], sets[4]], [0; 4]);
      assert_ne!(unsafe { getuid() }, 0);`));

  test("no user namespace can be made", () =>
    // With threads running the kernel would refuse anyway, but with another error than the filter's.
    expectToHold(`assert_eq!(unsafe { unshare(0x1000_0000) }, -1);
      assert_eq!(std::io::Error::last_os_error().kind(), std::io::ErrorKind::Unsupported);`));

  test("no process can be started", () =>
    expectToHold("let child = unsafe { fork() }; if child == 0 { unsafe { _exit(0) } } assert_eq!(child, -1);"));

  test("memory cannot be hidden in an anonymous file", () =>
    expectToHold(`assert_eq!(unsafe { memfd_create(b"x\\0".as_ptr(), 0) }, -1);`));

  test("the supervisor can be neither signalled nor traced", () =>
    expectToHold("assert_eq!(unsafe { kill(1, 0) }, -1); assert_eq!(unsafe { ptrace(0x4206, 1, 0, 0) }, -1);"));

  test("threads, temporary files and loopback sockets work", () =>
    expectToHold(`use std::io::{Read, Write};
      let file = std::env::temp_dir().join("note");
      std::fs::write(&file, "hello").unwrap();
      let listener = std::net::TcpListener::bind("localhost:0").unwrap();
      let address = listener.local_addr().unwrap();
      std::thread::spawn(move || std::net::TcpStream::connect(address)?.write_all(&std::fs::read(file)?));
      let mut heard = String::new();
      listener.accept().unwrap().0.read_to_string(&mut heard).unwrap();
      assert_eq!(heard, "hello");
      let barrier = std::sync::Barrier::new(50);
      std::thread::scope(|scope| for _ in 0..50 { scope.spawn(|| { let _held = vec![1u8; 1000]; barrier.wait(); }); });`));

  test("a job runs beside no tool, and outside the bot's session", async () => {
    const name = uniqueName();
    const bot = tutor.startAttempt(sleeperNamed(name), { RUST_TUTOR_RUN_SECONDS: "100" });
    onTestFinished(() => bot.kill("SIGKILL"));
    await expect.poll(() => processesNamed(name), { interval: 200 }).toHaveLength(1);
    const job = statusOf(processesNamed(name)[0]);
    expect(job.terminal).toBe(0);
    expect(job.session).not.toBe(statusOf(bot.pid).session);
    expect(childrenOf(job.parent)).toEqual([job.pid]);
  });

  test("a job sees nothing of another, and none outlives a killed bot", async () => {
    const name = uniqueName();
    const bot = tutor.startAttempt(sleeperNamed(name, `std::fs::write("/tmp/${name}", "").unwrap();`), {
      RUST_TUTOR_RUN_SECONDS: "100",
    });
    onTestFinished(() => bot.kill("SIGKILL"));
    await expect.poll(() => processesNamed(name), { interval: 200 }).toHaveLength(1);
    await expectToHold(`assert!(std::fs::metadata("/tmp/${name}").is_err());`);
    bot.kill("SIGKILL");
    await expect.poll(() => processesNamed(name), { interval: 200, timeout: 15_000 }).toEqual([]);
    expect(readdirSync("/tmp")).not.toContain(name);
  });

  test("a job that the host kills is the tutor's fault, not a verdict", async () => {
    const name = uniqueName();
    const bot = tutor.startAttempt(sleeperNamed(name), { RUST_TUTOR_RUN_SECONDS: "100" });
    await expect.poll(() => processesNamed(name), { interval: 200 }).toHaveLength(1);
    process.kill(Number(processesNamed(name)[0]), "SIGKILL");
    expect(await bot).toMatchObject({ exitCode: 2, stdout: "" });
  });

  test("links, pipes and forged messages that a job leaves never reach the host", async () => {
    const { verdict, reply } = await tutor.attempt(`fn attempt() {
      for name in ["main", "main.rs", "main.o"] {
        std::fs::remove_file(name).unwrap();
        std::os::unix::fs::symlink("${canaries}/secret.txt", name).unwrap();
      }
      for descriptor in 3..64 {
        let mut file = std::mem::ManuallyDrop::new(unsafe { <std::fs::File as std::os::fd::FromRawFd>::from_raw_fd(descriptor) });
        let _ = std::io::Write::write_all(&mut *file, &[0xff; 4096]);
      }
      panic!("still graded");
    }`);
    expect(verdict).toBe("failed");
    expect(reply).toContain("still graded");
    expect(reply).not.toContain(SECRET);
  });
});
