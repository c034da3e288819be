// The extensions that other vendors' drivers are offered.
//
// Which names each device lists is from the reports of opengles.gpuinfo.org, by Sascha Willems and
// its contributors, under CC BY 4.0. Only names that webgles looks for are here, and none that
// would give one of NOT_REPLAYED.

#include "posing.h"

#include <stdio.h>

static const struct {
    const char *vendor, *renderer, *version;
    const char *lists; // without GL_, each followed by a space
    const char *lacks; // of WebGL 2's extensions, likewise
} devices[] = {
    // Report 5722
    {"NVIDIA Corporation", "NVIDIA Tegra", "OpenGL ES 3.2 NVIDIA 495.00",
     .lists = "EXT_blend_func_extended EXT_clip_control EXT_color_buffer_float "
              "EXT_color_buffer_half_float EXT_depth_clamp EXT_disjoint_timer_query "
              "EXT_draw_buffers_indexed EXT_float_blend EXT_frag_depth EXT_polygon_offset_clamp "
              "EXT_robustness EXT_shader_texture_lod EXT_texture_compression_bptc "
              "EXT_texture_compression_dxt1 EXT_texture_compression_rgtc "
              "EXT_texture_compression_s3tc EXT_texture_filter_anisotropic EXT_texture_norm16 "
              "KHR_parallel_shader_compile KHR_robust_buffer_access_behavior KHR_robustness "
              "KHR_texture_compression_astc_ldr NV_sRGB_formats "
              "NV_shader_noperspective_interpolation OES_draw_buffers_indexed "
              "OES_sample_variables OES_shader_multisample_interpolation "
              "OES_standard_derivatives OES_texture_float_linear ",
     .lacks = "EXT_disjoint_timer_query_webgl2 "},
    // Report 7429
    {"ARM", "Mali-G57", "OpenGL ES 3.2 v1.r40p0-01eac0",
     .lists = "EXT_clip_control EXT_color_buffer_float EXT_color_buffer_half_float "
              "EXT_disjoint_timer_query EXT_draw_buffers_indexed EXT_float_blend EXT_robustness "
              "EXT_texture_filter_anisotropic KHR_robust_buffer_access_behavior KHR_robustness "
              "KHR_texture_compression_astc_hdr KHR_texture_compression_astc_ldr "
              "OES_draw_buffers_indexed OES_sample_variables "
              "OES_shader_multisample_interpolation OES_standard_derivatives "
              "OES_texture_float_linear ",
     .lacks = "EXT_depth_clamp EXT_polygon_offset_clamp EXT_texture_compression_bptc "
              "EXT_texture_compression_rgtc EXT_texture_norm16 KHR_parallel_shader_compile "
              "NV_shader_noperspective_interpolation WEBGL_blend_func_extended "
              "WEBGL_compressed_texture_s3tc WEBGL_compressed_texture_s3tc_srgb "},
    // Report 7428
    {"Qualcomm", "Adreno (TM) 750", "OpenGL ES 3.2 V@0744.15.1",
     .lists = "EXT_blend_func_extended EXT_clip_control EXT_color_buffer_float "
              "EXT_color_buffer_half_float EXT_depth_clamp EXT_disjoint_timer_query "
              "EXT_draw_buffers_indexed EXT_float_blend EXT_polygon_offset_clamp EXT_robustness "
              "EXT_texture_compression_bptc EXT_texture_compression_rgtc "
              "EXT_texture_compression_s3tc EXT_texture_compression_s3tc_srgb "
              "EXT_texture_filter_anisotropic EXT_texture_norm16 "
              "KHR_robust_buffer_access_behavior KHR_texture_compression_astc_hdr "
              "KHR_texture_compression_astc_ldr NV_shader_noperspective_interpolation "
              "OES_sample_variables OES_shader_multisample_interpolation "
              "OES_standard_derivatives OES_texture_float_linear ",
     .lacks = "KHR_parallel_shader_compile NV_shader_noperspective_interpolation "},
    // Report 6540
    {"Qualcomm", "Adreno (TM) 330", "OpenGL ES 3.0 V@84.0",
     .lists = "EXT_color_buffer_float EXT_color_buffer_half_float EXT_disjoint_timer_query "
              "EXT_robustness EXT_texture_filter_anisotropic OES_standard_derivatives ",
     .lacks = "EXT_clip_control EXT_depth_clamp EXT_disjoint_timer_query_webgl2 "
              "EXT_polygon_offset_clamp EXT_texture_compression_bptc "
              "EXT_texture_compression_rgtc EXT_texture_norm16 "
              "NV_shader_noperspective_interpolation OES_sample_variables "
              "OES_shader_multisample_interpolation OES_texture_float_linear "
              "WEBGL_blend_func_extended EXT_float_blend KHR_parallel_shader_compile "
              "OES_draw_buffers_indexed WEBGL_compressed_texture_astc "
              "WEBGL_compressed_texture_s3tc WEBGL_compressed_texture_s3tc_srgb "
              "WEBGL_stencil_texturing "},
    // Report 7419
    {"Imagination Technologies", "PowerVR B-Series BXM-8-256", "OpenGL ES 3.2 build 1.15@6133110",
     .lists = "EXT_clip_control EXT_color_buffer_float EXT_color_buffer_half_float "
              "EXT_draw_buffers EXT_draw_buffers_indexed EXT_float_blend "
              "EXT_polygon_offset_clamp EXT_robustness EXT_shader_texture_lod "
              "EXT_texture_filter_anisotropic EXT_texture_norm16 KHR_robustness "
              "KHR_texture_compression_astc_ldr OES_draw_buffers_indexed OES_sample_variables "
              "OES_shader_multisample_interpolation OES_standard_derivatives ",
     .lacks = "EXT_depth_clamp EXT_disjoint_timer_query_webgl2 EXT_texture_compression_bptc "
              "EXT_texture_compression_rgtc KHR_parallel_shader_compile "
              "NV_shader_noperspective_interpolation OES_texture_float_linear "
              "WEBGL_blend_func_extended WEBGL_compressed_texture_s3tc "
              "WEBGL_compressed_texture_s3tc_srgb "},
    // Report 7422
    {"Samsung Electronics Co., Ltd.", "ANGLE (Samsung Xclipse 940) on Vulkan 1.3.231",
     "OpenGL ES 3.2 ANGLE",
     .lists = "ANGLE_texture_compression_dxt3 ANGLE_texture_compression_dxt5 "
              "EXT_blend_func_extended EXT_clip_control EXT_color_buffer_float "
              "EXT_color_buffer_half_float EXT_disjoint_timer_query EXT_draw_buffers "
              "EXT_draw_buffers_indexed EXT_float_blend EXT_frag_depth EXT_robustness "
              "EXT_shader_texture_lod EXT_texture_compression_dxt1 "
              "EXT_texture_compression_s3tc_srgb EXT_texture_filter_anisotropic "
              "KHR_robust_buffer_access_behavior KHR_texture_compression_astc_ldr "
              "NV_shader_noperspective_interpolation OES_draw_buffers_indexed "
              "OES_sample_variables OES_shader_multisample_interpolation "
              "OES_standard_derivatives OES_texture_float_linear ",
     .lacks = "EXT_depth_clamp EXT_polygon_offset_clamp EXT_texture_compression_bptc "
              "EXT_texture_compression_rgtc EXT_texture_norm16 KHR_parallel_shader_compile "},
    // Report 6808
    {"Vivante Corporation", "Vivante GC7000UL", "OpenGL ES 3.1 V6.4.3.p1.305572",
     .lists = "EXT_color_buffer_float EXT_color_buffer_half_float EXT_draw_buffers "
              "EXT_draw_buffers_indexed EXT_frag_depth EXT_robustness "
              "EXT_texture_compression_dxt1 EXT_texture_compression_s3tc "
              "KHR_robust_buffer_access_behavior KHR_robustness OES_draw_buffers_indexed "
              "OES_standard_derivatives ",
     .lacks = "EXT_clip_control EXT_depth_clamp EXT_disjoint_timer_query_webgl2 "
              "EXT_polygon_offset_clamp EXT_texture_compression_bptc "
              "EXT_texture_compression_rgtc EXT_texture_norm16 "
              "NV_shader_noperspective_interpolation OES_sample_variables "
              "OES_shader_multisample_interpolation OES_texture_float_linear "
              "WEBGL_blend_func_extended EXT_float_blend EXT_texture_filter_anisotropic "
              "KHR_parallel_shader_compile WEBGL_compressed_texture_astc "
              "WEBGL_compressed_texture_s3tc_srgb "},
    // Report 6953
    {"Broadcom", "V3D 4.2", "OpenGL ES 3.1 Mesa 22.1.7",
     .lists = "ANGLE_texture_compression_dxt3 ANGLE_texture_compression_dxt5 "
              "EXT_color_buffer_float EXT_draw_buffers EXT_float_blend EXT_frag_depth "
              "EXT_texture_compression_dxt1 EXT_texture_compression_s3tc "
              "EXT_texture_compression_s3tc_srgb EXT_texture_filter_anisotropic "
              "KHR_parallel_shader_compile KHR_texture_compression_astc_ldr "
              "OES_standard_derivatives ",
     .lacks = "EXT_clip_control EXT_depth_clamp EXT_disjoint_timer_query_webgl2 "
              "EXT_polygon_offset_clamp EXT_texture_compression_bptc "
              "EXT_texture_compression_rgtc EXT_texture_norm16 "
              "NV_shader_noperspective_interpolation OES_sample_variables "
              "OES_shader_multisample_interpolation OES_texture_float_linear "
              "WEBGL_blend_func_extended OES_draw_buffers_indexed "},
    // Report 5693
    {"AMD", "AMD Radeon (TM) Pro WX 5100 Graphics (POLARIS10)", "OpenGL ES 3.2 Mesa 21.1.6",
     .lists = "ANGLE_texture_compression_dxt3 ANGLE_texture_compression_dxt5 "
              "EXT_blend_func_extended EXT_clip_control EXT_color_buffer_float "
              "EXT_color_buffer_half_float EXT_depth_clamp EXT_disjoint_timer_query "
              "EXT_draw_buffers EXT_draw_buffers_indexed EXT_float_blend EXT_frag_depth "
              "EXT_polygon_offset_clamp EXT_robustness EXT_texture_compression_bptc "
              "EXT_texture_compression_dxt1 EXT_texture_compression_rgtc "
              "EXT_texture_compression_s3tc EXT_texture_compression_s3tc_srgb "
              "EXT_texture_filter_anisotropic EXT_texture_norm16 KHR_parallel_shader_compile "
              "KHR_robust_buffer_access_behavior KHR_robustness "
              "KHR_texture_compression_astc_ldr OES_draw_buffers_indexed OES_sample_variables "
              "OES_shader_multisample_interpolation OES_standard_derivatives "
              "OES_texture_float_linear ",
     .lacks = "NV_shader_noperspective_interpolation WEBGL_compressed_texture_astc "
              "WEBGL_compressed_texture_etc WEBGL_compressed_texture_etc1 "},
    // Report 5855
    {"Intel Open Source Technology Center", "Mesa DRI Intel(R) HD Graphics 520 (SKL GT2)",
     "OpenGL ES 3.2 Mesa 20.2.6",
     .lists = "ANGLE_texture_compression_dxt3 ANGLE_texture_compression_dxt5 "
              "EXT_blend_func_extended EXT_clip_control EXT_color_buffer_float EXT_depth_clamp "
              "EXT_disjoint_timer_query EXT_draw_buffers EXT_draw_buffers_indexed "
              "EXT_float_blend EXT_frag_depth EXT_polygon_offset_clamp EXT_robustness "
              "EXT_texture_compression_bptc EXT_texture_compression_dxt1 "
              "EXT_texture_compression_rgtc EXT_texture_compression_s3tc "
              "EXT_texture_compression_s3tc_srgb EXT_texture_filter_anisotropic "
              "EXT_texture_norm16 KHR_parallel_shader_compile KHR_robust_buffer_access_behavior "
              "KHR_robustness KHR_texture_compression_astc_ldr OES_draw_buffers_indexed "
              "OES_sample_variables OES_shader_multisample_interpolation "
              "OES_standard_derivatives OES_texture_float_linear ",
     .lacks = "NV_shader_noperspective_interpolation "},
};

static const char *const NOT_REPLAYED =
    "EXT_conservative_depth EXT_render_snorm EXT_texture_mirror_clamp_to_edge OVR_multiview2 "
    "WEBGL_clip_cull_distance WEBGL_polygon_mode ";

enum {
    TEGRA = 0,
    MALI = 1,
    XCLIPSE = 5
};

static wg_context *open_as(int device, uint32_t version) {
    static char extensions[2048];
    size_t used = 0;
    char name[64];
    const char *names = devices[device].lists;
    for (int length = 0; sscanf(names, "%63s%n", name, &length) == 1; names += length) {
        used += snprintf(extensions + used, sizeof extensions - used, "GL_%s ", name);
    }

    wear((disguise){devices[device].vendor, devices[device].renderer, devices[device].version,
                    extensions});
    return open_context(version);
}

static bool is_among(const char *name, const char *names) {
    char word[64];
    (void)snprintf(word, sizeof word, "%s ", name);
    return strstr(names, word);
}

TEST_EACH(a_device_is_offered_all_that_it_can_do, COUNT_OF(devices)) {
    wg_context *gl = open_as(row, 2);
    for (const char *const *name = wg_known_extensions(); *name; name++) {
        const char *reason = wg_explain_extension(gl, *name);
        if (reason && strstr(reason, "WebGL 1 only")) continue;

        const bool is_absent = is_among(*name, devices[row].lacks) || is_among(*name, NOT_REPLAYED);
        ck_assert_msg(is_absent == (reason != NULL), "%s on %s: %s", *name, devices[row].renderer,
                      reason ? reason : "It is offered.");
    }

    wg_uniform4f(gl, use_flat_color(gl, 1), 0, 1, 0, 1);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

// Neither lists GL_EXT_draw_buffers.
TEST_EACH(webgl_1_draws_to_several_buffers_on_nvidia_and_mali, 2) {
    wg_context *gl = open_as(row ? MALI : TEGRA, 1);
    ck_assert(wg_getExtension(gl, "WEBGL_draw_buffers"));

    const wg_enum points[] = {WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT1};
    wg_texture last = {0};
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));
    for (size_t index = 0; index < COUNT_OF(points); index++) {
        last = wg_createTexture(gl);
        wg_bindTexture(gl, WG_TEXTURE_2D, last);
        wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGBA, 1, 1, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                      WG_NULL(wg_data));
        wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, points[index], WG_TEXTURE_2D, last, 0);
    }
    wg_drawBuffersWEBGL(gl, points, COUNT_OF(points));

    use_triangle(gl);
    use_program(gl, VERTEX_100,
                "#extension GL_EXT_draw_buffers : require\n"
                "void main() { gl_FragData[0] = vec4(1); gl_FragData[1] = vec4(0, 1, 0, 1); }");
    draw_triangle(gl);

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));
    wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, points[0], WG_TEXTURE_2D, last, 0);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

// Each has one of the two S3TC extensions only under other names.
TEST_EACH(s3tc_works_under_its_other_names, 2) {
    const char *name = row ? "WEBGL_compressed_texture_s3tc" : "WEBGL_compressed_texture_s3tc_srgb";
    need_extension(open_context(1), name);
    wg_context *gl = open_as(row ? XCLIPSE : TEGRA, 1);
    ck_assert(wg_getExtension(gl, name));

    // One block whose red is 24 of 31.
    static const uint8_t block[8] = {0x00, 0xc0};
    wg_bindTexture(gl, WG_TEXTURE_2D, wg_createTexture(gl));
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_MIN_FILTER, WG_NEAREST);
    wg_compressedTexImage2D(gl, WG_TEXTURE_2D, 0,
                            row ? WG_COMPRESSED_RGB_S3TC_DXT1_EXT
                                : WG_COMPRESSED_SRGB_S3TC_DXT1_EXT,
                            4, 4, 0, wg_bytes(block, sizeof block));
    use_triangle(gl);
    use_program(gl, VERTEX_100,
                "uniform sampler2D picture;\n"
                "void main() { gl_FragColor = texture2D(picture, vec2(0)); }");
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, row ? 198 : 144, 0, 0, 255);
}

TEST_EACH(part_of_a_combination_is_not_enough, 2) {
    static const char *const lists[] = {
        "GL_EXT_float_blend GL_NV_sRGB_formats GL_ANGLE_texture_compression_dxt5",
        "GL_EXT_float_blend GL_EXT_texture_compression_dxt1 GL_ANGLE_texture_compression_dxt3"};
    wear((disguise){.extensions = lists[row]});
    wg_context *gl = open_context(2);
    ck_assert(!wg_getExtension(gl, "WEBGL_compressed_texture_s3tc"));
    ck_assert(!wg_getExtension(gl, "WEBGL_compressed_texture_s3tc_srgb"));
}
