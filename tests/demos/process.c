#include "process.h"

#include <check.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

void start_process(process *child, const char *format, ...) {
    char command[1024] = "exec ";
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(command + 5, sizeof command - 5, format, arguments);
    va_end(arguments);

    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    child->id = fork();
    ck_assert_int_ge(child->id, 0);
    if (child->id == 0) {
        dup2(ends[1], STDOUT_FILENO);
        dup2(ends[1], STDERR_FILENO);
        execlp("sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }

    close(ends[1]);
    child->stream = fdopen(ends[0], "r");
}

static void read_output(process *child) {
    child->output[fread(child->output, 1, sizeof child->output - 1, child->stream)] = '\0';
    (void)fclose(child->stream);
}

void expect_exit(process *child, int expected) {
    read_output(child);

    int status;
    ck_assert_int_eq(waitpid(child->id, &status, 0), child->id);
    ck_assert_msg(WIFEXITED(status) && WEXITSTATUS(status) == expected,
                  "wait status %#x, not exit status %d: %.2000s", status, expected, child->output);
}

void expect_running(process *child) {
    if (waitpid(child->id, NULL, WNOHANG) == 0) return;

    read_output(child);
    ck_abort_msg("the program ended early: %.2000s", child->output);
}
