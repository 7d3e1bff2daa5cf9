#define _GNU_SOURCE
#include "seccomp.h"

#include <errno.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <signal.h>
#include <stddef.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>

#include "protocol.h"

#if defined(__x86_64__)
#define NATIVE_ARCH AUDIT_ARCH_X86_64
#elif defined(__aarch64__)
#define NATIVE_ARCH AUDIT_ARCH_AARCH64
#else
#error "The sandbox supports x86-64 and AArch64."
#endif

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define UNLESS(value, skip) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, (value), 0, (skip))
#define PERMIT BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)
#define KILL BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_KILL_PROCESS)
#define REFUSE(error) BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | (error))
#define ALLOW(call) UNLESS(SYS_##call, 1), PERMIT
// Allows the call only when the masked bits of its first argument have this value.
#define ALLOW_IF(call, mask, value)                                                                 \
  UNLESS(SYS_##call, 5), LOAD(args[0]), BPF_STMT(BPF_ALU | BPF_AND | BPF_K, (mask)), UNLESS(value, 1), \
      PERMIT, LOAD(nr)
#define DENY(call) UNLESS(SYS_##call, 1), REFUSE(EPERM)

#define NAMESPACES                                                                             \
  (CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWNET | CLONE_NEWPID | CLONE_NEWIPC | CLONE_NEWUTS | \
   CLONE_NEWCGROUP)

static struct sock_filter filter[] = {
    LOAD(arch), BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, NATIVE_ARCH, 1, 0), KILL, LOAD(nr),

    // Memory. With no memfd or shared segment, all of it counts against the address space.
    ALLOW(brk), ALLOW(mmap), ALLOW(munmap), ALLOW(mremap), ALLOW(mprotect), ALLOW(madvise), ALLOW(msync),

    // Files and descriptors.
    ALLOW(read), ALLOW(write), ALLOW(readv), ALLOW(writev), ALLOW(pread64), ALLOW(pwrite64), ALLOW(preadv),
    ALLOW(pwritev), ALLOW(openat), ALLOW(close), ALLOW(lseek), ALLOW(fstat), ALLOW(newfstatat), ALLOW(statx),
    ALLOW(statfs), ALLOW(fstatfs), ALLOW(getdents64), ALLOW(readlinkat), ALLOW(faccessat), ALLOW(getcwd),
    ALLOW(chdir), ALLOW(fchdir), ALLOW(mkdirat), ALLOW(unlinkat), ALLOW(renameat), ALLOW(renameat2), ALLOW(linkat),
    ALLOW(symlinkat), ALLOW(fchmod), ALLOW(fchmodat), ALLOW(umask), ALLOW(utimensat), ALLOW(ftruncate),
    ALLOW(fallocate), ALLOW(fsync), ALLOW(fdatasync), ALLOW(flock), ALLOW(fcntl), ALLOW(ioctl), ALLOW(dup),
    ALLOW(dup3), ALLOW(pipe2),

    // Threads, waiting and signals.
    ALLOW(futex), ALLOW(set_tid_address), ALLOW(set_robust_list), ALLOW(rseq), ALLOW(sched_yield),
    ALLOW(sched_getaffinity), ALLOW(nanosleep), ALLOW(clock_nanosleep), ALLOW(restart_syscall), ALLOW(ppoll),
    ALLOW(pselect6), ALLOW(epoll_create1), ALLOW(epoll_ctl), ALLOW(epoll_pwait), ALLOW(eventfd2),
    ALLOW(rt_sigaction), ALLOW(rt_sigprocmask), ALLOW(rt_sigreturn), ALLOW(sigaltstack),
    ALLOW(exit), ALLOW(exit_group), ALLOW(execve),

    // Facts about itself.
    ALLOW(getpid), ALLOW(getppid), ALLOW(gettid), ALLOW(getuid), ALLOW(geteuid), ALLOW(getgid), ALLOW(getegid),
    ALLOW(capget), ALLOW(getrusage), ALLOW(getrandom), ALLOW(uname), ALLOW(clock_gettime), ALLOW(clock_getres),
    ALLOW(gettimeofday),

    // The private loopback.
    ALLOW(bind), ALLOW(listen), ALLOW(accept), ALLOW(accept4), ALLOW(connect), ALLOW(shutdown),
    ALLOW(getsockname), ALLOW(getpeername), ALLOW(getsockopt), ALLOW(setsockopt), ALLOW(sendto), ALLOW(recvfrom),
    ALLOW(sendmsg), ALLOW(recvmsg),

#if defined(__x86_64__)
    ALLOW(arch_prctl), ALLOW(open), ALLOW(stat), ALLOW(lstat), ALLOW(access), ALLOW(readlink), ALLOW(mkdir),
    ALLOW(rmdir), ALLOW(unlink), ALLOW(rename), ALLOW(link), ALLOW(symlink), ALLOW(chmod), ALLOW(dup2),
    ALLOW(pipe), ALLOW(poll), ALLOW(select), ALLOW(epoll_wait), ALLOW(pause),
#endif

    // Threads but no processes: the address-space limit is per process, so a fork would multiply it.
    ALLOW_IF(clone, CLONE_THREAD | NAMESPACES, CLONE_THREAD), DENY(clone),
    ALLOW_IF(socket, ~0u, AF_INET), ALLOW_IF(socket, ~0u, AF_INET6), ALLOW_IF(socket, ~0u, AF_UNIX), DENY(socket),
    ALLOW_IF(socketpair, ~0u, AF_UNIX), ALLOW_IF(prctl, ~0u, PR_SET_NAME), ALLOW_IF(prctl, ~0u, PR_GET_NAME),
    ALLOW_IF(prlimit64, ~0u, 0),

    // A job that sends itself SIGKILL dies of another signal, because that one means the host ended it.
    UNLESS(SYS_tgkill, 4), LOAD(args[2]), UNLESS(SIGKILL, 1), KILL, PERMIT,

    // "Not implemented" makes libraries fall back: from clone3, whose flags a filter cannot read, to clone.
    REFUSE(ENOSYS),
};

void install_seccomp_filter(void) {
  struct sock_fprog program = {sizeof filter / sizeof *filter, filter};
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) || prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program)) fail("seccomp");
}
