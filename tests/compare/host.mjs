// The only difference between the two sides: the platform under the libraries.

/** twgl.js looks for the WebGL classes among the globals, and PixiJS for the rest of these too. */
async function loadWebgles() {
  const exported = await import('../../shim/index.mjs');
  for (const name of Object.keys(exported)) {
    if (name.startsWith('WebGL')) globalThis[name] = exported[name];
  }
  globalThis.navigator ??= { userAgent: '' };
  globalThis.requestAnimationFrame = (callback) =>
    setTimeout(() => callback(performance.now()), 16).unref();
  globalThis.cancelAnimationFrame = clearTimeout;
  return exported;
}

/** Null in a browser. */
export const webgles = globalThis.document ? null : await loadWebgles();

export function createCanvas(width = 300, height = 150) {
  if (webgles) return webgles.createCanvas(width, height);
  return Object.assign(globalThis.document.createElement('canvas'), { width, height });
}

/** Chromium keeps only a few contexts alive, so each comparison gives its own back. */
export function release(gl) {
  if (!webgles) gl.getExtension('WEBGL_lose_context').loseContext();
}

export function describeContext(type) {
  const gl = createCanvas(1, 1).getContext(type);
  const { UNMASKED_RENDERER_WEBGL } = gl.getExtension('WEBGL_debug_renderer_info');
  const renderer = gl.getParameter(UNMASKED_RENDERER_WEBGL);
  const extensions = gl.getSupportedExtensions();
  release(gl);
  return { renderer, extensions };
}
