#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

#include "command.h"
#include "seccomp.h"

enum { REPORT_FD = 3, OPEN_FILES = 256, STACK_BYTES = 8 << 20 };

static void limit(int resource, rlim_t most) {
  struct rlimit value;
  if (getrlimit(resource, &value)) fail("getrlimit");
  value.rlim_cur = value.rlim_max = most < value.rlim_max ? most : value.rlim_max;
  if (setrlimit(resource, &value)) fail("setrlimit");
}

static _Noreturn void become(Spec spec, int out, int err, int report, int start_error) {
  // Until the last moment, failures go to the supervisor, so that they never pass for the command's own.
  dup2(start_error, STDERR_FILENO);
  int nothing = open("/dev/null", O_RDONLY | O_CLOEXEC);
  if (nothing < 0 || dup2(nothing, STDIN_FILENO) < 0 || dup2(out, STDOUT_FILENO) < 0) fail("dup2");
  if (dup2(report, REPORT_FD) < 0 || setpgid(0, 0)) fail("setpgid");
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  signal(SIGPIPE, SIG_DFL);

  limit(RLIMIT_AS, spec.memory_bytes);
  limit(RLIMIT_NPROC, spec.threads + 1); // The supervisor counts too.
  limit(RLIMIT_NOFILE, OPEN_FILES);
  limit(RLIMIT_STACK, STACK_BYTES);
  limit(RLIMIT_MEMLOCK, 0);
  limit(RLIMIT_CORE, 1); // Unlike 0, this also keeps a dump from the host's crash handler.
  install_seccomp_filter();

  dup2(err, STDERR_FILENO);
  execve(spec.arguments[0], spec.arguments, spec.environment);
  dup2(start_error, STDERR_FILENO);
  fail(spec.arguments[0]);
}

Command start_command(Spec spec) {
  int out[2], err[2], report[2], start_error[2];
  if (pipe2(out, O_CLOEXEC) || pipe2(err, O_CLOEXEC) || pipe2(start_error, O_CLOEXEC)) fail("pipe");
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, report)) fail("socketpair");
  write_all(report[0], spec.greeting.bytes, spec.greeting.length);

  pid_t pid = fork();
  if (pid < 0) fail("fork");
  if (pid == 0) become(spec, out[1], spec.merge_errors ? out[1] : err[1], report[1], start_error[1]);
  setpgid(pid, pid); // Here too, so that the group can be ended before the child has run.

  close(out[1]), close(err[1]), close(report[1]), close(start_error[1]);
  return (Command){spec, pid, {out[0], err[0], report[0]}, start_error[0]};
}
