// Makes allocations fail: the library's own, through the linker's --wrap, and the driver's, through
// the entry points that later contexts get. For one thread.

#ifndef INJECT_H
#define INJECT_H

#include <stdbool.h>
#include <stddef.h>

typedef enum fault_source {
    FAULT_LIBRARY,
    FAULT_DRIVER,
    FAULT_SOURCE_COUNT
} fault_source;

// Hooks the driver's allocating calls, and chooses whose allocations an attempt may fail.
void inject_faults_into(fault_source source);

// A call is attempted again and again. Each attempt fails the first allocation that no earlier
// attempt of this call has failed, so every one fails in turn although some outlive an attempt.
void begin_call(void);
void begin_attempt(void);

// Whether an allocation failed since begin_attempt. None fails after it.
bool end_attempt(void);

// Makes a failing driver let go of a buffer's or renderbuffer's old storage, as Mesa does.
void make_driver_drop_old_storage(void);

// The library's blocks of memory that are not yet freed.
long live_blocks(void);

// The objects with storage or code that the current native context has.
int live_native_objects(void);

#endif
