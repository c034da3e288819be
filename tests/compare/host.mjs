// The only difference between the two sides: where a canvas comes from.

async function loadWebgles() {
  const { createRequire } = await import('node:module');
  return createRequire(import.meta.url)('../..');
}

/** Null in a browser. */
export const webgles = globalThis.document ? null : await loadWebgles();

export function createCanvas(width = 300, height = 150) {
  if (webgles) return webgles.createCanvas(width, height);
  return Object.assign(globalThis.document.createElement('canvas'), { width, height });
}

/** Chromium keeps only a few contexts alive, so each comparison gives its own back. */
export function release(gl) {
  gl.getExtension('WEBGL_lose_context').loseContext();
}

export function describeContext(type) {
  const gl = createCanvas(1, 1).getContext(type);
  const { UNMASKED_RENDERER_WEBGL } = gl.getExtension('WEBGL_debug_renderer_info');
  const renderer = gl.getParameter(UNMASKED_RENDERER_WEBGL);
  const extensions = gl.getSupportedExtensions();
  release(gl);
  return { renderer, extensions };
}
