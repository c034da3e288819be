// The methods that WebGL2RenderingContext adds. On a WebGL 1 context each is INVALID_OPERATION.
//
// Overloads have suffixes: _offset reads or writes the bound pixel buffer, and _image takes a
// decoded picture. For srcOffset and length arguments, use wg_slice or move the list's pointer.
//
// Threading: call each function on the thread that the context belongs to.
// Lifetimes: arguments are read during the call. Returned strings and lists are borrowed until the
// next call on the context.

#ifndef WEBGLES_WEBGL2_H
#define WEBGLES_WEBGL2_H

#include "types.h"

#ifdef __cplusplus
extern "C" {
#endif

// --- Buffers -------------------------------------------------------------------------------------

WG_API void wg_copyBufferSubData(wg_context *gl, wg_enum read_target, wg_enum write_target,
                                 wg_intptr read_offset, wg_intptr write_offset, wg_sizeiptr size);
WG_API void wg_getBufferSubData(wg_context *gl, wg_enum target, wg_intptr offset,
                                wg_data destination);
WG_API void wg_bindBufferBase(wg_context *gl, wg_enum target, wg_uint index, wg_buffer buffer);
WG_API void wg_bindBufferRange(wg_context *gl, wg_enum target, wg_uint index, wg_buffer buffer,
                               wg_intptr offset, wg_sizeiptr size);

// Also answers for each draw buffer's blend state, once OES_draw_buffers_indexed is enabled.
WG_API wg_value wg_getIndexedParameter(wg_context *gl, wg_enum target, wg_uint index);

// --- Vertex arrays and attributes ----------------------------------------------------------------

WG_API wg_vertex_array wg_createVertexArray(wg_context *gl);
WG_API void wg_deleteVertexArray(wg_context *gl, wg_vertex_array array);
WG_API bool wg_isVertexArray(wg_context *gl, wg_vertex_array array);
WG_API void wg_bindVertexArray(wg_context *gl, wg_vertex_array array);
WG_API void wg_vertexAttribDivisor(wg_context *gl, wg_uint index, wg_uint divisor);
WG_API void wg_vertexAttribIPointer(wg_context *gl, wg_uint index, wg_int size, wg_enum type,
                                    wg_sizei stride, wg_intptr offset);
WG_API void wg_vertexAttribI4i(wg_context *gl, wg_uint index, wg_int x, wg_int y, wg_int z,
                               wg_int w);
WG_API void wg_vertexAttribI4ui(wg_context *gl, wg_uint index, wg_uint x, wg_uint y, wg_uint z,
                                wg_uint w);
WG_API void wg_vertexAttribI4iv(wg_context *gl, wg_uint index, const wg_int *values, size_t length);
WG_API void wg_vertexAttribI4uiv(wg_context *gl, wg_uint index, const wg_uint *values,
                                 size_t length);

// --- Textures ------------------------------------------------------------------------------------

WG_API void wg_texStorage2D(wg_context *gl, wg_enum target, wg_sizei levels, wg_enum internalformat,
                            wg_sizei width, wg_sizei height);
WG_API void wg_texStorage3D(wg_context *gl, wg_enum target, wg_sizei levels, wg_enum internalformat,
                            wg_sizei width, wg_sizei height, wg_sizei depth);
WG_API void wg_texImage2D_offset(wg_context *gl, wg_enum target, wg_int level,
                                 wg_int internalformat, wg_sizei width, wg_sizei height,
                                 wg_int border, wg_enum format, wg_enum type, wg_intptr offset);
WG_API void wg_texSubImage2D_offset(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                    wg_int yoffset, wg_sizei width, wg_sizei height, wg_enum format,
                                    wg_enum type, wg_intptr offset);

// The overloads that take a DOM source and a size: the UNPACK_SKIP_* settings place the region.
WG_API void wg_texImage2D_image_region(wg_context *gl, wg_enum target, wg_int level,
                                       wg_int internalformat, wg_sizei width, wg_sizei height,
                                       wg_int border, wg_enum format, wg_enum type, wg_image image);
WG_API void wg_texSubImage2D_image_region(wg_context *gl, wg_enum target, wg_int level,
                                          wg_int xoffset, wg_int yoffset, wg_sizei width,
                                          wg_sizei height, wg_enum format, wg_enum type,
                                          wg_image image);

WG_API void wg_texImage3D(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                          wg_sizei width, wg_sizei height, wg_sizei depth, wg_int border,
                          wg_enum format, wg_enum type, wg_data pixels);
WG_API void wg_texImage3D_offset(wg_context *gl, wg_enum target, wg_int level,
                                 wg_int internalformat, wg_sizei width, wg_sizei height,
                                 wg_sizei depth, wg_int border, wg_enum format, wg_enum type,
                                 wg_intptr offset);
WG_API void wg_texImage3D_image(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                                wg_sizei width, wg_sizei height, wg_sizei depth, wg_int border,
                                wg_enum format, wg_enum type, wg_image image);
WG_API void wg_texSubImage3D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                             wg_int yoffset, wg_int zoffset, wg_sizei width, wg_sizei height,
                             wg_sizei depth, wg_enum format, wg_enum type, wg_data pixels);
WG_API void wg_texSubImage3D_offset(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                    wg_int yoffset, wg_int zoffset, wg_sizei width, wg_sizei height,
                                    wg_sizei depth, wg_enum format, wg_enum type, wg_intptr offset);
WG_API void wg_texSubImage3D_image(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                   wg_int yoffset, wg_int zoffset, wg_sizei width, wg_sizei height,
                                   wg_sizei depth, wg_enum format, wg_enum type, wg_image image);
WG_API void wg_copyTexSubImage3D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                 wg_int yoffset, wg_int zoffset, wg_int x, wg_int y, wg_sizei width,
                                 wg_sizei height);
WG_API void wg_compressedTexImage2D_offset(wg_context *gl, wg_enum target, wg_int level,
                                           wg_enum internalformat, wg_sizei width, wg_sizei height,
                                           wg_int border, wg_sizei image_size, wg_intptr offset);
WG_API void wg_compressedTexSubImage2D_offset(wg_context *gl, wg_enum target, wg_int level,
                                              wg_int xoffset, wg_int yoffset, wg_sizei width,
                                              wg_sizei height, wg_enum format, wg_sizei image_size,
                                              wg_intptr offset);
WG_API void wg_compressedTexImage3D(wg_context *gl, wg_enum target, wg_int level,
                                    wg_enum internalformat, wg_sizei width, wg_sizei height,
                                    wg_sizei depth, wg_int border, wg_data data);
WG_API void wg_compressedTexImage3D_offset(wg_context *gl, wg_enum target, wg_int level,
                                           wg_enum internalformat, wg_sizei width, wg_sizei height,
                                           wg_sizei depth, wg_int border, wg_sizei image_size,
                                           wg_intptr offset);
WG_API void wg_compressedTexSubImage3D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                       wg_int yoffset, wg_int zoffset, wg_sizei width,
                                       wg_sizei height, wg_sizei depth, wg_enum format,
                                       wg_data data);
WG_API void wg_compressedTexSubImage3D_offset(wg_context *gl, wg_enum target, wg_int level,
                                              wg_int xoffset, wg_int yoffset, wg_int zoffset,
                                              wg_sizei width, wg_sizei height, wg_sizei depth,
                                              wg_enum format, wg_sizei image_size,
                                              wg_intptr offset);

// --- Samplers ------------------------------------------------------------------------------------

WG_API wg_sampler wg_createSampler(wg_context *gl);
WG_API void wg_deleteSampler(wg_context *gl, wg_sampler sampler);
WG_API bool wg_isSampler(wg_context *gl, wg_sampler sampler);
WG_API void wg_bindSampler(wg_context *gl, wg_uint unit, wg_sampler sampler);
WG_API void wg_samplerParameterf(wg_context *gl, wg_sampler sampler, wg_enum pname, float param);
WG_API void wg_samplerParameteri(wg_context *gl, wg_sampler sampler, wg_enum pname, wg_int param);
WG_API wg_value wg_getSamplerParameter(wg_context *gl, wg_sampler sampler, wg_enum pname);

// --- Renderbuffers and framebuffers --------------------------------------------------------------

WG_API wg_value wg_getInternalformatParameter(wg_context *gl, wg_enum target,
                                              wg_enum internalformat, wg_enum pname);
WG_API void wg_renderbufferStorageMultisample(wg_context *gl, wg_enum target, wg_sizei samples,
                                              wg_enum internalformat, wg_sizei width,
                                              wg_sizei height);
WG_API void wg_framebufferTextureLayer(wg_context *gl, wg_enum target, wg_enum attachment,
                                       wg_texture texture, wg_int level, wg_int layer);
WG_API void wg_drawBuffers(wg_context *gl, const wg_enum *buffers, size_t length);
WG_API void wg_readBuffer(wg_context *gl, wg_enum source);
WG_API void wg_blitFramebuffer(wg_context *gl, wg_int src_x0, wg_int src_y0, wg_int src_x1,
                               wg_int src_y1, wg_int dst_x0, wg_int dst_y0, wg_int dst_x1,
                               wg_int dst_y1, wg_bitfield mask, wg_enum filter);
WG_API void wg_invalidateFramebuffer(wg_context *gl, wg_enum target, const wg_enum *attachments,
                                     size_t length);
WG_API void wg_invalidateSubFramebuffer(wg_context *gl, wg_enum target, const wg_enum *attachments,
                                        size_t length, wg_int x, wg_int y, wg_sizei width,
                                        wg_sizei height);

// --- Programs and uniforms -----------------------------------------------------------------------

WG_API wg_int wg_getFragDataLocation(wg_context *gl, wg_program program, const char *name);
WG_API void wg_uniform1ui(wg_context *gl, wg_uniform_location location, wg_uint x);
WG_API void wg_uniform2ui(wg_context *gl, wg_uniform_location location, wg_uint x, wg_uint y);
WG_API void wg_uniform3ui(wg_context *gl, wg_uniform_location location, wg_uint x, wg_uint y,
                          wg_uint z);
WG_API void wg_uniform4ui(wg_context *gl, wg_uniform_location location, wg_uint x, wg_uint y,
                          wg_uint z, wg_uint w);
WG_API void wg_uniform1uiv(wg_context *gl, wg_uniform_location location, const wg_uint *values,
                           size_t length);
WG_API void wg_uniform2uiv(wg_context *gl, wg_uniform_location location, const wg_uint *values,
                           size_t length);
WG_API void wg_uniform3uiv(wg_context *gl, wg_uniform_location location, const wg_uint *values,
                           size_t length);
WG_API void wg_uniform4uiv(wg_context *gl, wg_uniform_location location, const wg_uint *values,
                           size_t length);
WG_API void wg_uniformMatrix2x3fv(wg_context *gl, wg_uniform_location location, bool transpose,
                                  const float *values, size_t length);
WG_API void wg_uniformMatrix2x4fv(wg_context *gl, wg_uniform_location location, bool transpose,
                                  const float *values, size_t length);
WG_API void wg_uniformMatrix3x2fv(wg_context *gl, wg_uniform_location location, bool transpose,
                                  const float *values, size_t length);
WG_API void wg_uniformMatrix3x4fv(wg_context *gl, wg_uniform_location location, bool transpose,
                                  const float *values, size_t length);
WG_API void wg_uniformMatrix4x2fv(wg_context *gl, wg_uniform_location location, bool transpose,
                                  const float *values, size_t length);
WG_API void wg_uniformMatrix4x3fv(wg_context *gl, wg_uniform_location location, bool transpose,
                                  const float *values, size_t length);
WG_API wg_value wg_getUniformIndices(wg_context *gl, wg_program program, const char *const *names,
                                     size_t length);
WG_API wg_value wg_getActiveUniforms(wg_context *gl, wg_program program, const wg_uint *indices,
                                     size_t length, wg_enum pname);
WG_API wg_uint wg_getUniformBlockIndex(wg_context *gl, wg_program program, const char *name);
WG_API wg_value wg_getActiveUniformBlockParameter(wg_context *gl, wg_program program, wg_uint index,
                                                  wg_enum pname);
WG_API const char *wg_getActiveUniformBlockName(wg_context *gl, wg_program program, wg_uint index);
WG_API void wg_uniformBlockBinding(wg_context *gl, wg_program program, wg_uint index,
                                   wg_uint binding);

// --- Drawing and reading -------------------------------------------------------------------------

WG_API void wg_drawArraysInstanced(wg_context *gl, wg_enum mode, wg_int first, wg_sizei count,
                                   wg_sizei instance_count);
WG_API void wg_drawElementsInstanced(wg_context *gl, wg_enum mode, wg_sizei count, wg_enum type,
                                     wg_intptr offset, wg_sizei instance_count);
WG_API void wg_drawRangeElements(wg_context *gl, wg_enum mode, wg_uint start, wg_uint end,
                                 wg_sizei count, wg_enum type, wg_intptr offset);
WG_API void wg_clearBufferfv(wg_context *gl, wg_enum buffer, wg_int drawbuffer, const float *values,
                             size_t length);
WG_API void wg_clearBufferiv(wg_context *gl, wg_enum buffer, wg_int drawbuffer,
                             const wg_int *values, size_t length);
WG_API void wg_clearBufferuiv(wg_context *gl, wg_enum buffer, wg_int drawbuffer,
                              const wg_uint *values, size_t length);
WG_API void wg_clearBufferfi(wg_context *gl, wg_enum buffer, wg_int drawbuffer, float depth,
                             wg_int stencil);
WG_API void wg_readPixels_offset(wg_context *gl, wg_int x, wg_int y, wg_sizei width,
                                 wg_sizei height, wg_enum format, wg_enum type, wg_intptr offset);

// --- Queries and sync objects --------------------------------------------------------------------

WG_API wg_query wg_createQuery(wg_context *gl);
WG_API void wg_deleteQuery(wg_context *gl, wg_query query);
WG_API bool wg_isQuery(wg_context *gl, wg_query query);
WG_API void wg_beginQuery(wg_context *gl, wg_enum target, wg_query query);
WG_API void wg_endQuery(wg_context *gl, wg_enum target);

// An object for CURRENT_QUERY, and a number for QUERY_COUNTER_BITS_EXT.
WG_API wg_value wg_getQuery(wg_context *gl, wg_enum target, wg_enum pname);
WG_API wg_value wg_getQueryParameter(wg_context *gl, wg_query query, wg_enum pname);

WG_API wg_sync wg_fenceSync(wg_context *gl, wg_enum condition, wg_bitfield flags);
WG_API void wg_deleteSync(wg_context *gl, wg_sync sync);
WG_API bool wg_isSync(wg_context *gl, wg_sync sync);
WG_API wg_enum wg_clientWaitSync(wg_context *gl, wg_sync sync, wg_bitfield flags, uint64_t timeout);
WG_API void wg_waitSync(wg_context *gl, wg_sync sync, wg_bitfield flags, int64_t timeout);
WG_API wg_value wg_getSyncParameter(wg_context *gl, wg_sync sync, wg_enum pname);

// --- Transform feedback --------------------------------------------------------------------------

WG_API wg_transform_feedback wg_createTransformFeedback(wg_context *gl);
WG_API void wg_deleteTransformFeedback(wg_context *gl, wg_transform_feedback feedback);
WG_API bool wg_isTransformFeedback(wg_context *gl, wg_transform_feedback feedback);
WG_API void wg_bindTransformFeedback(wg_context *gl, wg_enum target,
                                     wg_transform_feedback feedback);
WG_API void wg_beginTransformFeedback(wg_context *gl, wg_enum primitive_mode);
WG_API void wg_endTransformFeedback(wg_context *gl);
WG_API void wg_pauseTransformFeedback(wg_context *gl);
WG_API void wg_resumeTransformFeedback(wg_context *gl);
WG_API void wg_transformFeedbackVaryings(wg_context *gl, wg_program program,
                                         const char *const *varyings, size_t length,
                                         wg_enum buffer_mode);
WG_API wg_active_info wg_getTransformFeedbackVarying(wg_context *gl, wg_program program,
                                                     wg_uint index);

#ifdef __cplusplus
}
#endif

#endif
