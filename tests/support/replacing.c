// The library asks for each call through libepoxy's pointer to eglGetProcAddress.

#include "replacing.h"

#include <dlfcn.h>
#include <epoxy/egl.h>
#include <stdlib.h>
#include <string.h>

#include "shadow/context.h"

static struct {
    const char *name;
    any_call call;
} replacements[64];
static size_t replacement_count;

driver *driver_of(wg_context *gl) {
    return &gl->driver;
}

// Not through libepoxy, whose first call would overwrite the hook.
any_call find_real_call(const char *name) {
    static PFNEGLGETPROCADDRESSPROC get_address;
    if (!get_address) {
        *(void **)&get_address = dlsym(dlopen("libEGL.so.1", RTLD_LAZY), "eglGetProcAddress");
    }
    return get_address(name);
}

static any_call find_replaced_call(const char *name) {
    for (size_t index = replacement_count; index-- > 0;) {
        if (strcmp(replacements[index].name, name) == 0) return replacements[index].call;
    }
    return find_real_call(name);
}

void replace_any_call(const char *name, any_call call) {
    if (replacement_count == COUNT_OF(replacements)) abort();

    replacements[replacement_count].name = name;
    replacements[replacement_count++].call = call;
    epoxy_eglGetProcAddress = find_replaced_call;
}

void stop_replacing_calls(void) {
    replacement_count = 0;
}
