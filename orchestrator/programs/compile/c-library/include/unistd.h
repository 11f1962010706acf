#ifndef RVSWEEP_UNISTD_H
#define RVSWEEP_UNISTD_H

#include <stddef.h>

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

typedef __PTRDIFF_TYPE__ ssize_t;

ssize_t read(int descriptor, void *bytes, size_t size);
ssize_t write(int descriptor, const void *bytes, size_t size);
void _exit(int status) __attribute__((noreturn));

#endif
