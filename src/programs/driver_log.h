// What a driver says about a shader or a program. webgles has found them valid, so a word from the
// driver means a limit of the device or a fault of webgles.

#ifndef DRIVER_LOG_H
#define DRIVER_LOG_H

#include "base/base.h"

typedef enum log_subject {
    OF_SHADER,
    OF_PROGRAM
} log_subject;

// Sets `log` to NULL if the driver has no complaint. Otherwise to a string to free: `own_log`,
// which may be NULL, what the complaint means, and the complaint in the page's names. False without
// memory.
bool read_driver_log(const wg_context *gl, GLuint native, log_subject subject, bool accepted,
                     const char *own_log, char **log);

#endif
