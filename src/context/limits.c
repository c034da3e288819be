#include "context/context.h"

static int32_t read_capped(GLenum pname, int32_t cap) {
    GLint value = 0;
    glGetIntegerv(pname, &value);
    return MIN_OF(value, cap);
}

static int64_t read_wide(GLenum pname) {
    GLint64 value = 0;
    glGetInteger64v(pname, &value);
    return value;
}

void limits_read(wg_context *gl) {
    const feature_set native = gl->extensions.native | BOTH;
    limits *most = &gl->limits;
    *most = (limits){.anisotropy = 1};

#define X(field, name, cap, needs)                                                                 \
    if (native & (needs)) most->field = read_capped(WG_##name, cap);
    LIMIT_TABLE(X)
#undef X

    // WebGL wants as many of one as of the other.
    most->draw_buffers = most->color_attachments =
        MIN_OF(most->draw_buffers, most->color_attachments);

    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, most->viewport_size);
    glGetFloatv(GL_ALIASED_LINE_WIDTH_RANGE, most->line_width_range);
    glGetFloatv(GL_ALIASED_POINT_SIZE_RANGE, most->point_size_range);
    glGetFloatv(GL_MAX_TEXTURE_LOD_BIAS, &most->texture_lod_bias);
    most->element_index = read_wide(GL_MAX_ELEMENT_INDEX);
    most->uniform_block_size = read_wide(GL_MAX_UNIFORM_BLOCK_SIZE);
    most->server_wait_timeout = MAX_OF(read_wide(GL_MAX_SERVER_WAIT_TIMEOUT), 0);
    most->combined_vertex_uniform_components = read_wide(GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS);
    most->combined_fragment_uniform_components =
        read_wide(GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS);

    if (native & WITH(EXT_texture_filter_anisotropic)) {
        glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &most->anisotropy);
    }
    if (native & WITH(OES_shader_multisample_interpolation)) {
        glGetFloatv(GL_MIN_FRAGMENT_INTERPOLATION_OFFSET, &most->min_interpolation_offset);
        glGetFloatv(GL_MAX_FRAGMENT_INTERPOLATION_OFFSET, &most->max_interpolation_offset);
    }
}
