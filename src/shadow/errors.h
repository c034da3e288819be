// WebGL's error flags, and the sentences that go with them.

#ifndef ERRORS_H
#define ERRORS_H

#include "base/enum_names.h"
#include "base/failure.h"

typedef struct error_state {
    uint64_t queue;      // one byte for each raised flag, oldest lowest
    GLenum driver_error; // the first error of the driver's own, which the audit reports
} error_state;

// Sets `error` and tells the host "call: sentence". `call` is the public function's __func__. The
// sentence names the argument and the mend, and ends with a full stop. Does nothing on a lost
// context, so a check needs no case for one.
COLD PRINTF_LIKE(4) void report_error(wg_context *gl, wg_enum error, const char *call,
                                      const char *pattern, ...);

// report_error as a false value, so that a check reads `return refuse(...)`.
#define refuse(...) (report_error(__VA_ARGS__), refused())

static inline bool refused(void) {
    return false;
}

// INVALID_ENUM: "call: `argument` cannot be VALUE. Use `choices`."
#define refuse_enum(gl, call, argument, value, choices)                                            \
    refuse(gl, WG_INVALID_ENUM, call, "%s cannot be %s. Use %s.", argument, NAME(value), choices)

#define refuse_memory(gl, call)                                                                    \
    refuse(gl, WG_OUT_OF_MEMORY, call, "there is not enough memory. Delete unused objects.")

// Refuses a call that needs one of `needs`, and says how to get it.
COLD bool refuse_feature(wg_context *gl, const char *call, feature_set needs);

// Tells the host about a legal call that is probably a mistake.
COLD PRINTF_LIKE(3) void warn_host(wg_context *gl, const char *call, const char *pattern, ...);

// Sets a flag even on a lost context, and tells the host.
void raise_error(wg_context *gl, wg_enum error, const char *call, const char *sentence);

// Call when the driver has failed at something legal, which a reset would explain. It is safe in
// the middle of a call, as the objects stay: after a reset, errors are dropped from here on, and
// the context is lost as soon as the page asks getError or isContextLost.
COLD void suspect_reset(wg_context *gl);

// Brackets a native call that allocates, the one case where the driver's error decides. The second
// refuses the call if the driver did.
void begin_driver_allocation(wg_context *gl);
bool end_driver_allocation(wg_context *gl, const char *call);

// Moves the driver's pending errors into driver_error.
void collect_driver_errors(wg_context *gl);

// Drains the driver's errors without holding them against webgles.
void drop_hosts_errors(wg_context *gl);

#endif
