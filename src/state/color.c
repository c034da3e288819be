#include "state/color.h"

#include <math.h>

#include "shadow/audit.h"
#include "shadow/context.h"

color4 color_to_store(const wg_context *gl, color4 color) {
    const bool clamps =
        !has(gl, WEBGL2 | WITH(WEBGL_color_buffer_float) | WITH(EXT_color_buffer_half_float));

    for (int channel = 0; channel < 4; channel++) {
        if (clamps || isnan(color.at[channel]))
            color.at[channel] = clamp_to_unit(color.at[channel]);
    }
    return color;
}

bool colors_equal(const color4 *a, const color4 *b) {
    return a->at[0] == b->at[0] && a->at[1] == b->at[1] && a->at[2] == b->at[2] &&
           a->at[3] == b->at[3];
}

void audit_color(audit *report, GLenum pname, const color4 *shadow) {
    color4 native = {{0}};
    report->driver->GetFloatv(pname, native.at);

    for (int channel = 0; channel < 4; channel++) {
        // Adreno clamps the blend colour, as ES 2.0 did.
        const float value = shadow->at[channel];
        if (native.at[channel] == value || native.at[channel] == clamp_to_unit(value)) continue;

        audit_equal(report, value, native.at[channel], "%s[%d]", NAME(pname), channel);
    }
}
