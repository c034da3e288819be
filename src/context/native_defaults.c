// The driver's default state, which a host that shares a native context can count on.

#include "context/lifecycle.h"
#include "shadow/context.h"
#include "state/fixed_function.h"

enum {
    NEVER = UINT8_MAX,
    IN_COMPATIBILITY_PROFILE = 1 // as a desktop version
};

// Switches that WebGL lacks, as it needs them. All but four are so by default.
// clang-format off
static const struct {
    GLenum name;
    uint8_t count;
    bool enabled;
    uint8_t in_es, on_desktop; // the version that has it
    const char *es_extensions;
} foreign_switches[] = {
    {GL_SAMPLE_MASK,               1, false, 31,    32, ""},
    {GL_SAMPLE_SHADING,            1, false, 32,    40, "OES_sample_shading"},
    {GL_CLIP_DISTANCE0,            8, false, NEVER, 30, "EXT_clip_cull_distance APPLE_clip_distance"},
    {GL_FRAMEBUFFER_SRGB,          1, true,  NEVER, 30, "EXT_sRGB_write_control"},
    {GL_MULTISAMPLE,               1, true,  NEVER, 30, "EXT_multisample_compatibility"},
    {GL_SAMPLE_ALPHA_TO_ONE,       1, false, NEVER, 30, "EXT_multisample_compatibility"},
    {GL_PROGRAM_POINT_SIZE,        1, true,  NEVER, 32, ""},
    {GL_TEXTURE_CUBE_MAP_SEAMLESS, 1, true,  NEVER, 32, ""},
    {GL_COLOR_LOGIC_OP,            1, false, NEVER, 30, ""},
    {GL_LINE_SMOOTH,               1, false, NEVER, 30, ""},
    {GL_POLYGON_SMOOTH,            1, false, NEVER, 30, ""},
    {GL_PRIMITIVE_RESTART,         1, false, NEVER, 31, ""},
    {GL_POINT_SPRITE,              1, true,  NEVER, IN_COMPATIBILITY_PROFILE, ""},
    {GL_ALPHA_TEST,                1, false, NEVER, IN_COMPATIBILITY_PROFILE, ""},
    {GL_LINE_STIPPLE,              1, false, NEVER, IN_COMPATIBILITY_PROFILE, ""},
    {GL_POLYGON_STIPPLE,           1, false, NEVER, IN_COMPATIBILITY_PROFILE, ""},
};
// clang-format on

static bool has_switch(const driver *native, size_t row) {
    const unsigned on_desktop = foreign_switches[row].on_desktop;
    if (on_desktop == IN_COMPATIBILITY_PROFILE) return native->is_compatibility_profile;
    if (native->desktop_version) return native->desktop_version >= on_desktop;

    return native->device.es_version >= foreign_switches[row].in_es ||
           driver_has_any(native, foreign_switches[row].es_extensions);
}

static void reset_desktop_state(const driver *native) {
    native->PixelStorei(GL_PACK_SWAP_BYTES, GL_FALSE);
    native->PixelStorei(GL_UNPACK_SWAP_BYTES, GL_FALSE);
    native->ProvokingVertex(GL_LAST_VERTEX_CONVENTION);
    native->PointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_UPPER_LEFT);
}

void reset_state_beyond_webgl(wg_context *gl) {
    // No host can have touched a context of webgles's own.
    const driver *native = &gl->driver;
    if (gl->native.kind != WG_NATIVE_ADOPT && !native->desktop_version) return;

    for (size_t row = 0; row < COUNT_OF(foreign_switches); row++) {
        if (!has_switch(native, row)) continue;

        for (unsigned index = 0; index < foreign_switches[row].count; index++) {
            send_capability(gl, foreign_switches[row].name + index, foreign_switches[row].enabled);
        }
    }

    if (native->desktop_version) reset_desktop_state(native);
    if (driver_has(native, "ANGLE_pack_reverse_row_order")) {
        native->PixelStorei(GL_PACK_REVERSE_ROW_ORDER_ANGLE, GL_FALSE);
    }
}

// The four that desktop OpenGL has off by default.
static void reset_desktop_switches(const wg_context *gl) {
    for (size_t row = 0; gl->driver.desktop_version && row < COUNT_OF(foreign_switches); row++) {
        const GLenum name = foreign_switches[row].name;
        const bool is_raised = foreign_switches[row].enabled && name != GL_MULTISAMPLE;
        if (is_raised && has_switch(&gl->driver, row)) gl->driver.Disable(name);
    }
}

static void unbind_objects(const wg_context *gl) {
    static const GLenum buffer_targets[] = {
        GL_ARRAY_BUFFER,        GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER,
        GL_PIXEL_PACK_BUFFER,   GL_UNIFORM_BUFFER,   GL_TRANSFORM_FEEDBACK_BUFFER,
        GL_PIXEL_UNPACK_BUFFER,
    };
    static const GLenum texture_targets[] = {GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D,
                                             GL_TEXTURE_2D_ARRAY};

    gl->driver.BindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
    gl->driver.UseProgram(0);
    gl->driver.BindVertexArray(0);
    gl->driver.BindFramebuffer(GL_FRAMEBUFFER, 0);
    gl->driver.BindRenderbuffer(GL_RENDERBUFFER, 0);

    for (int index = 0; index < gl->limits.uniform_bindings; index++) {
        gl->driver.BindBufferBase(GL_UNIFORM_BUFFER, index, 0);
    }
    for (size_t target = 0; target < COUNT_OF(buffer_targets); target++) {
        gl->driver.BindBuffer(buffer_targets[target], 0);
    }
    for (int index = 0; index < gl->limits.vertex_attributes; index++) {
        gl->driver.VertexAttrib4f(index, 0, 0, 0, 1);
    }

    // Downward, so that unit 0 is left active.
    for (int unit = gl->limits.texture_units - 1; unit >= 0; unit--) {
        gl->driver.ActiveTexture(GL_TEXTURE0 + unit);
        gl->driver.BindSampler(unit, 0);
        for (size_t target = 0; target < COUNT_OF(texture_targets); target++) {
            gl->driver.BindTexture(texture_targets[target], 0);
        }
    }
}

static void reset_pixel_store(const wg_context *gl) {
    static const GLenum zero_by_default[] = {
        GL_PACK_ROW_LENGTH,     GL_PACK_SKIP_PIXELS,   GL_PACK_SKIP_ROWS,   GL_UNPACK_ROW_LENGTH,
        GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES,
    };

    gl->driver.PixelStorei(GL_PACK_ALIGNMENT, 4);
    gl->driver.PixelStorei(GL_UNPACK_ALIGNMENT, 4);
    for (size_t index = 0; index < COUNT_OF(zero_by_default); index++) {
        gl->driver.PixelStorei(zero_by_default[index], 0);
    }
}

// The viewport and the scissor box have no default but a window's size, which the host knows.
static void reset_fixed_function(const wg_context *gl) {
    const feature_set native = gl->extensions.native | BOTH;
#define X(field, name, needs, changes)                                                             \
    if (native & (needs)) send_capability(gl, WG_##name, WG_##name == GL_DITHER);
    CAPABILITY_TABLE(X)
#undef X

    gl->driver.Disable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    gl->driver.Disable(GL_BLEND);
    gl->driver.BlendFunc(GL_ONE, GL_ZERO);
    gl->driver.BlendEquation(GL_FUNC_ADD);
    gl->driver.BlendColor(0, 0, 0, 0);
    gl->driver.ColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);

    gl->driver.StencilFunc(GL_ALWAYS, 0, UINT32_MAX);
    gl->driver.StencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    gl->driver.StencilMask(UINT32_MAX);
    gl->driver.ClearStencil(0);

    gl->driver.DepthFunc(GL_LESS);
    gl->driver.DepthMask(GL_TRUE);
    gl->driver.DepthRangef(0, 1);
    gl->driver.ClearDepthf(1);
    gl->driver.PolygonOffset(0, 0);

    gl->driver.ClearColor(0, 0, 0, 0);
    gl->driver.CullFace(GL_BACK);
    gl->driver.FrontFace(GL_CCW);
    gl->driver.LineWidth(1);
    gl->driver.SampleCoverage(1, GL_FALSE);
    send_hint(gl, GL_GENERATE_MIPMAP_HINT, GL_DONT_CARE);
    send_hint(gl, GL_FRAGMENT_SHADER_DERIVATIVE_HINT, GL_DONT_CARE);
    if (gl->driver.PolygonMode) gl->driver.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    if (native & WITH(EXT_clip_control))
        gl->driver.ClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
}

void reset_native_state(wg_context *gl) {
    unbind_objects(gl);
    reset_pixel_store(gl);
    reset_fixed_function(gl);
    reset_desktop_switches(gl);
}

void set_state_aside(wg_context *gl) {
    if (feedback_is_running(&gl->feedback)) gl->driver.PauseTransformFeedback();
    reset_native_state(gl);
}
