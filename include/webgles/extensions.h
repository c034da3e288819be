// The methods of the WebGL extension objects. Each is INVALID_OPERATION until wg_getExtension has
// enabled its extension.
//
// Threading: call each function on the thread that the context belongs to.
// Lifetimes: arguments are read during the call. Returned strings and lists are borrowed until the
// next call on the context.

#ifndef WEBGLES_EXTENSIONS_H
#define WEBGLES_EXTENSIONS_H

#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

// --- OES_draw_buffers_indexed --------------------------------------------------------------------

WG_API void wg_enableiOES(wg_context *gl, wg_enum target, wg_uint index);
WG_API void wg_disableiOES(wg_context *gl, wg_enum target, wg_uint index);
WG_API void wg_blendEquationiOES(wg_context *gl, wg_uint buf, wg_enum mode);
WG_API void wg_blendEquationSeparateiOES(wg_context *gl, wg_uint buf, wg_enum mode_rgb,
                                         wg_enum mode_alpha);
WG_API void wg_blendFunciOES(wg_context *gl, wg_uint buf, wg_enum src, wg_enum dst);
WG_API void wg_blendFuncSeparateiOES(wg_context *gl, wg_uint buf, wg_enum src_rgb, wg_enum dst_rgb,
                                     wg_enum src_alpha, wg_enum dst_alpha);
WG_API void wg_colorMaskiOES(wg_context *gl, wg_uint buf, bool red, bool green, bool blue,
                             bool alpha);

// --- ANGLE_instanced_arrays ----------------------------------------------------------------------

WG_API void wg_drawArraysInstancedANGLE(wg_context *gl, wg_enum mode, wg_int first, wg_sizei count,
                                        wg_sizei instance_count);
WG_API void wg_drawElementsInstancedANGLE(wg_context *gl, wg_enum mode, wg_sizei count,
                                          wg_enum type, wg_intptr offset, wg_sizei instance_count);
WG_API void wg_vertexAttribDivisorANGLE(wg_context *gl, wg_uint index, wg_uint divisor);

// --- EXT_clip_control ----------------------------------------------------------------------------

WG_API void wg_clipControlEXT(wg_context *gl, wg_enum origin, wg_enum depth);

// --- EXT_disjoint_timer_query --------------------------------------------------------------------

WG_API wg_query wg_createQueryEXT(wg_context *gl);
WG_API void wg_deleteQueryEXT(wg_context *gl, wg_query query);
WG_API bool wg_isQueryEXT(wg_context *gl, wg_query query);
WG_API void wg_beginQueryEXT(wg_context *gl, wg_enum target, wg_query query);
WG_API void wg_endQueryEXT(wg_context *gl, wg_enum target);
WG_API wg_value wg_getQueryEXT(wg_context *gl, wg_enum target, wg_enum pname);
WG_API wg_value wg_getQueryObjectEXT(wg_context *gl, wg_query query, wg_enum pname);

// EXT_disjoint_timer_query_webgl2 has this one too.
WG_API void wg_queryCounterEXT(wg_context *gl, wg_query query, wg_enum target);

// --- EXT_polygon_offset_clamp --------------------------------------------------------------------

WG_API void wg_polygonOffsetClampEXT(wg_context *gl, float factor, float units, float clamp);

// --- OES_vertex_array_object ---------------------------------------------------------------------

WG_API wg_vertex_array wg_createVertexArrayOES(wg_context *gl);
WG_API void wg_deleteVertexArrayOES(wg_context *gl, wg_vertex_array array);
WG_API bool wg_isVertexArrayOES(wg_context *gl, wg_vertex_array array);
WG_API void wg_bindVertexArrayOES(wg_context *gl, wg_vertex_array array);

// --- OVR_multiview2 ------------------------------------------------------------------------------

WG_API void wg_framebufferTextureMultiviewOVR(wg_context *gl, wg_enum target, wg_enum attachment,
                                              wg_texture texture, wg_int level,
                                              wg_int base_view_index, wg_sizei view_count);

// --- WEBGL_compressed_texture_astc ---------------------------------------------------------------

// The names, then NULL. The list is static.
WG_API const char *const *wg_getSupportedProfiles(wg_context *gl);

// --- WEBGL_debug_shaders -------------------------------------------------------------------------

WG_API const char *wg_getTranslatedShaderSource(wg_context *gl, wg_shader shader);

// --- WEBGL_draw_buffers --------------------------------------------------------------------------

WG_API void wg_drawBuffersWEBGL(wg_context *gl, const wg_enum *buffers, size_t length);

// --- WEBGL_lose_context --------------------------------------------------------------------------

WG_API void wg_loseContext(wg_context *gl);
WG_API void wg_restoreContext(wg_context *gl);

// --- WEBGL_multi_draw ----------------------------------------------------------------------------

WG_API void wg_multiDrawArraysWEBGL(wg_context *gl, wg_enum mode, const wg_int *firsts,
                                    size_t firsts_length, const wg_sizei *counts,
                                    size_t counts_length, wg_sizei draw_count);
WG_API void wg_multiDrawElementsWEBGL(wg_context *gl, wg_enum mode, const wg_sizei *counts,
                                      size_t counts_length, wg_enum type, const wg_sizei *offsets,
                                      size_t offsets_length, wg_sizei draw_count);
WG_API void wg_multiDrawArraysInstancedWEBGL(wg_context *gl, wg_enum mode, const wg_int *firsts,
                                             size_t firsts_length, const wg_sizei *counts,
                                             size_t counts_length, const wg_sizei *instance_counts,
                                             size_t instance_counts_length, wg_sizei draw_count);
WG_API void wg_multiDrawElementsInstancedWEBGL(wg_context *gl, wg_enum mode, const wg_sizei *counts,
                                               size_t counts_length, wg_enum type,
                                               const wg_sizei *offsets, size_t offsets_length,
                                               const wg_sizei *instance_counts,
                                               size_t instance_counts_length, wg_sizei draw_count);

// --- WEBGL_polygon_mode --------------------------------------------------------------------------

WG_API void wg_polygonModeWEBGL(wg_context *gl, wg_enum face, wg_enum mode);

#ifdef __cplusplus
}
#endif

#endif
