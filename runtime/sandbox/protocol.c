#include "protocol.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

_Noreturn void fail(const char *what) {
  perror(what);
  _exit(1);
}

static void read_all(void *into, size_t length) {
  for (size_t done = 0; done < length;) {
    ssize_t got = read(STDIN_FILENO, (char *)into + done, length - done);
    if (got <= 0) _exit(0);
    done += got;
  }
}

void write_all(int fd, const void *bytes, size_t length) {
  for (size_t done = 0; done < length;) {
    ssize_t put = write(fd, (const char *)bytes + done, length - done);
    if (put < 0) fail("write");
    done += put;
  }
}

// Messages are never freed: a supervisor serves one job.
Message receive_message(void) {
  Message message;
  read_all(&message.count, sizeof message.count);
  message.fields = calloc(message.count, sizeof(Field));
  if (!message.fields) fail("calloc");
  for (Field *field = message.fields; field < message.fields + message.count; field++) {
    read_all(&field->length, sizeof field->length);
    field->bytes = calloc((size_t)field->length + 1, 1);
    if (!field->bytes) fail("calloc");
    read_all(field->bytes, field->length);
  }
  return message;
}

void send_message(const Field *fields, uint32_t count) {
  fwrite(&count, sizeof count, 1, stdout);
  for (const Field *field = fields; field < fields + count; field++) {
    fwrite(&field->length, sizeof field->length, 1, stdout);
    fwrite(field->bytes, 1, field->length, stdout);
  }
  if (fflush(stdout) != 0) _exit(0);
}
