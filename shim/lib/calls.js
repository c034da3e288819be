// The table of calls. lib/glue.js derives the JavaScript methods from it, and tools/generate.js
// the C that decodes them. The C compiler checks each row against the public header.
//
// A row is `name(arguments) -> result`, and rows of one name are overloads. It may go on with:
//   else VALUE    the result on a destroyed context, where that is not null, false or 0
//   as FUNCTION   the C function, where that is not wg_name
//   now           the call is not left waiting in the queue
//
// Arguments, with `?` for nullable:
//   enum, uint, int, int64, uint64, float, bool, and the WebGL classes by name
//   name, source          a DOMString, which C gets with a NUL or with a length
//   names, enums          sequence<DOMString>, sequence<GLuint>
//   floats, ints, uints   Float32List and its relatives. With <4> or <last>, C reads no more
//                         elements than 4 or the last argument, so no more are copied.
//   view, bytes, image    ArrayBufferView, AllowSharedBufferSource, TexImageSource
//   offset, length        narrow the list or view before them; with `?` they are optional
//
// Results: bool, enum, uint, int, int64, string, strings, any, sequence (a list as a plain
// array), and the WebGL classes.
'use strict';

/** @type {(count: number, type: string) => string} */
const repeat = (count, type) => Array(count).fill(type).join(', ');

const SIZES = [1, 2, 3, 4];
const LOCATION = 'WebGLUniformLocation?';
const RANGE = 'offset?, length?';

// The arguments that come before the size or the pixels in the texture calls.
const IMAGE_2D = 'enum, int, int, int, int, int, enum, enum';
const IMAGE_3D = 'enum, int, int, int, int, int, int, enum, enum';
const SUB_IMAGE_2D = 'enum, int, int, int, int, int, enum, enum';
const SUB_IMAGE_3D = 'enum, int, int, int, int, int, int, int, enum, enum';
const COMPRESSED_2D = 'enum, int, enum, int, int, int';
const COMPRESSED_3D = 'enum, int, enum, int, int, int, int';
const COMPRESSED_SUB_2D = 'enum, int, int, int, int, int, enum';
const COMPRESSED_SUB_3D = 'enum, int, int, int, int, int, int, int, enum';
const READ = 'int, int, int, int, enum, enum';

/**
 * The create, delete and is calls of a class.
 * @type {(noun: string, type?: string, create?: string) => string[]}
 */
const lifetime = (noun, type = `WebGL${noun}`, create = `create${noun}()`) => [
  `${create} -> ${type}`,
  `delete${noun}(${type}?)`,
  `is${noun}(${type}?) -> bool`,
];

/**
 * The uniform calls of WebGL 1 that take a list, to which WebGL 2 adds a range.
 * @type {(range: string) => string[]}
 */
const uniformLists = (range) => [
  ...SIZES.map((n) => `uniform${n}fv(${LOCATION}, floats${range})`),
  ...SIZES.map((n) => `uniform${n}iv(${LOCATION}, ints${range})`),
  ...[2, 3, 4].map((n) => `uniformMatrix${n}fv(${LOCATION}, bool, floats${range})`),
];

const BOTH_VERSIONS = [
  // The context
  'isContextLost() -> bool else true',
  'drawingBufferStorage(enum, int, int) now',
  'getError() -> enum',
  'getParameter(enum) -> any',
  'finish() now',
  'flush() now',

  // Blending and stencil
  'blendColor(float, float, float, float)',
  'blendEquation(enum)',
  'blendEquationSeparate(enum, enum)',
  'blendFunc(enum, enum)',
  'blendFuncSeparate(enum, enum, enum, enum)',
  'colorMask(bool, bool, bool, bool)',
  'clearStencil(int)',
  'stencilFunc(enum, int, uint)',
  'stencilFuncSeparate(enum, enum, int, uint)',
  'stencilMask(uint)',
  'stencilMaskSeparate(enum, uint)',
  'stencilOp(enum, enum, enum)',
  'stencilOpSeparate(enum, enum, enum, enum)',

  // Other state
  'enable(enum)',
  'disable(enum)',
  'isEnabled(enum) -> bool',
  'clearColor(float, float, float, float)',
  'clearDepth(float)',
  'cullFace(enum)',
  'depthFunc(enum)',
  'depthMask(bool)',
  'depthRange(float, float)',
  'frontFace(enum)',
  'hint(enum, enum)',
  'lineWidth(float)',
  'pixelStorei(enum, int)',
  'polygonOffset(float, float)',
  'sampleCoverage(float, bool)',
  'scissor(int, int, int, int)',
  'viewport(int, int, int, int)',

  // Buffers and vertex attributes
  ...lifetime('Buffer'),
  'bindBuffer(enum, WebGLBuffer?)',
  'bufferData(enum, bytes?, enum)',
  'bufferData(enum, int64, enum) as wg_bufferData_size',
  'bufferSubData(enum, int64, bytes)',
  'getBufferParameter(enum, enum) -> any',
  'enableVertexAttribArray(uint)',
  'disableVertexAttribArray(uint)',
  'vertexAttribPointer(uint, int, enum, bool, int, int64)',
  ...SIZES.map((n) => `vertexAttrib${n}f(uint, ${repeat(n, 'float')})`),
  ...SIZES.map((n) => `vertexAttrib${n}fv(uint, floats<4>)`),
  'getVertexAttrib(uint, enum) -> any',
  'getVertexAttribOffset(uint, enum) -> int64',

  // Textures
  ...lifetime('Texture'),
  'activeTexture(enum)',
  'bindTexture(enum, WebGLTexture?)',
  'texParameterf(enum, enum, float)',
  'texParameteri(enum, enum, int)',
  'getTexParameter(enum, enum) -> any',
  'generateMipmap(enum)',
  `texImage2D(${IMAGE_2D}, view?)`,
  'texImage2D(enum, int, int, enum, enum, image) as wg_texImage2D_image',
  `texSubImage2D(${SUB_IMAGE_2D}, view?)`,
  'texSubImage2D(enum, int, int, int, enum, enum, image) as wg_texSubImage2D_image',
  'copyTexImage2D(enum, int, enum, int, int, int, int, int)',
  `copyTexSubImage2D(enum, ${repeat(7, 'int')})`,

  // Renderbuffers and framebuffers
  ...lifetime('Renderbuffer'),
  'bindRenderbuffer(enum, WebGLRenderbuffer?)',
  'renderbufferStorage(enum, enum, int, int)',
  'getRenderbufferParameter(enum, enum) -> any',
  ...lifetime('Framebuffer'),
  'bindFramebuffer(enum, WebGLFramebuffer?)',
  'checkFramebufferStatus(enum) -> enum else 0x8cdd', // FRAMEBUFFER_UNSUPPORTED
  'framebufferRenderbuffer(enum, enum, enum, WebGLRenderbuffer?)',
  'framebufferTexture2D(enum, enum, enum, WebGLTexture?, int)',
  'getFramebufferAttachmentParameter(enum, enum, enum) -> any',

  // Shaders and programs
  ...lifetime('Shader', 'WebGLShader', 'createShader(enum)'),
  'shaderSource(WebGLShader, source) as wg_shaderSource_length',
  'compileShader(WebGLShader)',
  'getShaderParameter(WebGLShader, enum) -> any',
  'getShaderInfoLog(WebGLShader) -> string',
  'getShaderSource(WebGLShader) -> any as shader_source',
  'getShaderPrecisionFormat(enum, enum) -> WebGLShaderPrecisionFormat',
  ...lifetime('Program'),
  'attachShader(WebGLProgram, WebGLShader)',
  'detachShader(WebGLProgram, WebGLShader)',
  'getAttachedShaders(WebGLProgram) -> any',
  'bindAttribLocation(WebGLProgram, uint, name)',
  'linkProgram(WebGLProgram)',
  'validateProgram(WebGLProgram)',
  'useProgram(WebGLProgram?)',
  'getProgramParameter(WebGLProgram, enum) -> any',
  'getProgramInfoLog(WebGLProgram) -> string',
  'getActiveAttrib(WebGLProgram, uint) -> WebGLActiveInfo',
  'getActiveUniform(WebGLProgram, uint) -> WebGLActiveInfo',
  'getAttribLocation(WebGLProgram, name) -> int else -1',

  // Uniforms
  'getUniformLocation(WebGLProgram, name) -> WebGLUniformLocation',
  'getUniform(WebGLProgram, WebGLUniformLocation) -> any',
  ...SIZES.map((n) => `uniform${n}f(${LOCATION}, ${repeat(n, 'float')})`),
  ...SIZES.map((n) => `uniform${n}i(${LOCATION}, ${repeat(n, 'int')})`),

  // Drawing and reading
  'clear(uint)',
  'drawArrays(enum, int, int)',
  'drawElements(enum, int, enum, int64)',
  `readPixels(${READ}, view?)`,
];

const WEBGL1_ONLY = [
  `compressedTexImage2D(${COMPRESSED_2D}, view)`,
  `compressedTexSubImage2D(${COMPRESSED_SUB_2D}, view)`,
  ...uniformLists(''),
];

const WEBGL2_ONLY = [
  // Buffers and vertex attributes
  'bufferData(enum, view, enum, offset, length?)',
  'bufferSubData(enum, int64, view, offset, length?)',
  'copyBufferSubData(enum, enum, int64, int64, int64)',
  `getBufferSubData(enum, int64, view, ${RANGE})`,
  'bindBufferBase(enum, uint, WebGLBuffer?)',
  'bindBufferRange(enum, uint, WebGLBuffer?, int64, int64)',
  'getIndexedParameter(enum, uint) -> any',
  ...lifetime('VertexArray', 'WebGLVertexArrayObject'),
  'bindVertexArray(WebGLVertexArrayObject?)',
  'vertexAttribDivisor(uint, uint)',
  'vertexAttribIPointer(uint, int, enum, int, int64)',
  'vertexAttribI4i(uint, int, int, int, int)',
  'vertexAttribI4ui(uint, uint, uint, uint, uint)',
  'vertexAttribI4iv(uint, ints<4>)',
  'vertexAttribI4uiv(uint, uints<4>)',

  // Textures
  'texStorage2D(enum, int, enum, int, int)',
  'texStorage3D(enum, int, enum, int, int, int)',
  `texImage2D(${IMAGE_2D}, view, offset)`,
  `texImage2D(${IMAGE_2D}, image) as wg_texImage2D_image_region`,
  `texImage2D(${IMAGE_2D}, int64) as wg_texImage2D_offset`,
  `texSubImage2D(${SUB_IMAGE_2D}, view, offset)`,
  `texSubImage2D(${SUB_IMAGE_2D}, image) as wg_texSubImage2D_image_region`,
  `texSubImage2D(${SUB_IMAGE_2D}, int64) as wg_texSubImage2D_offset`,
  `texImage3D(${IMAGE_3D}, view?)`,
  `texImage3D(${IMAGE_3D}, view, offset)`,
  `texImage3D(${IMAGE_3D}, image) as wg_texImage3D_image`,
  `texImage3D(${IMAGE_3D}, int64) as wg_texImage3D_offset`,
  `texSubImage3D(${SUB_IMAGE_3D}, view?, offset?)`,
  `texSubImage3D(${SUB_IMAGE_3D}, image) as wg_texSubImage3D_image`,
  `texSubImage3D(${SUB_IMAGE_3D}, int64) as wg_texSubImage3D_offset`,
  `copyTexSubImage3D(enum, ${repeat(8, 'int')})`,
  ...[
    ['compressedTexImage2D', COMPRESSED_2D],
    ['compressedTexImage3D', COMPRESSED_3D],
    ['compressedTexSubImage2D', COMPRESSED_SUB_2D],
    ['compressedTexSubImage3D', COMPRESSED_SUB_3D],
  ].flatMap(([name, first]) => [
    `${name}(${first}, view, ${RANGE})`,
    `${name}(${first}, int, int64) as wg_${name}_offset`,
  ]),
  ...lifetime('Sampler'),
  'bindSampler(uint, WebGLSampler?)',
  'samplerParameterf(WebGLSampler, enum, float)',
  'samplerParameteri(WebGLSampler, enum, int)',
  'getSamplerParameter(WebGLSampler, enum) -> any',

  // Renderbuffers and framebuffers
  'getInternalformatParameter(enum, enum, enum) -> any',
  'renderbufferStorageMultisample(enum, int, enum, int, int)',
  'framebufferTextureLayer(enum, enum, WebGLTexture?, int, int)',
  'drawBuffers(enums)',
  'readBuffer(enum)',
  `blitFramebuffer(${repeat(8, 'int')}, uint, enum)`,
  'invalidateFramebuffer(enum, enums)',
  'invalidateSubFramebuffer(enum, enums, int, int, int, int)',

  // Programs and uniforms
  'getFragDataLocation(WebGLProgram, name) -> int else -1',
  ...uniformLists(`, ${RANGE}`),
  ...SIZES.map((n) => `uniform${n}ui(${LOCATION}, ${repeat(n, 'uint')})`),
  ...SIZES.map((n) => `uniform${n}uiv(${LOCATION}, uints, ${RANGE})`),
  ...['2x3', '2x4', '3x2', '3x4', '4x2', '4x3'].map(
    (shape) => `uniformMatrix${shape}fv(${LOCATION}, bool, floats, ${RANGE})`,
  ),
  'getUniformIndices(WebGLProgram, names) -> sequence',
  'getActiveUniforms(WebGLProgram, enums, enum) -> sequence',
  'getUniformBlockIndex(WebGLProgram, name) -> uint',
  'getActiveUniformBlockParameter(WebGLProgram, uint, enum) -> any',
  'getActiveUniformBlockName(WebGLProgram, uint) -> string',
  'uniformBlockBinding(WebGLProgram, uint, uint)',

  // Drawing and reading
  'drawArraysInstanced(enum, int, int, int)',
  'drawElementsInstanced(enum, int, enum, int64, int)',
  'drawRangeElements(enum, uint, uint, int, enum, int64)',
  'clearBufferfv(enum, int, floats<4>, offset?)',
  'clearBufferiv(enum, int, ints<4>, offset?)',
  'clearBufferuiv(enum, int, uints<4>, offset?)',
  'clearBufferfi(enum, int, float, int)',
  `readPixels(${READ}, view, offset)`,
  `readPixels(${READ}, int64) as wg_readPixels_offset`,

  // Queries and sync objects
  ...lifetime('Query'),
  'beginQuery(enum, WebGLQuery) now',
  'endQuery(enum) now',
  'getQuery(enum, enum) -> any',
  'getQueryParameter(WebGLQuery, enum) -> any',
  ...lifetime('Sync', 'WebGLSync', 'fenceSync(enum, uint)'),
  'clientWaitSync(WebGLSync, uint, uint64) -> enum else 0x911d', // WAIT_FAILED
  'waitSync(WebGLSync, uint, int64)',
  'getSyncParameter(WebGLSync, enum) -> any',

  // Transform feedback
  ...lifetime('TransformFeedback'),
  'bindTransformFeedback(enum, WebGLTransformFeedback?)',
  'beginTransformFeedback(enum)',
  'endTransformFeedback()',
  'pauseTransformFeedback()',
  'resumeTransformFeedback()',
  'transformFeedbackVaryings(WebGLProgram, names, enum)',
  'getTransformFeedbackVarying(WebGLProgram, uint) -> WebGLActiveInfo',
];

const DRAWS = 'ints<last>, offset';

/** @type {Record<string, string[]>} */
const INTERFACES = {
  WebGLRenderingContext: [...BOTH_VERSIONS, ...WEBGL1_ONLY],
  WebGL2RenderingContext: [...BOTH_VERSIONS, ...WEBGL2_ONLY],

  ANGLE_instanced_arrays: [
    'drawArraysInstancedANGLE(enum, int, int, int)',
    'drawElementsInstancedANGLE(enum, int, enum, int64, int)',
    'vertexAttribDivisorANGLE(uint, uint)',
  ],
  EXT_clip_control: ['clipControlEXT(enum, enum)'],
  EXT_disjoint_timer_query: [
    ...lifetime('QueryEXT', 'WebGLTimerQueryEXT'),
    'beginQueryEXT(enum, WebGLTimerQueryEXT) now',
    'endQueryEXT(enum) now',
    'queryCounterEXT(WebGLTimerQueryEXT, enum) now',
    'getQueryEXT(enum, enum) -> any',
    'getQueryObjectEXT(WebGLTimerQueryEXT, enum) -> any',
  ],
  EXT_disjoint_timer_query_webgl2: ['queryCounterEXT(WebGLQuery, enum) now'],
  EXT_polygon_offset_clamp: ['polygonOffsetClampEXT(float, float, float)'],
  OES_draw_buffers_indexed: [
    'enableiOES(enum, uint)',
    'disableiOES(enum, uint)',
    'blendEquationiOES(uint, enum)',
    'blendEquationSeparateiOES(uint, enum, enum)',
    'blendFunciOES(uint, enum, enum)',
    'blendFuncSeparateiOES(uint, enum, enum, enum, enum)',
    'colorMaskiOES(uint, bool, bool, bool, bool)',
  ],
  OES_vertex_array_object: [
    ...lifetime('VertexArrayOES', 'WebGLVertexArrayObjectOES'),
    'bindVertexArrayOES(WebGLVertexArrayObjectOES?)',
  ],
  OVR_multiview2: ['framebufferTextureMultiviewOVR(enum, enum, WebGLTexture?, int, int, int)'],
  WEBGL_compressed_texture_astc: ['getSupportedProfiles() -> strings'],
  WEBGL_debug_shaders: ['getTranslatedShaderSource(WebGLShader) -> string'],
  WEBGL_draw_buffers: ['drawBuffersWEBGL(enums)'],
  WEBGL_lose_context: ['loseContext() now', 'restoreContext()'],
  WEBGL_multi_draw: [
    `multiDrawArraysWEBGL(enum, ${DRAWS}, ${DRAWS}, int)`,
    `multiDrawElementsWEBGL(enum, ${DRAWS}, enum, ${DRAWS}, int)`,
    `multiDrawArraysInstancedWEBGL(enum, ${DRAWS}, ${DRAWS}, ${DRAWS}, int)`,
    `multiDrawElementsInstancedWEBGL(enum, ${DRAWS}, enum, ${DRAWS}, ${DRAWS}, int)`,
  ],
  WEBGL_polygon_mode: ['polygonModeWEBGL(enum, enum)'],

  // What the binding itself calls.
  host: [
    'getContextAttributes() -> sequence as context_attributes',
    'getSupportedExtensions() -> strings',
    'getExtension(name) -> bool',
    'getParameter(enum) -> any',
    'drawingBufferWidth() -> int',
    'drawingBufferHeight() -> int',
    'drawingBufferFormat() -> enum',
    'resize(int, int) -> bool',
    'present() now',
    'readCanvas(view) -> bool as wg_read_canvas',
    'endTask() as wg_end_task now',
    'allowRestore() as wg_allow_restore',
    'isInUse(WebGLObject) -> bool as wg_is_in_use',
    'collect(WebGLObject) as collect_object',
    'contextBytes() -> int64 as context_bytes',
    'memoryQuota() -> int64 as memory_quota',
  ],
};

// The classes of WebGL objects, with the handle type that C has for each.
/** @type {Record<string, string>} */
const OBJECT_CLASSES = {
  WebGLBuffer: 'wg_buffer',
  WebGLFramebuffer: 'wg_framebuffer',
  WebGLProgram: 'wg_program',
  WebGLQuery: 'wg_query',
  WebGLRenderbuffer: 'wg_renderbuffer',
  WebGLSampler: 'wg_sampler',
  WebGLShader: 'wg_shader',
  WebGLSync: 'wg_sync',
  WebGLTexture: 'wg_texture',
  WebGLTimerQueryEXT: 'wg_query',
  WebGLTransformFeedback: 'wg_transform_feedback',
  WebGLVertexArrayObject: 'wg_vertex_array',
  WebGLVertexArrayObjectOES: 'wg_vertex_array',
};

module.exports = { INTERFACES, OBJECT_CLASSES };
