// The extension table, and the feature sets that gate calls, enums, formats and parameters.

#ifndef FEATURES_H
#define FEATURES_H

#include <stdint.h>

// A set of WebGL versions and extensions. As a requirement, it means "any one of these".
typedef uint64_t feature_set;

#define WEBGL1 (UINT64_C(1) << 62)
#define WEBGL2 (UINT64_C(1) << 63)
#define BOTH (WEBGL1 | WEBGL2)
#define WITH(name) (UINT64_C(1) << EXTENSION_##name)

// An extension is supported from its "core in ES" version (0: never), or where the driver lists one
// of its native names. The rows are sorted as getSupportedExtensions returns them.
// clang-format off
#define EXTENSION_TABLE(X) \
/*    name                                  WebGL   core or native as, without GL_                also enables, where supported */ \
    X(ANGLE_instanced_arrays,               WEBGL1, 30, "",                                       0) \
    X(EXT_blend_minmax,                     WEBGL1, 30, "",                                       0) \
    X(EXT_clip_control,                     BOTH,    0, "EXT_clip_control",                       0) \
    X(EXT_color_buffer_float,               WEBGL2, 32, "EXT_color_buffer_float",                 WITH(EXT_float_blend)) \
    X(EXT_color_buffer_half_float,          BOTH,   32, "EXT_color_buffer_half_float EXT_color_buffer_float", 0) \
    X(EXT_depth_clamp,                      BOTH,    0, "EXT_depth_clamp",                        0) \
    X(EXT_disjoint_timer_query,             WEBGL1,  0, "EXT_disjoint_timer_query",               0) \
    X(EXT_disjoint_timer_query_webgl2,      WEBGL2,  0, "EXT_disjoint_timer_query",               0) \
    X(EXT_float_blend,                      BOTH,    0, "EXT_float_blend",                        0) \
    X(EXT_frag_depth,                       WEBGL1,  0, "EXT_frag_depth",                         0) \
    X(EXT_polygon_offset_clamp,             BOTH,    0, "EXT_polygon_offset_clamp",               0) \
    X(EXT_sRGB,                             WEBGL1, 30, "",                                       0) \
    X(EXT_shader_texture_lod,               WEBGL1,  0, "EXT_shader_texture_lod",                 0) \
    X(EXT_texture_compression_bptc,         BOTH,    0, "EXT_texture_compression_bptc",           0) \
    X(EXT_texture_compression_rgtc,         BOTH,    0, "EXT_texture_compression_rgtc",           0) \
    X(EXT_texture_filter_anisotropic,       BOTH,    0, "EXT_texture_filter_anisotropic",         0) \
    X(EXT_texture_norm16,                   WEBGL2,  0, "EXT_texture_norm16",                     0) \
    X(KHR_parallel_shader_compile,          BOTH,    0, "KHR_parallel_shader_compile",            0) \
    X(NV_shader_noperspective_interpolation, WEBGL2, 0, "NV_shader_noperspective_interpolation",  0) \
    X(OES_draw_buffers_indexed,             WEBGL2, 32, "OES_draw_buffers_indexed EXT_draw_buffers_indexed", 0) \
    X(OES_element_index_uint,               WEBGL1, 30, "",                                       0) \
    X(OES_fbo_render_mipmap,                WEBGL1, 30, "",                                       0) \
    X(OES_sample_variables,                 WEBGL2,  0, "OES_sample_variables",                   0) \
    X(OES_shader_multisample_interpolation, WEBGL2,  0, "OES_shader_multisample_interpolation",   0) \
    X(OES_standard_derivatives,             WEBGL1,  0, "OES_standard_derivatives",               0) \
    X(OES_texture_float,                    WEBGL1, 30, "",                                       WITH(WEBGL_color_buffer_float) | WITH(EXT_float_blend)) \
    X(OES_texture_float_linear,             BOTH,    0, "OES_texture_float_linear",               0) \
    X(OES_texture_half_float,               WEBGL1, 30, "",                                       WITH(EXT_color_buffer_half_float)) \
    X(OES_texture_half_float_linear,        WEBGL1, 30, "",                                       0) \
    X(OES_vertex_array_object,              WEBGL1, 30, "",                                       0) \
    X(WEBGL_blend_func_extended,            BOTH,    0, "EXT_blend_func_extended",                0) \
    X(WEBGL_color_buffer_float,             WEBGL1, 32, "EXT_color_buffer_float",                 WITH(EXT_float_blend)) \
    X(WEBGL_compressed_texture_astc,        BOTH,   32, "KHR_texture_compression_astc_ldr",       0) \
    X(WEBGL_compressed_texture_etc,         BOTH,   30, "",                                       0) \
    X(WEBGL_compressed_texture_etc1,        BOTH,   30, "",                                       0) \
    X(WEBGL_compressed_texture_s3tc,        BOTH,    0, "EXT_texture_compression_s3tc",           0) \
    X(WEBGL_compressed_texture_s3tc_srgb,   BOTH,    0, "EXT_texture_compression_s3tc_srgb",      0) \
    X(WEBGL_debug_renderer_info,            BOTH,   30, "",                                       0) \
    X(WEBGL_debug_shaders,                  BOTH,   30, "",                                       0) \
    X(WEBGL_depth_texture,                  WEBGL1, 30, "",                                       0) \
    X(WEBGL_draw_buffers,                   WEBGL1,  0, "EXT_draw_buffers",                       0) \
    X(WEBGL_lose_context,                   BOTH,   30, "",                                       0) \
    X(WEBGL_multi_draw,                     BOTH,   30, "",                                       WITH(ANGLE_instanced_arrays)) \
    X(WEBGL_stencil_texturing,              WEBGL2, 31, "",                                       0)
// clang-format on

typedef enum extension {
#define X(name, ...) EXTENSION_##name,
    EXTENSION_TABLE(X)
#undef X
    EXTENSION_COUNT
} extension;

_Static_assert(EXTENSION_COUNT <= 62, "a feature_set has one bit for each extension");

#endif
