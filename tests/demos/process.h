// Running other programs. Check ends any that a failed test leaves behind.

#ifndef PROCESS_H
#define PROCESS_H

#include <stdio.h>
#include <sys/types.h>

typedef struct process {
    pid_t id;
    FILE *stream; // its standard output and standard error
    char output[8192];
} process;

// Starts a shell command.
__attribute__((format(printf, 2, 3))) void start_process(process *child, const char *format, ...);

// Waits for the end, fills `output`, and fails the test unless the exit status is this one.
void expect_exit(process *child, int expected);

// Fails the test if the process has ended.
void expect_running(process *child);

#endif
