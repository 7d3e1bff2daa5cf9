// Runs `main` on a thread of its own. Without /proc, Rust cannot find the first thread's stack,
// and would report its overflow as a bare segmentation fault.
#include <pthread.h>
#include <stdlib.h>

int __real_main(int count, char **arguments);

static int saved_count;

static void *run(void *arguments) { exit(__real_main(saved_count, arguments)); }

int __wrap_main(int count, char **arguments) {
  pthread_t thread;
  saved_count = count;
  if (pthread_create(&thread, NULL, run, arguments)) abort();
  return pthread_join(thread, NULL);
}
