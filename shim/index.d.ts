/// <reference lib="dom" />

/**
 * Creates a headless context, with the call shape of the npm package `gl`. Antialiasing is off
 * unless asked for. On failure the result is null, and the reason is a warning.
 */
declare function webgles(
  width: number,
  height: number,
  options: webgles.CreateContextOptions & { createWebGL2Context: true },
): (webgles.HeadlessMembers & webgles.Context2) | null;
declare function webgles(
  width: number,
  height: number,
  options?: webgles.CreateContextOptions,
): (webgles.HeadlessMembers & webgles.Context1) | null;

declare namespace webgles {
  interface ContextOptions extends WebGLContextAttributes {
    /** A runtime's own canvas. It becomes `gl.canvas`, and gets the context's events. */
    canvas?: object | null;
    /** An index, "hardware", "software", or part of a name that webgles-info prints. */
    device?: string | number | null;
    /** Extensions to treat as unsupported, to see how a program does on a weaker GPU. */
    hiddenExtensions?: readonly string[];
    /** The bytes past which an allocation of this context is OUT_OF_MEMORY. */
    memoryQuota?: number | null;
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

  /** Decoded pixels, top row first, with 1 to 4 channels of 8 or 16 bits. The default is RGBA. */
  interface PixelLayout {
    width: number;
    height: number;
    channels?: number;
    depth?: number | string;
  }

  type Pixels = Uint8Array | Uint8ClampedArray | Uint16Array;

  /** What the texture calls take besides the DOM's sources. */
  type TextureSource =
    | Canvas
    | (PixelLayout & { data: Pixels })
    | { data: Pixels; info: PixelLayout }
    | { width: number; height: number; getContext(type: '2d'): unknown };

  /** The arguments of a call: so many numbers, then a source. */
  type Upload<Count extends number, Numbers extends number[] = []> = Numbers['length'] extends Count
    ? [...Numbers, source: TextureSource]
    : Upload<Count, [...Numbers, number]>;

  interface Members1 extends HostExtensions {
    readonly canvas: Canvas;
    texImage2D(...parameters: Upload<5>): void;
    texSubImage2D(...parameters: Upload<6>): void;
  }

  interface Members2 {
    texImage2D(...parameters: Upload<8>): void;
    texSubImage2D(...parameters: Upload<8>): void;
    texImage3D(...parameters: Upload<9>): void;
    texSubImage3D(...parameters: Upload<10>): void;
  }

  type Context1 = Members1 & WebGLRenderingContext;
  type Context2 = Members1 & Members2 & WebGL2RenderingContext;

  /** What a context of createContext has, as in `gl`, unless it was given a canvas. */
  interface HeadlessMembers extends STACKGL_resize_drawingbuffer, STACKGL_destroy_context {}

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

    getContext(type: 'webgl2', options?: ContextOptions): Context2 | null;
    getContext(type: 'webgl' | 'experimental-webgl', options?: ContextOptions): Context1 | null;
    getContext(type: string, options?: ContextOptions): Context1 | Context2 | null;

    /** The picture as a PNG, top row first. */
    toBuffer(type?: 'image/png'): Bytes;
    /** Takes the picture at once, and compresses it on another thread. */
    toBufferAsync(type?: 'image/png'): Promise<Bytes>;
    /** Always a PNG, whatever the type. */
    toDataURL(type?: string, quality?: number): string;
    /** Likewise, and on another thread. A canvas without pixels gives null. */
    toBlob(callback: (blob: Blob | null) => void, type?: string, quality?: number): void;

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
