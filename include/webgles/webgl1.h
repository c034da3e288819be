// The methods of WebGLRenderingContext, which WebGL 2 contexts have too.
//
// A list is a pointer and its length in elements, not in vectors. A NULL string is empty, and a
// returned NULL is WebGL's null.
//
// Threading: call each function on the thread that the context belongs to.
// Lifetimes: arguments are read during the call. Returned strings and lists are borrowed until the
// next call on the context.

#ifndef WEBGLES_WEBGL1_H
#define WEBGLES_WEBGL1_H

#include "host.h"

#ifdef __cplusplus
extern "C" {
#endif

// --- The context ---------------------------------------------------------------------------------

// Writes the attributes in force into options that came from wg_default_options. False when lost.
WG_API bool wg_getContextAttributes(wg_context *gl, wg_options *attributes);
WG_API bool wg_isContextLost(wg_context *gl);

// The names, then NULL. The list is valid until the context is destroyed or restored.
WG_API const char *const *wg_getSupportedExtensions(wg_context *gl);

// Enables an extension and returns whether it is supported. Its calls are in extensions.h.
WG_API bool wg_getExtension(wg_context *gl, const char *name);

WG_API wg_sizei wg_drawingBufferWidth(wg_context *gl);
WG_API wg_sizei wg_drawingBufferHeight(wg_context *gl);
WG_API wg_enum wg_drawingBufferFormat(wg_context *gl);
WG_API void wg_drawingBufferStorage(wg_context *gl, wg_enum sized_format, wg_sizei width,
                                    wg_sizei height);

WG_API wg_enum wg_getError(wg_context *gl);
WG_API wg_value wg_getParameter(wg_context *gl, wg_enum pname);
WG_API void wg_finish(wg_context *gl);
WG_API void wg_flush(wg_context *gl);

// --- Blending ------------------------------------------------------------------------------------

WG_API void wg_blendColor(wg_context *gl, float red, float green, float blue, float alpha);
WG_API void wg_blendEquation(wg_context *gl, wg_enum mode);
WG_API void wg_blendEquationSeparate(wg_context *gl, wg_enum mode_rgb, wg_enum mode_alpha);
WG_API void wg_blendFunc(wg_context *gl, wg_enum sfactor, wg_enum dfactor);
WG_API void wg_blendFuncSeparate(wg_context *gl, wg_enum src_rgb, wg_enum dst_rgb,
                                 wg_enum src_alpha, wg_enum dst_alpha);
WG_API void wg_colorMask(wg_context *gl, bool red, bool green, bool blue, bool alpha);

// --- Stencil -------------------------------------------------------------------------------------

WG_API void wg_clearStencil(wg_context *gl, wg_int s);
WG_API void wg_stencilFunc(wg_context *gl, wg_enum func, wg_int ref, wg_uint mask);
WG_API void wg_stencilFuncSeparate(wg_context *gl, wg_enum face, wg_enum func, wg_int ref,
                                   wg_uint mask);
WG_API void wg_stencilMask(wg_context *gl, wg_uint mask);
WG_API void wg_stencilMaskSeparate(wg_context *gl, wg_enum face, wg_uint mask);
WG_API void wg_stencilOp(wg_context *gl, wg_enum fail, wg_enum zfail, wg_enum zpass);
WG_API void wg_stencilOpSeparate(wg_context *gl, wg_enum face, wg_enum fail, wg_enum zfail,
                                 wg_enum zpass);

// --- Other state ---------------------------------------------------------------------------------

WG_API void wg_enable(wg_context *gl, wg_enum cap);
WG_API void wg_disable(wg_context *gl, wg_enum cap);
WG_API bool wg_isEnabled(wg_context *gl, wg_enum cap);
WG_API void wg_clearColor(wg_context *gl, float red, float green, float blue, float alpha);
WG_API void wg_clearDepth(wg_context *gl, float depth);
WG_API void wg_cullFace(wg_context *gl, wg_enum mode);
WG_API void wg_depthFunc(wg_context *gl, wg_enum func);
WG_API void wg_depthMask(wg_context *gl, bool flag);
WG_API void wg_depthRange(wg_context *gl, float z_near, float z_far);
WG_API void wg_frontFace(wg_context *gl, wg_enum mode);
WG_API void wg_hint(wg_context *gl, wg_enum target, wg_enum mode);
WG_API void wg_lineWidth(wg_context *gl, float width);
WG_API void wg_pixelStorei(wg_context *gl, wg_enum pname, wg_int param);
WG_API void wg_polygonOffset(wg_context *gl, float factor, float units);
WG_API void wg_sampleCoverage(wg_context *gl, float value, bool invert);
WG_API void wg_scissor(wg_context *gl, wg_int x, wg_int y, wg_sizei width, wg_sizei height);
WG_API void wg_viewport(wg_context *gl, wg_int x, wg_int y, wg_sizei width, wg_sizei height);

// --- Buffers -------------------------------------------------------------------------------------

WG_API wg_buffer wg_createBuffer(wg_context *gl);
WG_API void wg_deleteBuffer(wg_context *gl, wg_buffer buffer);
WG_API bool wg_isBuffer(wg_context *gl, wg_buffer buffer);
WG_API void wg_bindBuffer(wg_context *gl, wg_enum target, wg_buffer buffer);
WG_API void wg_bufferData(wg_context *gl, wg_enum target, wg_data data, wg_enum usage);
WG_API void wg_bufferData_size(wg_context *gl, wg_enum target, wg_sizeiptr size, wg_enum usage);
WG_API void wg_bufferSubData(wg_context *gl, wg_enum target, wg_intptr offset, wg_data data);
WG_API wg_value wg_getBufferParameter(wg_context *gl, wg_enum target, wg_enum pname);

// --- Vertex attributes ---------------------------------------------------------------------------

WG_API void wg_enableVertexAttribArray(wg_context *gl, wg_uint index);
WG_API void wg_disableVertexAttribArray(wg_context *gl, wg_uint index);
WG_API void wg_vertexAttribPointer(wg_context *gl, wg_uint index, wg_int size, wg_enum type,
                                   bool normalized, wg_sizei stride, wg_intptr offset);
WG_API void wg_vertexAttrib1f(wg_context *gl, wg_uint index, float x);
WG_API void wg_vertexAttrib2f(wg_context *gl, wg_uint index, float x, float y);
WG_API void wg_vertexAttrib3f(wg_context *gl, wg_uint index, float x, float y, float z);
WG_API void wg_vertexAttrib4f(wg_context *gl, wg_uint index, float x, float y, float z, float w);
WG_API void wg_vertexAttrib1fv(wg_context *gl, wg_uint index, const float *values, size_t length);
WG_API void wg_vertexAttrib2fv(wg_context *gl, wg_uint index, const float *values, size_t length);
WG_API void wg_vertexAttrib3fv(wg_context *gl, wg_uint index, const float *values, size_t length);
WG_API void wg_vertexAttrib4fv(wg_context *gl, wg_uint index, const float *values, size_t length);
WG_API wg_value wg_getVertexAttrib(wg_context *gl, wg_uint index, wg_enum pname);
WG_API wg_intptr wg_getVertexAttribOffset(wg_context *gl, wg_uint index, wg_enum pname);

// --- Textures ------------------------------------------------------------------------------------

WG_API wg_texture wg_createTexture(wg_context *gl);
WG_API void wg_deleteTexture(wg_context *gl, wg_texture texture);
WG_API bool wg_isTexture(wg_context *gl, wg_texture texture);
WG_API void wg_activeTexture(wg_context *gl, wg_enum texture);
WG_API void wg_bindTexture(wg_context *gl, wg_enum target, wg_texture texture);
WG_API void wg_texParameterf(wg_context *gl, wg_enum target, wg_enum pname, float param);
WG_API void wg_texParameteri(wg_context *gl, wg_enum target, wg_enum pname, wg_int param);
WG_API wg_value wg_getTexParameter(wg_context *gl, wg_enum target, wg_enum pname);
WG_API void wg_generateMipmap(wg_context *gl, wg_enum target);
WG_API void wg_texImage2D(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                          wg_sizei width, wg_sizei height, wg_int border, wg_enum format,
                          wg_enum type, wg_data pixels);
WG_API void wg_texSubImage2D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                             wg_int yoffset, wg_sizei width, wg_sizei height, wg_enum format,
                             wg_enum type, wg_data pixels);

// The overloads that take a DOM source and use its size.
WG_API void wg_texImage2D_image(wg_context *gl, wg_enum target, wg_int level, wg_int internalformat,
                                wg_enum format, wg_enum type, wg_image image);
WG_API void wg_texSubImage2D_image(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                   wg_int yoffset, wg_enum format, wg_enum type, wg_image image);

WG_API void wg_compressedTexImage2D(wg_context *gl, wg_enum target, wg_int level,
                                    wg_enum internalformat, wg_sizei width, wg_sizei height,
                                    wg_int border, wg_data data);
WG_API void wg_compressedTexSubImage2D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                       wg_int yoffset, wg_sizei width, wg_sizei height,
                                       wg_enum format, wg_data data);
WG_API void wg_copyTexImage2D(wg_context *gl, wg_enum target, wg_int level, wg_enum internalformat,
                              wg_int x, wg_int y, wg_sizei width, wg_sizei height, wg_int border);
WG_API void wg_copyTexSubImage2D(wg_context *gl, wg_enum target, wg_int level, wg_int xoffset,
                                 wg_int yoffset, wg_int x, wg_int y, wg_sizei width,
                                 wg_sizei height);

// --- Renderbuffers and framebuffers --------------------------------------------------------------

WG_API wg_renderbuffer wg_createRenderbuffer(wg_context *gl);
WG_API void wg_deleteRenderbuffer(wg_context *gl, wg_renderbuffer renderbuffer);
WG_API bool wg_isRenderbuffer(wg_context *gl, wg_renderbuffer renderbuffer);
WG_API void wg_bindRenderbuffer(wg_context *gl, wg_enum target, wg_renderbuffer renderbuffer);
WG_API void wg_renderbufferStorage(wg_context *gl, wg_enum target, wg_enum internalformat,
                                   wg_sizei width, wg_sizei height);
WG_API wg_value wg_getRenderbufferParameter(wg_context *gl, wg_enum target, wg_enum pname);

WG_API wg_framebuffer wg_createFramebuffer(wg_context *gl);
WG_API void wg_deleteFramebuffer(wg_context *gl, wg_framebuffer framebuffer);
WG_API bool wg_isFramebuffer(wg_context *gl, wg_framebuffer framebuffer);
WG_API void wg_bindFramebuffer(wg_context *gl, wg_enum target, wg_framebuffer framebuffer);
WG_API wg_enum wg_checkFramebufferStatus(wg_context *gl, wg_enum target);
WG_API void wg_framebufferRenderbuffer(wg_context *gl, wg_enum target, wg_enum attachment,
                                       wg_enum renderbuffer_target, wg_renderbuffer renderbuffer);
WG_API void wg_framebufferTexture2D(wg_context *gl, wg_enum target, wg_enum attachment,
                                    wg_enum texture_target, wg_texture texture, wg_int level);
WG_API wg_value wg_getFramebufferAttachmentParameter(wg_context *gl, wg_enum target,
                                                     wg_enum attachment, wg_enum pname);

// --- Shaders and programs ------------------------------------------------------------------------

WG_API wg_shader wg_createShader(wg_context *gl, wg_enum type);
WG_API void wg_deleteShader(wg_context *gl, wg_shader shader);
WG_API bool wg_isShader(wg_context *gl, wg_shader shader);
WG_API void wg_shaderSource(wg_context *gl, wg_shader shader, const char *source);
WG_API void wg_shaderSource_length(wg_context *gl, wg_shader shader, const char *source,
                                   size_t length);
WG_API void wg_compileShader(wg_context *gl, wg_shader shader);
WG_API wg_value wg_getShaderParameter(wg_context *gl, wg_shader shader, wg_enum pname);
WG_API const char *wg_getShaderInfoLog(wg_context *gl, wg_shader shader);
WG_API const char *wg_getShaderSource(wg_context *gl, wg_shader shader);

// The same with its length, for a source that holds NUL bytes.
WG_API const char *wg_getShaderSource_length(wg_context *gl, wg_shader shader, size_t *length);
WG_API wg_precision_format wg_getShaderPrecisionFormat(wg_context *gl, wg_enum shader_type,
                                                       wg_enum precision_type);

WG_API wg_program wg_createProgram(wg_context *gl);
WG_API void wg_deleteProgram(wg_context *gl, wg_program program);
WG_API bool wg_isProgram(wg_context *gl, wg_program program);
WG_API void wg_attachShader(wg_context *gl, wg_program program, wg_shader shader);
WG_API void wg_detachShader(wg_context *gl, wg_program program, wg_shader shader);
WG_API wg_value wg_getAttachedShaders(wg_context *gl, wg_program program);
WG_API void wg_bindAttribLocation(wg_context *gl, wg_program program, wg_uint index,
                                  const char *name);
WG_API void wg_linkProgram(wg_context *gl, wg_program program);
WG_API void wg_validateProgram(wg_context *gl, wg_program program);
WG_API void wg_useProgram(wg_context *gl, wg_program program);
WG_API wg_value wg_getProgramParameter(wg_context *gl, wg_program program, wg_enum pname);
WG_API const char *wg_getProgramInfoLog(wg_context *gl, wg_program program);
WG_API wg_active_info wg_getActiveAttrib(wg_context *gl, wg_program program, wg_uint index);
WG_API wg_active_info wg_getActiveUniform(wg_context *gl, wg_program program, wg_uint index);
WG_API wg_int wg_getAttribLocation(wg_context *gl, wg_program program, const char *name);

// --- Uniforms ------------------------------------------------------------------------------------

WG_API wg_uniform_location wg_getUniformLocation(wg_context *gl, wg_program program,
                                                 const char *name);
WG_API wg_value wg_getUniform(wg_context *gl, wg_program program, wg_uniform_location location);
WG_API void wg_uniform1f(wg_context *gl, wg_uniform_location location, float x);
WG_API void wg_uniform2f(wg_context *gl, wg_uniform_location location, float x, float y);
WG_API void wg_uniform3f(wg_context *gl, wg_uniform_location location, float x, float y, float z);
WG_API void wg_uniform4f(wg_context *gl, wg_uniform_location location, float x, float y, float z,
                         float w);
WG_API void wg_uniform1fv(wg_context *gl, wg_uniform_location location, const float *values,
                          size_t length);
WG_API void wg_uniform2fv(wg_context *gl, wg_uniform_location location, const float *values,
                          size_t length);
WG_API void wg_uniform3fv(wg_context *gl, wg_uniform_location location, const float *values,
                          size_t length);
WG_API void wg_uniform4fv(wg_context *gl, wg_uniform_location location, const float *values,
                          size_t length);
WG_API void wg_uniform1i(wg_context *gl, wg_uniform_location location, wg_int x);
WG_API void wg_uniform2i(wg_context *gl, wg_uniform_location location, wg_int x, wg_int y);
WG_API void wg_uniform3i(wg_context *gl, wg_uniform_location location, wg_int x, wg_int y,
                         wg_int z);
WG_API void wg_uniform4i(wg_context *gl, wg_uniform_location location, wg_int x, wg_int y, wg_int z,
                         wg_int w);
WG_API void wg_uniform1iv(wg_context *gl, wg_uniform_location location, const wg_int *values,
                          size_t length);
WG_API void wg_uniform2iv(wg_context *gl, wg_uniform_location location, const wg_int *values,
                          size_t length);
WG_API void wg_uniform3iv(wg_context *gl, wg_uniform_location location, const wg_int *values,
                          size_t length);
WG_API void wg_uniform4iv(wg_context *gl, wg_uniform_location location, const wg_int *values,
                          size_t length);
WG_API void wg_uniformMatrix2fv(wg_context *gl, wg_uniform_location location, bool transpose,
                                const float *values, size_t length);
WG_API void wg_uniformMatrix3fv(wg_context *gl, wg_uniform_location location, bool transpose,
                                const float *values, size_t length);
WG_API void wg_uniformMatrix4fv(wg_context *gl, wg_uniform_location location, bool transpose,
                                const float *values, size_t length);

// --- Drawing and reading -------------------------------------------------------------------------

WG_API void wg_clear(wg_context *gl, wg_bitfield mask);
WG_API void wg_drawArrays(wg_context *gl, wg_enum mode, wg_int first, wg_sizei count);
WG_API void wg_drawElements(wg_context *gl, wg_enum mode, wg_sizei count, wg_enum type,
                            wg_intptr offset);
WG_API void wg_readPixels(wg_context *gl, wg_int x, wg_int y, wg_sizei width, wg_sizei height,
                          wg_enum format, wg_enum type, wg_data pixels);

#ifdef __cplusplus
}
#endif

#endif
