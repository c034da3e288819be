// Puts webgles behind jsdom's canvas element, and plays the compositor.
'use strict';

const webgles = require('../../..');

const VERSIONS = new Map([
  ['webgl', 1],
  ['experimental-webgl', 1],
  ['webgl2', 2],
]);

/** The context of each canvas element, with its version and the extension that resizes it. */
const bindings = new WeakMap();
/** Weak, because some pages check that contexts are collected. */
const contexts = new Set();

function bindContext(canvas, version, attributes, onWarning) {
  const gl = webgles.createContext(canvas.width, canvas.height, {
    ...attributes,
    antialias: attributes?.antialias ?? true,
    createWebGL2Context: version === 2,
    canvas,
    onWarning,
  });
  if (!gl) return;
  bindings.set(canvas, { gl, version, resizer: gl.getExtension('STACKGL_resize_drawingbuffer') });
  contexts.add(new WeakRef(gl));
}

function resizeOnChange(prototype, name) {
  const { get, set } = Object.getOwnPropertyDescriptor(prototype, name);
  Object.defineProperty(prototype, name, {
    get,
    set(value) {
      const before = this[name];
      set.call(this, value);
      if (this[name] !== before) bindings.get(this)?.resizer.resize(this.width, this.height);
    },
  });
}

function blankImage(width, height) {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

/** Pages in scope paint only thumbnails for their logs, and never check what a 2D canvas holds. */
function createBlankContext() {
  return {
    fillRect() {},
    putImageData() {},
    createImageData: blankImage,
    getImageData: (x, y, width, height) => blankImage(width, height),
  };
}

function installAnimationFrames(onError) {
  const callbacks = new Map();
  let lastId = 0;
  let scheduled = false;

  function runFrame() {
    scheduled = false;
    for (const [id, callback] of [...callbacks]) {
      try {
        if (callbacks.delete(id)) callback(performance.now());
      } catch (error) {
        onError(error);
      }
    }
    for (const reference of contexts) {
      const gl = reference.deref();
      if (!gl) contexts.delete(reference);
      else if (gl.canvas.isConnected) webgles.present(gl);
    }
  }

  globalThis.requestAnimationFrame = (callback) => {
    if (!scheduled) setTimeout(runFrame);
    scheduled = true;
    callbacks.set(++lastId, callback);
    return lastId;
  };
  globalThis.cancelAnimationFrame = (id) => void callbacks.delete(id);
}

function installCanvas(window, { onWarning, onError }) {
  const { prototype } = window.HTMLCanvasElement;

  prototype.getContext = function (type, attributes) {
    if (type === '2d' && !bindings.has(this)) return createBlankContext();

    const version = VERSIONS.get(type);
    if (version && !bindings.has(this)) bindContext(this, version, attributes, onWarning);
    const binding = bindings.get(this);
    return binding && binding.version === version ? binding.gl : null;
  };
  // This is how a runtime makes a canvas without WebGL a source for the texture calls.
  Object.defineProperty(prototype, 'data', {
    get() {
      return blankImage(this.width, this.height).data;
    },
  });
  prototype.toDataURL = () => 'data:,';
  resizeOnChange(prototype, 'width');
  resizeOnChange(prototype, 'height');

  for (const name of Object.keys(webgles)) {
    if (name.startsWith('WebGL')) globalThis[name] = webgles[name];
  }
  installAnimationFrames(onError);
}

module.exports = { installCanvas };
