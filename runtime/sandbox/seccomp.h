#pragma once

// Confines this process, for good, to the system calls that compilers and lessons need.
void install_seccomp_filter(void);
