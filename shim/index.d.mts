import webgles from './index.js';

export default webgles;
export {
  Canvas,
  WebGL2RenderingContext,
  WebGLActiveInfo,
  WebGLBuffer,
  WebGLContextEvent,
  WebGLFramebuffer,
  WebGLObject,
  WebGLProgram,
  WebGLQuery,
  WebGLRenderbuffer,
  WebGLRenderingContext,
  WebGLSampler,
  WebGLShader,
  WebGLShaderPrecisionFormat,
  WebGLSync,
  WebGLTexture,
  WebGLTransformFeedback,
  WebGLUniformLocation,
  WebGLVertexArrayObject,
  createCanvas,
  createContext,
  present,
} from './index.js';
export type {
  Context1,
  Context2,
  ContextOptions,
  CreateContextOptions,
  HostExtensions,
  STACKGL_destroy_context,
  STACKGL_resize_drawingbuffer,
  TextureSource,
} from './index.js';
