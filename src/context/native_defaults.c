// OpenGL ES's default state, which a host that shares a native context can count on.

#include "context/context.h"
#include "context/lifecycle.h"

// Switches that WebGL lacks, with their defaults.
static const struct {
    GLenum name;
    uint8_t count;
    uint8_t core_in; // the ES version, or 0
    bool enabled;
    const char *native_names;
} foreign_switches[] = {
    {GL_SAMPLE_MASK, 1, 31, false, ""},
    {GL_SAMPLE_SHADING, 1, 32, false, "OES_sample_shading"},
    {GL_CLIP_DISTANCE0, 8, 0, false, "EXT_clip_cull_distance APPLE_clip_distance"},
    {GL_FRAMEBUFFER_SRGB, 1, 0, true, "EXT_sRGB_write_control"},
    {GL_MULTISAMPLE, 1, 0, true, "EXT_multisample_compatibility"},
    {GL_SAMPLE_ALPHA_TO_ONE, 1, 0, false, "EXT_multisample_compatibility"},
};

void reset_state_beyond_webgl(wg_context *gl) {
    // No host can have touched a context of webgles's own.
    if (gl->native.kind != WG_NATIVE_ADOPT) return;

    const int version = gl->driver.device.es_version;
    for (size_t row = 0; row < COUNT_OF(foreign_switches); row++) {
        const bool is_core =
            foreign_switches[row].core_in && version >= foreign_switches[row].core_in;
        if (!is_core && !driver_has_any(&gl->driver, foreign_switches[row].native_names)) continue;

        for (unsigned index = 0; index < foreign_switches[row].count; index++) {
            send_capability(foreign_switches[row].name + index, foreign_switches[row].enabled);
        }
    }

    if (driver_has(&gl->driver, "ANGLE_pack_reverse_row_order")) {
        glPixelStorei(GL_PACK_REVERSE_ROW_ORDER_ANGLE, GL_FALSE);
    }
    if (driver_has(&gl->driver, "NV_polygon_mode")) glPolygonModeNV(GL_FRONT_AND_BACK, GL_FILL);
}

static void unbind_objects(const wg_context *gl) {
    static const GLenum buffer_targets[] = {
        GL_ARRAY_BUFFER,        GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER,
        GL_PIXEL_PACK_BUFFER,   GL_UNIFORM_BUFFER,   GL_TRANSFORM_FEEDBACK_BUFFER,
        GL_PIXEL_UNPACK_BUFFER,
    };
    static const GLenum texture_targets[] = {GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D,
                                             GL_TEXTURE_2D_ARRAY};

    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
    glUseProgram(0);
    glBindVertexArray(0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glBindRenderbuffer(GL_RENDERBUFFER, 0);

    for (int index = 0; index < gl->limits.uniform_bindings; index++) {
        glBindBufferBase(GL_UNIFORM_BUFFER, index, 0);
    }
    for (size_t target = 0; target < COUNT_OF(buffer_targets); target++) {
        glBindBuffer(buffer_targets[target], 0);
    }
    for (int index = 0; index < gl->limits.vertex_attributes; index++) {
        glVertexAttrib4f(index, 0, 0, 0, 1);
    }

    // Downward, so that unit 0 is left active.
    for (int unit = gl->limits.texture_units - 1; unit >= 0; unit--) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindSampler(unit, 0);
        for (size_t target = 0; target < COUNT_OF(texture_targets); target++) {
            glBindTexture(texture_targets[target], 0);
        }
    }
}

static void reset_pixel_store(void) {
    static const GLenum zero_by_default[] = {
        GL_PACK_ROW_LENGTH,     GL_PACK_SKIP_PIXELS,   GL_PACK_SKIP_ROWS,   GL_UNPACK_ROW_LENGTH,
        GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES,
    };

    glPixelStorei(GL_PACK_ALIGNMENT, 4);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    for (size_t index = 0; index < COUNT_OF(zero_by_default); index++) {
        glPixelStorei(zero_by_default[index], 0);
    }
}

// The viewport and the scissor box have no default but a window's size, which the host knows.
static void reset_fixed_function(const wg_context *gl) {
    const feature_set native = gl->extensions.native | BOTH;
#define X(field, name, needs, changes)                                                             \
    if (native & (needs)) send_capability(WG_##name, WG_##name == GL_DITHER);
    CAPABILITY_TABLE(X)
#undef X

    glDisable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    glDisable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ZERO);
    glBlendEquation(GL_FUNC_ADD);
    glBlendColor(0, 0, 0, 0);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);

    glStencilFunc(GL_ALWAYS, 0, UINT32_MAX);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glStencilMask(UINT32_MAX);
    glClearStencil(0);

    glDepthFunc(GL_LESS);
    glDepthMask(GL_TRUE);
    glDepthRangef(0, 1);
    glClearDepthf(1);
    glPolygonOffset(0, 0);

    glClearColor(0, 0, 0, 0);
    glCullFace(GL_BACK);
    glFrontFace(GL_CCW);
    glLineWidth(1);
    glSampleCoverage(1, GL_FALSE);
    glHint(GL_GENERATE_MIPMAP_HINT, GL_DONT_CARE);
    glHint(GL_FRAGMENT_SHADER_DERIVATIVE_HINT, GL_DONT_CARE);
    if (native & WITH(EXT_clip_control)) glClipControlEXT(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
}

void reset_native_state(wg_context *gl) {
    unbind_objects(gl);
    reset_pixel_store();
    reset_fixed_function(gl);
}
