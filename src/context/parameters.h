// The parameter table, which answers getParameter and drives the audit.

#ifndef PARAMETERS_H
#define PARAMETERS_H

#include "shadow/state_group.h"

// Compares each row that is marked DRIVER with the driver's answer.
void audit_parameters(wg_context *gl, audit *report);

// The audit column: DRIVER for a row that glGet must answer alike, and OWN for one that its group
// audits or that the driver does not hold.
#define DRIVER true
#define OWN false

#define UNIT_TEXTURE(slot) object_value(gl->textures.units[gl->textures.active_unit].textures[slot])
#define FROM_FRAMEBUFFER framebuffer_parameter(gl, "getParameter", pname)
#define FLOATS(array) vector_value(WG_VALUE_FLOATS, array, COUNT_OF(array))
#define INTS(array) vector_value(WG_VALUE_INTS, array, COUNT_OF(array))

// The capabilities, the limits and DRAW_BUFFERi come from their own tables.
// clang-format off
#define PARAMETER_TABLE(X) \
/*    name                               visible with  audit   answer */ \
    X(BLEND,                             BOTH,   OWN,    bool_value(gl->blend.enabled & 1)) \
    X(BLEND_COLOR,                       BOTH,   OWN,    FLOATS(gl->blend.color.at)) \
    X(BLEND_SRC_RGB,                     BOTH,   DRIVER, uint_value(gl->blend.factors[0].src_rgb)) \
    X(BLEND_DST_RGB,                     BOTH,   DRIVER, uint_value(gl->blend.factors[0].dst_rgb)) \
    X(BLEND_SRC_ALPHA,                   BOTH,   DRIVER, uint_value(gl->blend.factors[0].src_alpha)) \
    X(BLEND_DST_ALPHA,                   BOTH,   DRIVER, uint_value(gl->blend.factors[0].dst_alpha)) \
    X(BLEND_EQUATION_RGB,                BOTH,   DRIVER, uint_value(gl->blend.equations[0].rgb)) \
    X(BLEND_EQUATION_ALPHA,              BOTH,   DRIVER, uint_value(gl->blend.equations[0].alpha)) \
    X(COLOR_WRITEMASK,                   BOTH,   DRIVER, color_mask_value(gl->blend.color_masks.at[0])) \
    \
    X(STENCIL_FUNC,                      BOTH,   DRIVER, uint_value(gl->stencil.front.func)) \
    X(STENCIL_REF,                       BOTH,   OWN,    int_value(gl->stencil.front.ref)) \
    X(STENCIL_VALUE_MASK,                BOTH,   OWN,    uint_value(gl->stencil.front.value_mask)) \
    X(STENCIL_WRITEMASK,                 BOTH,   OWN,    uint_value(gl->stencil.front.write_mask)) \
    X(STENCIL_FAIL,                      BOTH,   DRIVER, uint_value(gl->stencil.front.fail)) \
    X(STENCIL_PASS_DEPTH_FAIL,           BOTH,   DRIVER, uint_value(gl->stencil.front.depth_fail)) \
    X(STENCIL_PASS_DEPTH_PASS,           BOTH,   DRIVER, uint_value(gl->stencil.front.depth_pass)) \
    X(STENCIL_BACK_FUNC,                 BOTH,   DRIVER, uint_value(gl->stencil.back.func)) \
    X(STENCIL_BACK_REF,                  BOTH,   OWN,    int_value(gl->stencil.back.ref)) \
    X(STENCIL_BACK_VALUE_MASK,           BOTH,   OWN,    uint_value(gl->stencil.back.value_mask)) \
    X(STENCIL_BACK_WRITEMASK,            BOTH,   OWN,    uint_value(gl->stencil.back.write_mask)) \
    X(STENCIL_BACK_FAIL,                 BOTH,   DRIVER, uint_value(gl->stencil.back.fail)) \
    X(STENCIL_BACK_PASS_DEPTH_FAIL,      BOTH,   DRIVER, uint_value(gl->stencil.back.depth_fail)) \
    X(STENCIL_BACK_PASS_DEPTH_PASS,      BOTH,   DRIVER, uint_value(gl->stencil.back.depth_pass)) \
    X(STENCIL_CLEAR_VALUE,               BOTH,   OWN,    int_value(gl->stencil.clear_value)) \
    \
    X(DEPTH_FUNC,                        BOTH,   DRIVER, uint_value(gl->depth.func)) \
    X(DEPTH_WRITEMASK,                   BOTH,   DRIVER, bool_value(gl->depth.write_mask)) \
    X(DEPTH_RANGE,                       BOTH,   DRIVER, FLOATS(gl->depth.range)) \
    X(DEPTH_CLEAR_VALUE,                 BOTH,   DRIVER, float_value(gl->depth.clear_value)) \
    X(POLYGON_OFFSET_FACTOR,             BOTH,   DRIVER, float_value(gl->depth.offset_factor)) \
    X(POLYGON_OFFSET_UNITS,              BOTH,   DRIVER, float_value(gl->depth.offset_units)) \
    X(POLYGON_OFFSET_CLAMP_EXT,          WITH(EXT_polygon_offset_clamp), DRIVER, float_value(gl->depth.offset_clamp)) \
    \
    X(VIEWPORT,                          BOTH,   OWN,    INTS(gl->raster.viewport)) \
    X(SCISSOR_BOX,                       BOTH,   OWN,    INTS(gl->raster.scissor)) \
    X(COLOR_CLEAR_VALUE,                 BOTH,   OWN,    FLOATS(gl->raster.clear_color.at)) \
    X(CULL_FACE_MODE,                    BOTH,   DRIVER, uint_value(gl->raster.cull_face)) \
    X(FRONT_FACE,                        BOTH,   DRIVER, uint_value(gl->raster.front_face)) \
    X(LINE_WIDTH,                        BOTH,   DRIVER, float_value(gl->raster.line_width)) \
    X(SAMPLE_COVERAGE_VALUE,             BOTH,   DRIVER, float_value(gl->raster.coverage_value)) \
    X(SAMPLE_COVERAGE_INVERT,            BOTH,   DRIVER, bool_value(gl->raster.coverage_invert)) \
    X(GENERATE_MIPMAP_HINT,              BOTH,   DRIVER, uint_value(gl->raster.mipmap_hint)) \
    X(FRAGMENT_SHADER_DERIVATIVE_HINT,   WEBGL2 | WITH(OES_standard_derivatives), DRIVER, uint_value(gl->raster.derivative_hint)) \
    X(CLIP_ORIGIN_EXT,                   WITH(EXT_clip_control), DRIVER, uint_value(gl->raster.clip_origin)) \
    X(CLIP_DEPTH_MODE_EXT,               WITH(EXT_clip_control), DRIVER, uint_value(gl->raster.clip_depth)) \
    X(POLYGON_MODE_WEBGL,                WITH(WEBGL_polygon_mode), OWN, uint_value(gl->raster.polygon_mode)) \
    X(MAX_CLIP_DISTANCES_WEBGL,          WITH(WEBGL_clip_cull_distance), OWN, int_value(MOST_DISTANCES)) \
    X(MAX_CULL_DISTANCES_WEBGL,          WITH(WEBGL_clip_cull_distance), OWN, int_value(MOST_DISTANCES)) \
    X(MAX_COMBINED_CLIP_AND_CULL_DISTANCES_WEBGL, WITH(WEBGL_clip_cull_distance), OWN, int_value(MOST_DISTANCES)) \
    \
    X(PACK_ALIGNMENT,                    BOTH,   DRIVER, int_value(gl->pixels.pack.alignment)) \
    X(PACK_ROW_LENGTH,                   WEBGL2, DRIVER, int_value(gl->pixels.pack.row_length)) \
    X(PACK_SKIP_PIXELS,                  WEBGL2, DRIVER, int_value(gl->pixels.pack.skip_pixels)) \
    X(PACK_SKIP_ROWS,                    WEBGL2, DRIVER, int_value(gl->pixels.pack.skip_rows)) \
    X(UNPACK_ALIGNMENT,                  BOTH,   DRIVER, int_value(gl->pixels.unpack.alignment)) \
    X(UNPACK_ROW_LENGTH,                 WEBGL2, DRIVER, int_value(gl->pixels.unpack.row_length)) \
    X(UNPACK_IMAGE_HEIGHT,               WEBGL2, DRIVER, int_value(gl->pixels.unpack.image_height)) \
    X(UNPACK_SKIP_PIXELS,                WEBGL2, DRIVER, int_value(gl->pixels.unpack.skip_pixels)) \
    X(UNPACK_SKIP_ROWS,                  WEBGL2, DRIVER, int_value(gl->pixels.unpack.skip_rows)) \
    X(UNPACK_SKIP_IMAGES,                WEBGL2, DRIVER, int_value(gl->pixels.unpack.skip_images)) \
    X(UNPACK_FLIP_Y_WEBGL,               BOTH,   OWN,    bool_value(gl->pixels.flip_y)) \
    X(UNPACK_PREMULTIPLY_ALPHA_WEBGL,    BOTH,   OWN,    bool_value(gl->pixels.premultiply_alpha)) \
    X(UNPACK_COLORSPACE_CONVERSION_WEBGL, BOTH,  OWN,    uint_value(gl->pixels.colorspace_conversion)) \
    \
    X(ARRAY_BUFFER_BINDING,              BOTH,   OWN,    object_value(gl->buffers.array)) \
    X(ELEMENT_ARRAY_BUFFER_BINDING,      BOTH,   OWN,    object_value(gl->vertices.bound->elements)) \
    X(COPY_READ_BUFFER_BINDING,          WEBGL2, OWN,    object_value(gl->buffers.copy_read)) \
    X(COPY_WRITE_BUFFER_BINDING,         WEBGL2, OWN,    object_value(gl->buffers.copy_write)) \
    X(PIXEL_PACK_BUFFER_BINDING,         WEBGL2, OWN,    object_value(gl->buffers.pixel_pack)) \
    X(PIXEL_UNPACK_BUFFER_BINDING,       WEBGL2, OWN,    object_value(gl->buffers.pixel_unpack)) \
    X(UNIFORM_BUFFER_BINDING,            WEBGL2, OWN,    object_value(gl->buffers.uniform)) \
    X(TRANSFORM_FEEDBACK_BUFFER_BINDING, WEBGL2, OWN,    object_value(gl->buffers.feedback)) \
    X(TRANSFORM_FEEDBACK_BINDING,        WEBGL2, OWN,    object_value(gl->feedback.bound)) \
    X(TRANSFORM_FEEDBACK_ACTIVE,         WEBGL2, OWN,    bool_value(gl->feedback.bound->active)) \
    X(TRANSFORM_FEEDBACK_PAUSED,         WEBGL2, OWN,    bool_value(gl->feedback.bound->paused)) \
    X(VERTEX_ARRAY_BINDING,              WEBGL2 | WITH(OES_vertex_array_object), OWN, object_value(gl->vertices.bound)) \
    X(CURRENT_PROGRAM,                   BOTH,   OWN,    object_value(gl->programs.current)) \
    \
    X(ACTIVE_TEXTURE,                    BOTH,   DRIVER, uint_value(WG_TEXTURE0 + gl->textures.active_unit)) \
    X(TEXTURE_BINDING_2D,                BOTH,   OWN,    UNIT_TEXTURE(SLOT_2D)) \
    X(TEXTURE_BINDING_CUBE_MAP,          BOTH,   OWN,    UNIT_TEXTURE(SLOT_CUBE)) \
    X(TEXTURE_BINDING_3D,                WEBGL2, OWN,    UNIT_TEXTURE(SLOT_3D)) \
    X(TEXTURE_BINDING_2D_ARRAY,          WEBGL2, OWN,    UNIT_TEXTURE(SLOT_2D_ARRAY)) \
    X(SAMPLER_BINDING,                   WEBGL2, OWN,    object_value(gl->textures.units[gl->textures.active_unit].sampler)) \
    X(COMPRESSED_TEXTURE_FORMATS,        BOTH,   OWN,    compressed_formats_value(gl)) \
    \
    X(FRAMEBUFFER_BINDING,               BOTH,   OWN,    object_value(gl->framebuffers.draw)) \
    X(READ_FRAMEBUFFER_BINDING,          WEBGL2, OWN,    object_value(gl->framebuffers.read)) \
    X(RENDERBUFFER_BINDING,              BOTH,   OWN,    object_value(gl->framebuffers.renderbuffer)) \
    X(READ_BUFFER,                       WEBGL2, OWN,    FROM_FRAMEBUFFER) \
    X(RED_BITS,                          BOTH,   OWN,    FROM_FRAMEBUFFER) \
    X(GREEN_BITS,                        BOTH,   OWN,    FROM_FRAMEBUFFER) \
    X(BLUE_BITS,                         BOTH,   OWN,    FROM_FRAMEBUFFER) \
    X(ALPHA_BITS,                        BOTH,   OWN,    FROM_FRAMEBUFFER) \
    X(DEPTH_BITS,                        BOTH,   OWN,    FROM_FRAMEBUFFER) \
    X(STENCIL_BITS,                      BOTH,   OWN,    FROM_FRAMEBUFFER) \
    X(SAMPLES,                           BOTH,   OWN,    FROM_FRAMEBUFFER) \
    X(SAMPLE_BUFFERS,                    BOTH,   OWN,    FROM_FRAMEBUFFER) \
    X(IMPLEMENTATION_COLOR_READ_FORMAT,  BOTH,   OWN,    FROM_FRAMEBUFFER) \
    X(IMPLEMENTATION_COLOR_READ_TYPE,    BOTH,   OWN,    FROM_FRAMEBUFFER) \
    \
    X(MAX_VIEWPORT_DIMS,                 BOTH,   OWN,    INTS(gl->limits.viewport_size)) \
    X(ALIASED_LINE_WIDTH_RANGE,          BOTH,   OWN,    FLOATS(gl->limits.line_width_range)) \
    X(ALIASED_POINT_SIZE_RANGE,          BOTH,   OWN,    FLOATS(gl->limits.point_size_range)) \
    X(MAX_TEXTURE_LOD_BIAS,              WEBGL2, OWN,    float_value(gl->limits.texture_lod_bias)) \
    X(MAX_ELEMENT_INDEX,                 WEBGL2, OWN,    int64_value(gl->limits.element_index)) \
    X(MAX_UNIFORM_BLOCK_SIZE,            WEBGL2, OWN,    int64_value(gl->limits.uniform_block_size)) \
    X(MAX_SERVER_WAIT_TIMEOUT,           WEBGL2, OWN,    int64_value(gl->limits.server_wait_timeout)) \
    X(MAX_CLIENT_WAIT_TIMEOUT_WEBGL,     WEBGL2, OWN,    int64_value(0)) \
    X(MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS,   WEBGL2, OWN, int64_value(gl->limits.combined_vertex_uniform_components)) \
    X(MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS, WEBGL2, OWN, int64_value(gl->limits.combined_fragment_uniform_components)) \
    X(MAX_TEXTURE_MAX_ANISOTROPY_EXT,    WITH(EXT_texture_filter_anisotropic), OWN, float_value(gl->limits.anisotropy)) \
    X(MIN_FRAGMENT_INTERPOLATION_OFFSET_OES, WITH(OES_shader_multisample_interpolation), OWN, float_value(gl->limits.min_interpolation_offset)) \
    X(MAX_FRAGMENT_INTERPOLATION_OFFSET_OES, WITH(OES_shader_multisample_interpolation), OWN, float_value(gl->limits.max_interpolation_offset)) \
    \
    X(TIMESTAMP_EXT,                     WITH(EXT_disjoint_timer_query) | WITH(EXT_disjoint_timer_query_webgl2), OWN, timer_parameter(gl, pname)) \
    X(GPU_DISJOINT_EXT,                  WITH(EXT_disjoint_timer_query) | WITH(EXT_disjoint_timer_query_webgl2), OWN, timer_parameter(gl, pname)) \
    \
    X(VENDOR,                            BOTH,   OWN,    string_value("webgles")) \
    X(RENDERER,                          BOTH,   OWN,    string_value("webgles")) \
    X(VERSION,                           BOTH,   OWN,    string_value(has(gl, WEBGL2) ? "WebGL 2.0 (webgles " WEBGLES_VERSION ")" : "WebGL 1.0 (webgles " WEBGLES_VERSION ")")) \
    X(SHADING_LANGUAGE_VERSION,          BOTH,   OWN,    string_value(has(gl, WEBGL2) ? "WebGL GLSL ES 3.00 (webgles)" : "WebGL GLSL ES 1.0 (webgles)")) \
    X(UNMASKED_VENDOR_WEBGL,             WITH(WEBGL_debug_renderer_info), OWN, string_value(gl->driver.device.vendor)) \
    X(UNMASKED_RENDERER_WEBGL,           WITH(WEBGL_debug_renderer_info), OWN, string_value(gl->driver.device.renderer))
// clang-format on

#endif
