/// <reference lib="dom" />

/**
 * Creates a headless context, with the call shape of the npm package `gl`. Antialiasing is off
 * unless asked for. On failure the result is null, and the reason is a warning.
 */
declare function webgles(
  width: number,
  height: number,
  options: webgles.CreateContextOptions & { createWebGL2Context: true },
): (webgles.HostExtensions & WebGL2RenderingContext) | null;
declare function webgles(
  width: number,
  height: number,
  options?: webgles.CreateContextOptions,
): (webgles.HostExtensions & WebGLRenderingContext) | null;

declare namespace webgles {
  interface ContextOptions extends WebGLContextAttributes {
    /** A runtime's own canvas. It becomes `gl.canvas`, and gets the context's events. */
    canvas?: object | null;
    /** An index, "hardware", "software", or part of a name that webgles-info prints. */
    device?: string | number | null;
    /** Extensions to treat as unsupported, to see how a program does on a weaker GPU. */
    hiddenExtensions?: readonly string[];
    /** Gets each warning in place of the console. null silences them. */
    onWarning?: ((message: string) => void) | null;
    /** false runs each call at once, so that onWarning has the caller's stack. */
    batch?: boolean;
  }

  interface CreateContextOptions extends ContextOptions {
    createWebGL2Context?: boolean;
  }

  interface STACKGL_resize_drawingbuffer {
    /** Sizes and clears the drawing buffer. Bindings and the viewport stay. */
    resize(width: number, height: number): void;
  }

  interface STACKGL_destroy_context {
    /** Frees the context now. Afterwards it answers as a lost context does. */
    destroy(): void;
  }

  /** Every context has these, also while it is lost. */
  interface HostExtensions {
    getExtension(name: 'STACKGL_resize_drawingbuffer'): STACKGL_resize_drawingbuffer;
    getExtension(name: 'STACKGL_destroy_context'): STACKGL_destroy_context;
  }

  /** Node's Buffer, in a program that has Node's types. */
  type Bytes = typeof globalThis extends { Buffer: { alloc(size: number): infer B } }
    ? B
    : Uint8Array;

  /** As much of HTMLCanvasElement as WebGL programs use. */
  class Canvas extends EventTarget {
    constructor(width?: number, height?: number);

    /** Setting the width or the height sizes and clears the drawing buffer. */
    width: number;
    height: number;
    readonly clientWidth: number;
    readonly clientHeight: number;
    /** It has no effect, but libraries write to it. */
    style: Record<string, string>;

    getContext(
      type: 'webgl2',
      options?: ContextOptions,
    ): (HostExtensions & WebGL2RenderingContext) | null;
    getContext(
      type: 'webgl' | 'experimental-webgl',
      options?: ContextOptions,
    ): (HostExtensions & WebGLRenderingContext) | null;
    getContext(
      type: string,
      options?: ContextOptions,
    ): (HostExtensions & (WebGLRenderingContext | WebGL2RenderingContext)) | null;

    /** The picture as a PNG, top row first. */
    toBuffer(type?: 'image/png'): Bytes;
    /** Always a PNG, whatever the type. */
    toDataURL(type?: string, quality?: number): string;

    addEventListener(
      type: 'webglcontextlost' | 'webglcontextrestored' | 'webglcontextcreationerror',
      listener: (event: WebGLContextEvent) => void,
      options?: boolean | AddEventListenerOptions,
    ): void;
    addEventListener(...parameters: Parameters<EventTarget['addEventListener']>): void;
  }

  /** The default size is 300 by 150. */
  function createCanvas(width?: number, height?: number): Canvas;

  const createContext: typeof webgles;

  /** Ends a frame. Unless preserveDrawingBuffer is set, the drawing buffer is clear afterwards. */
  function present(gl: WebGLRenderingContext | WebGL2RenderingContext): void;

  const WebGL2RenderingContext: typeof globalThis.WebGL2RenderingContext;
  const WebGLActiveInfo: typeof globalThis.WebGLActiveInfo;
  const WebGLBuffer: typeof globalThis.WebGLBuffer;
  const WebGLContextEvent: typeof globalThis.WebGLContextEvent;
  const WebGLFramebuffer: typeof globalThis.WebGLFramebuffer;
  const WebGLObject: abstract new () => { label: string };
  const WebGLProgram: typeof globalThis.WebGLProgram;
  const WebGLQuery: typeof globalThis.WebGLQuery;
  const WebGLRenderbuffer: typeof globalThis.WebGLRenderbuffer;
  const WebGLRenderingContext: typeof globalThis.WebGLRenderingContext;
  const WebGLSampler: typeof globalThis.WebGLSampler;
  const WebGLShader: typeof globalThis.WebGLShader;
  const WebGLShaderPrecisionFormat: typeof globalThis.WebGLShaderPrecisionFormat;
  const WebGLSync: typeof globalThis.WebGLSync;
  const WebGLTexture: typeof globalThis.WebGLTexture;
  const WebGLTransformFeedback: typeof globalThis.WebGLTransformFeedback;
  const WebGLUniformLocation: typeof globalThis.WebGLUniformLocation;
  const WebGLVertexArrayObject: typeof globalThis.WebGLVertexArrayObject;
}

export = webgles;
