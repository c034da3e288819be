// Puts webgles behind jsdom's canvas element, and plays the compositor.
'use strict';

const webgles = require('../../..');

const CONTEXT_EVENTS = ['webglcontextlost', 'webglcontextrestored', 'webglcontextcreationerror'];

/** The webgles canvas behind each element that was asked for a context. */
const backings = new WeakMap();
/** Weak, because some pages check that contexts are collected. */
const contexts = new Set();

function backingOf(element, window) {
  if (backings.has(element)) return backings.get(element);

  const backing = webgles.createCanvas(element.width, element.height);
  for (const type of CONTEXT_EVENTS) {
    backing.addEventListener(type, (event) => {
      const copy = new window.Event(type, { cancelable: true });
      copy.statusMessage = event.statusMessage;
      if (!element.dispatchEvent(copy)) event.preventDefault();
    });
  }
  backings.set(element, backing);
  return backing;
}

function forwardSize(prototype, name) {
  const { get, set } = Object.getOwnPropertyDescriptor(prototype, name);
  Object.defineProperty(prototype, name, {
    get,
    set(value) {
      set.call(this, value);
      if (backings.has(this)) backings.get(this)[name] = this[name];
    },
  });
}

/** Pages in scope use a 2D context only to paint thumbnails for their logs, which nobody reads. */
function createThumbnailContext() {
  return {
    fillRect() {},
    putImageData() {},
    getImageData: (x, y, width, height) => ({ data: new Uint8ClampedArray(width * height * 4) }),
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
      if (gl) webgles.present(gl);
      else contexts.delete(reference);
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

function installCanvas(window, { onError }) {
  const { prototype } = window.HTMLCanvasElement;
  const withContext = new WeakSet();

  prototype.getContext = function (type, attributes) {
    if (type === '2d') return withContext.has(this) ? null : createThumbnailContext();

    const gl = backingOf(this, window).getContext(type, { ...attributes, canvas: this });
    if (gl && !withContext.has(this)) {
      withContext.add(this);
      contexts.add(new WeakRef(gl));
    }
    return gl;
  };
  prototype.toDataURL = function () {
    return withContext.has(this) ? backings.get(this).toDataURL() : 'data:,';
  };
  forwardSize(prototype, 'width');
  forwardSize(prototype, 'height');

  for (const name of Object.keys(webgles)) {
    if (name.startsWith('WebGL')) globalThis[name] = webgles[name];
  }
  installAnimationFrames(onError);
}

module.exports = { installCanvas };
