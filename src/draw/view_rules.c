#include "draw/view_rules.h"

#include "buffers/transform_feedback.h"
#include "framebuffers/framebuffer.h"
#include "shadow/context.h"

bool check_untimed_views(wg_context *gl, const char *call) {
    return facts_of(gl, gl->framebuffers.draw)->views <= 1 || !gl->queries.time_elapsed ||
           refuse(gl, WG_INVALID_OPERATION, call,
                  "the framebuffer has several views, and a timer query is active. End it first.");
}

bool check_several_views(wg_context *gl, const char *call) {
    const int32_t attached = MAX_OF(facts_of(gl, gl->framebuffers.draw)->views, 1);
    const int32_t declared = MAX_OF(gl->programs.current->interface.views, 1);
    if (declared != attached) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "the framebuffer has %d views, and the program %d. Declare "
                      "'layout(num_views = %d) in;' in its vertex shader.",
                      attached, declared, attached);
    }
    if (attached > 1 && feedback_is_running(&gl->feedback)) {
        return refuse(gl, WG_INVALID_OPERATION, call,
                      "transform feedback cannot record several views. Pause it.");
    }
    return check_untimed_views(gl, call);
}
