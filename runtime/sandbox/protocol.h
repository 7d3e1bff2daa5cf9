// Messages between the host and the supervisor: a count, then that many length-prefixed fields.
// Counts and lengths are 32-bit, little-endian.
#pragma once
#include <stddef.h>
#include <stdint.h>

typedef struct {
  char *bytes; // Always followed by a zero byte.
  uint32_t length;
} Field;

typedef struct {
  Field *fields;
  uint32_t count;
} Message;

// Exits when the host has gone, which ends the whole sandbox.
Message receive_message(void);
void send_message(const Field *fields, uint32_t count);
void write_all(int fd, const void *bytes, size_t length);
_Noreturn void fail(const char *what);
