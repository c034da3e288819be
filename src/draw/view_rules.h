// The rules of OVR_multiview2 for draws and clears.

#ifndef VIEW_RULES_H
#define VIEW_RULES_H

#include "shadow/context.h"

// No timer measures work on several views.
bool check_untimed_views(wg_context *gl, const char *call);

bool check_several_views(wg_context *gl, const char *call);

// The program has as many views as the framebuffer, and no query or feedback meets several.
static inline bool check_draw_views(wg_context *gl, const char *call) {
    return LIKELY(!has(gl, WITH(OVR_multiview2))) || check_several_views(gl, call);
}

#endif
