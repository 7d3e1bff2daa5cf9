#define _GNU_SOURCE
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/statfs.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "command.h"

enum { TICK_MS = 20, MOST_FILES = 4096, REPORT_BYTES = 1 << 20, GREEDY_AFTER_MS = 500 };

static long long read_clock_ms(clockid_t clock) {
  struct timespec now = {0};
  clock_gettime(clock, &now);
  return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

// Empty files cost kernel memory that the size of a tmpfs does not count, and old bubblewraps set no size.
static bool scratch_overflows(long long scratch_bytes) {
  struct statfs usage;
  if (statfs("/tmp", &usage)) fail("statfs");
  return usage.f_files - usage.f_ffree > MOST_FILES ||
         (long long)(usage.f_blocks - usage.f_bfree) * usage.f_bsize > scratch_bytes;
}

// Dozens of spinning threads would otherwise crowd out other people's jobs until the time limit.
static void demote_if_greedy(pid_t pid, long long elapsed_ms) {
  clockid_t clock;
  if (clock_getcpuclockid(pid, &clock)) return;
  long long used_ms = read_clock_ms(clock);
  if (used_ms > GREEDY_AFTER_MS && used_ms * 4 > elapsed_ms * 5) setpriority(PRIO_PGRP, pid, 19);
}

// Reads what is there and keeps what fits in `room`. Returns false if some did not.
static bool collect(struct pollfd *stream, Field *kept, long long room) {
  static char chunk[1 << 16];
  ssize_t got = read(stream->fd, chunk, sizeof chunk);
  if (got <= 0) {
    close(stream->fd);
    stream->fd = -1;
    return true;
  }
  size_t taken = got < room ? got : room;
  if (!(kept->bytes = realloc(kept->bytes, kept->length + taken + 1))) fail("realloc");
  memcpy(kept->bytes + kept->length, chunk, taken);
  kept->length += taken;
  return got <= room;
}

static bool collect_ready(const Spec *spec, struct pollfd *streams, Field *kept) {
  bool fitted = true;
  for (int stream = 0; stream < STREAMS; stream++) {
    if (streams[stream].fd < 0 || !streams[stream].revents) continue;
    long long room = stream == REPORT ? REPORT_BYTES - kept[REPORT].length
                                      : spec->output_bytes - kept[OUT].length - kept[ERR].length;
    fitted &= collect(&streams[stream], &kept[stream], room);
  }
  return fitted || !spec->stop_at_output_limit;
}

static bool has_said_last_words(const Spec *spec, Field errors) {
  Field words = spec->last_words;
  return words.length && errors.length && memmem(errors.bytes, errors.length, words.bytes, words.length);
}

static void end_command(const Command *command) {
  kill(-command->pid, SIGKILL);
  while (waitpid(-command->pid, NULL, 0) > 0) continue;
}

void drop_command(Command *command) {
  end_command(command);
  for (int stream = 0; stream < STREAMS; stream++) close(command->streams[stream]);
  close(command->start_error);
}

static int watch_children(void) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGCHLD);
  sigprocmask(SIG_BLOCK, &signals, NULL);
  int fd = signalfd(-1, &signals, SFD_CLOEXEC);
  if (fd < 0) fail("signalfd");
  return fd;
}

void finish_command(Command *command, long long timeout_ms, long long scratch_bytes) {
  enum { HOST = STREAMS, CHILDREN, WATCHED };
  struct pollfd watched[WATCHED] = {[HOST] = {STDIN_FILENO, POLLRDHUP, 0}, [CHILDREN] = {watch_children(), POLLIN, 0}};
  for (int stream = 0; stream < STREAMS; stream++) watched[stream] = (struct pollfd){command->streams[stream], POLLIN, 0};

  Field kept[STREAMS] = {0};
  const char *limit_hit = NULL;
  int status = 0;
  bool done_early = false;
  long long started_ms = read_clock_ms(CLOCK_MONOTONIC);
  while (!limit_hit && !done_early && waitpid(command->pid, &status, WNOHANG) == 0) {
    long long elapsed_ms = read_clock_ms(CLOCK_MONOTONIC) - started_ms;
    demote_if_greedy(command->pid, elapsed_ms);
    if (elapsed_ms >= timeout_ms) limit_hit = "timeout";
    else if (scratch_overflows(scratch_bytes)) limit_hit = "scratch-limit";
    else if (poll(watched, WATCHED, TICK_MS) > 0) {
      struct signalfd_siginfo ignored;
      if (watched[HOST].revents) _exit(0);
      if (watched[CHILDREN].revents && read(watched[CHILDREN].fd, &ignored, sizeof ignored) < 0) fail("read");
      if (!collect_ready(&command->spec, watched, kept)) limit_hit = "output-limit";
      else done_early = has_said_last_words(&command->spec, kept[ERR]);
    }
  }

  // The kernel takes a while to clear a compiler away, and the next command need not wait for that.
  if (done_early) kill(-command->pid, SIGKILL);
  else end_command(command);
  while (poll(watched, STREAMS, 0) > 0) {
    if (!collect_ready(&command->spec, watched, kept) && !limit_hit) limit_hit = "output-limit";
  }
  for (int index = 0; index < WATCHED; index++) {
    if (index != HOST && watched[index].fd >= 0) close(watched[index].fd);
  }

  char problem[512], code[16];
  ssize_t problem_length = read(command->start_error, problem, sizeof problem);
  close(command->start_error);
  const char *ending = limit_hit ? limit_hit : WIFSIGNALED(status) ? "signalled" : "exited";
  if (problem_length > 0) ending = "not-started", kept[ERR] = (Field){problem, problem_length};
  snprintf(code, sizeof code, "%d", WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status));
  send_message((Field[]){{(char *)ending, strlen(ending)}, {code, strlen(code)}, kept[OUT], kept[ERR], kept[REPORT]}, 5);
}
