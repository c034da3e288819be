// Canvases, for code that runs both in Chromium and on webgles.

if (!globalThis.document) await import('../../shim/browser/register.js');

export function createCanvas(width = 300, height = 150) {
  return Object.assign(document.createElement('canvas'), { width, height });
}

/** Chromium keeps only a few contexts alive, so each comparison gives its own back. */
export function release(gl) {
  gl.getExtension('WEBGL_lose_context').loseContext();
}

export function describeContext(type) {
  const gl = createCanvas(1, 1).getContext(type, { onWarning: null });
  const { UNMASKED_RENDERER_WEBGL } = gl.getExtension('WEBGL_debug_renderer_info');
  const renderer = gl.getParameter(UNMASKED_RENDERER_WEBGL);
  const extensions = gl.getSupportedExtensions();
  release(gl);
  return { renderer, extensions };
}
