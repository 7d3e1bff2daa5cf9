// One confined command: started, then watched until it ends or passes a limit.
#pragma once
#include <stdbool.h>
#include <sys/types.h>

#include "protocol.h"

enum { OUT, ERR, REPORT, STREAMS };

typedef struct {
  long long memory_bytes, threads, output_bytes;
  bool stop_at_output_limit, merge_errors;
  Field greeting; // Waits on descriptor 3, where the command may also write a report.
  Field last_words; // Unless empty, the command has succeeded once it prints this on standard error.
  char **environment, **arguments;
} Spec;

typedef struct {
  Spec spec;
  pid_t pid;
  int streams[STREAMS];
  int start_error; // Carries text only if the command could not be started.
} Command;

Command start_command(Spec spec);
// Sends the host the ending, the exit code or signal, and the three streams.
void finish_command(Command *command, long long timeout_ms, long long scratch_bytes);
// Ends a command of which nothing is wanted.
void drop_command(Command *command);
