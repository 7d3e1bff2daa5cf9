// Process 1 of a sandbox. It writes files and runs commands as the host asks over standard input.
// Nothing inside can signal or trace it, and when it exits the kernel ends all that is left.
// src/sandbox/sandbox.ts is the other end.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "command.h"

enum { MOST_HELD = 2 };

typedef struct {
  char *path;
  Command command;
} Held;

static Command current;
static Held held[MOST_HELD];
static int held_count;

static bool become_user(uid_t id) { return setresgid(id, id, id) == 0 && setresuid(id, id, id) == 0; }

// The thread limit does not bind root and is counted per user, so each job takes an id of its own.
static void leave_root(long long job) {
  if (setgroups(0, NULL) && errno != EPERM) fail("setgroups");
  // The second range serves containers that map only 65,536 ids.
  if (!become_user(0x70000000 + job) && !become_user(61184 + job % 4096)) fail("setresuid");
}

static void make_parents(char *path) {
  for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
    *slash = 0;
    if (mkdir(path, 0755) && errno != EEXIST) fail(path);
    *slash = '/';
  }
}

// write <path> <content>
static void write_file(Field *fields) {
  make_parents(fields[1].bytes);
  unlink(fields[1].bytes);
  int fd = open(fields[1].bytes, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0644);
  if (fd < 0) fail(fields[1].bytes);
  write_all(fd, fields[2].bytes, fields[2].length);
  close(fd);
}

static char **strings(Field *fields, uint32_t count) {
  char **list = calloc(count + 1, sizeof *list);
  if (!list) fail("calloc");
  for (uint32_t index = 0; index < count; index++) list[index] = fields[index].bytes;
  return list;
}

// <memory> <threads> <output> <stop at output limit> <merge errors> <greeting> <last words> <n> <n variables> <arguments>
static Spec read_spec(Field *fields, uint32_t count) {
  uint32_t variables = atoi(fields[7].bytes);
  return (Spec){
      .memory_bytes = atoll(fields[0].bytes),
      .threads = atoll(fields[1].bytes),
      .output_bytes = atoll(fields[2].bytes),
      .stop_at_output_limit = atoi(fields[3].bytes),
      .merge_errors = atoi(fields[4].bytes),
      .greeting = fields[5],
      .last_words = fields[6],
      .environment = strings(fields + 8, variables),
      .arguments = strings(fields + 8 + variables, count - 8 - variables),
  };
}

// start <spec>
static void start(Field *fields, uint32_t count) {
  // Whatever is still on its way out would count against the thread limit.
  if (held_count == 0) {
    kill(-1, SIGKILL);
    while (wait(NULL) > 0) continue;
  }
  current = start_command(read_spec(fields + 1, count - 1));
}

// hold <path> <spec>: the command gets as far as reading that file, and waits there until it is fed.
static void hold(Field *fields, uint32_t count) {
  unlink(fields[1].bytes);
  if (held_count == MOST_HELD || mkfifo(fields[1].bytes, 0600)) fail("hold");
  held[held_count++] = (Held){fields[1].bytes, start_command(read_spec(fields + 2, count - 2))};
}

static Command take_held(const char *path) {
  for (Held *one = held; one < held + held_count; one++) {
    if (strcmp(one->path, path)) continue;
    Command command = one->command;
    *one = held[--held_count];
    return command;
  }
  fail(path);
}

// drop <path>
static void drop(Field *fields) {
  Command command = take_held(fields[1].bytes);
  drop_command(&command);
  unlink(fields[1].bytes);
}

static bool current_has_ended(void) {
  siginfo_t info = {0};
  return waitid(P_PID, current.pid, &info, WEXITED | WNOHANG | WNOWAIT) || info.si_pid;
}

// feed <path> <content>
static void feed(Field *fields) {
  current = take_held(fields[1].bytes);
  int fd;
  while ((fd = open(fields[1].bytes, O_WRONLY | O_NONBLOCK | O_CLOEXEC)) < 0) {
    if (errno != ENXIO) fail(fields[1].bytes);
    if (current_has_ended()) return;
    usleep(500);
  }
  fcntl(fd, F_SETFL, 0);
  write_file(fields); // Whoever opens the path again finds an ordinary file.
  write_all(fd, fields[2].bytes, fields[2].length);
  close(fd);
}

int main(void) {
  signal(SIGPIPE, SIG_IGN);
  // begin <job number> <scratch bytes> <niceness>
  Message opening = receive_message();
  if (getuid() == 0) leave_root(atoll(opening.fields[1].bytes));
  long long scratch_bytes = atoll(opening.fields[2].bytes);
  setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + atoi(opening.fields[3].bytes));
  if (prctl(PR_SET_DUMPABLE, 0)) fail("prctl");
  // Occupies descriptor 3, so that no pipe lands where a command's report goes.
  if (dup3(STDIN_FILENO, 3, O_CLOEXEC) < 0) fail("dup3");

  for (;;) {
    Message message = receive_message();
    const char *verb = message.fields[0].bytes;
    if (!strcmp(verb, "write")) write_file(message.fields);
    else if (!strcmp(verb, "hold")) hold(message.fields, message.count);
    else if (!strcmp(verb, "feed")) feed(message.fields);
    else if (!strcmp(verb, "drop")) drop(message.fields);
    else if (!strcmp(verb, "start")) start(message.fields, message.count);
    else if (!strcmp(verb, "finish")) finish_command(&current, atoll(message.fields[1].bytes), scratch_bytes);
    else fail(verb);
  }
}
