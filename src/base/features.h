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

// One extension, under its name in each version.
#define TIMERS (WITH(EXT_disjoint_timer_query) | WITH(EXT_disjoint_timer_query_webgl2))

// An extension is supported from its "core in ES" version (0: never), or where the driver lists one
// of its native names; A+B is both of two. The rows are sorted as getSupportedExtensions has them.
// clang-format off
#define EXTENSION_TABLE(X) \
/*    name                                  WebGL   core or native as, without GL_                also enables, where supported */ \
    X(ANGLE_instanced_arrays,               WEBGL1, 30, "",                                       0) \
    X(EXT_blend_minmax,                     WEBGL1, 30, "",                                       0) \
    X(EXT_clip_control,                     BOTH,    0, "EXT_clip_control",                       0) \
    X(EXT_color_buffer_float,               WEBGL2, 32, "EXT_color_buffer_float",                 WITH(EXT_float_blend)) \
    X(EXT_color_buffer_half_float,          BOTH,   32, "EXT_color_buffer_half_float EXT_color_buffer_float", 0) \
    X(EXT_conservative_depth,               WEBGL2,  0, "EXT_conservative_depth",                 0) \
    X(EXT_depth_clamp,                      BOTH,    0, "EXT_depth_clamp",                        0) \
    X(EXT_disjoint_timer_query,             WEBGL1,  0, "EXT_disjoint_timer_query",               0) \
    X(EXT_disjoint_timer_query_webgl2,      WEBGL2,  0, "EXT_disjoint_timer_query",               0) \
    X(EXT_float_blend,                      BOTH,    0, "EXT_float_blend",                        0) \
    X(EXT_frag_depth,                       WEBGL1, 30, "",                                       0) \
    X(EXT_polygon_offset_clamp,             BOTH,    0, "EXT_polygon_offset_clamp",               0) \
    X(EXT_render_snorm,                     WEBGL2,  0, "EXT_render_snorm",                       0) \
    X(EXT_sRGB,                             WEBGL1, 30, "",                                       0) \
    X(EXT_shader_texture_lod,               WEBGL1, 30, "",                                       0) \
    X(EXT_texture_compression_bptc,         BOTH,    0, "EXT_texture_compression_bptc",           0) \
    X(EXT_texture_compression_rgtc,         BOTH,    0, "EXT_texture_compression_rgtc",           0) \
    X(EXT_texture_filter_anisotropic,       BOTH,    0, "EXT_texture_filter_anisotropic",         0) \
    X(EXT_texture_mirror_clamp_to_edge,     BOTH,    0, "EXT_texture_mirror_clamp_to_edge",       0) \
    X(EXT_texture_norm16,                   WEBGL2,  0, "EXT_texture_norm16",                     0) \
    X(KHR_parallel_shader_compile,          BOTH,    0, "KHR_parallel_shader_compile",            0) \
    X(NV_shader_noperspective_interpolation, WEBGL2, 0, "NV_shader_noperspective_interpolation",  0) \
    X(OES_draw_buffers_indexed,             WEBGL2, 32, "OES_draw_buffers_indexed EXT_draw_buffers_indexed", 0) \
    X(OES_element_index_uint,               WEBGL1, 30, "",                                       0) \
    X(OES_fbo_render_mipmap,                WEBGL1, 30, "",                                       0) \
    X(OES_sample_variables,                 WEBGL2,  0, "OES_sample_variables",                   0) \
    X(OES_shader_multisample_interpolation, WEBGL2,  0, "OES_shader_multisample_interpolation",   0) \
    X(OES_standard_derivatives,             WEBGL1, 30, "",                                       0) \
    X(OES_texture_float,                    WEBGL1, 30, "",                                       WITH(WEBGL_color_buffer_float) | WITH(EXT_float_blend)) \
    X(OES_texture_float_linear,             BOTH,    0, "OES_texture_float_linear",               0) \
    X(OES_texture_half_float,               WEBGL1, 30, "",                                       WITH(EXT_color_buffer_half_float)) \
    X(OES_texture_half_float_linear,        WEBGL1, 30, "",                                       0) \
    X(OES_vertex_array_object,              WEBGL1, 30, "",                                       0) \
    X(OVR_multiview2,                       WEBGL2,  0, "OVR_multiview2",                         0) \
    X(WEBGL_blend_func_extended,            BOTH,    0, "EXT_blend_func_extended",                0) \
    X(WEBGL_clip_cull_distance,             WEBGL2,  0, "EXT_clip_cull_distance",                 0) \
    X(WEBGL_color_buffer_float,             WEBGL1, 32, "EXT_color_buffer_float",                 WITH(EXT_float_blend)) \
    X(WEBGL_compressed_texture_astc,        BOTH,   32, "KHR_texture_compression_astc_ldr",       0) \
    X(WEBGL_compressed_texture_etc,         BOTH,   30, "",                                       0) \
    X(WEBGL_compressed_texture_etc1,        BOTH,   30, "",                                       0) \
    X(WEBGL_compressed_texture_s3tc,        BOTH,    0, "EXT_texture_compression_s3tc EXT_texture_compression_dxt1+ANGLE_texture_compression_dxt3+ANGLE_texture_compression_dxt5", 0) \
    X(WEBGL_compressed_texture_s3tc_srgb,   BOTH,    0, "EXT_texture_compression_s3tc_srgb EXT_texture_compression_s3tc+NV_sRGB_formats", 0) \
    X(WEBGL_debug_renderer_info,            BOTH,   30, "",                                       0) \
    X(WEBGL_debug_shaders,                  BOTH,   30, "",                                       0) \
    X(WEBGL_depth_texture,                  WEBGL1, 30, "",                                       0) \
    X(WEBGL_draw_buffers,                   WEBGL1, 30, "",                                       0) \
    X(WEBGL_lose_context,                   BOTH,   30, "",                                       0) \
    X(WEBGL_multi_draw,                     BOTH,   30, "",                                       WITH(ANGLE_instanced_arrays)) \
    X(WEBGL_polygon_mode,                   BOTH,    0, "NV_polygon_mode ANGLE_polygon_mode",     0) \
    X(WEBGL_stencil_texturing,              WEBGL2, 31, "ANGLE_stencil_texturing",                0)
// clang-format on

typedef enum extension {
#define X(name, ...) EXTENSION_##name,
    EXTENSION_TABLE(X)
#undef X
    EXTENSION_COUNT
} extension;

_Static_assert(EXTENSION_COUNT <= 62, "a feature_set has one bit for each extension");

// By `extension`, then NULL.
extern const char *const extension_names[EXTENSION_COUNT + 1];

#endif
