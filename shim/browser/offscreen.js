// OffscreenCanvas.
'use strict';

const { tooFew } = require('../lib/conversions.js');
const { EVENT_CLASS } = require('../lib/events.js');
const { createBitmap } = require('./bitmaps.js');
const { defineMembers, domError } = require('./define.js');
const { checkOrigin, passTaint } = require('./origins.js');
const { defineSourceMembers, surfaceOf } = require('./surface.js');

const CONTEXT_TYPES = ['2d', 'bitmaprenderer', 'webgl', 'webgl2', 'webgpu'];

/** @type {(value: any) => number} */
function toSize(value) {
  const size = Math.trunc(+value);
  if (size >= 0 && size < 2 ** 53) return Math.min(size, 2 ** 31 - 1) + 0;
  throw new TypeError(`OffscreenCanvas: a side cannot be ${value}.`);
}

/** @param {any} scope */
function defineOffscreenCanvas(scope) {
  class OffscreenCanvas extends /** @type {typeof EventTarget} */ (scope.EventTarget) {
    #width;
    #height;

    /**
     * @param {number} width
     * @param {number} height
     */
    constructor(width, height) {
      super();
      this.#width = toSize(width);
      this.#height = toSize(height);
    }

    get width() {
      return this.#width;
    }

    set width(value) {
      this.#width = toSize(value);
      surfaceOf(this).resize();
    }

    get height() {
      return this.#height;
    }

    set height(value) {
      this.#height = toSize(value);
      surfaceOf(this).resize();
    }

    /** @type {(type: string, attributes?: unknown) => object | null} */
    getContext(type, attributes = undefined) {
      if (arguments.length < 1) throw tooFew('getContext', 1, 0);
      if (!CONTEXT_TYPES.includes(`${type}`)) {
        throw new TypeError(`getContext: the type must be one of ${CONTEXT_TYPES.join(', ')}.`);
      }
      return surfaceOf(this).getContext(`${type}`, attributes);
    }

    transferToImageBitmap() {
      const surface = surfaceOf(this);
      if (surface.kind) return passTaint(this, createBitmap(surface.takePicture()));
      throw domError('InvalidStateError', 'transferToImageBitmap: the canvas has no context.');
    }

    /** @param {ImageEncodeOptions} [options] */
    async convertToBlob(options = undefined) {
      checkOrigin(this, 'convertToBlob');
      const blob = await surfaceOf(this).toBlob(options?.type, options?.quality);
      if (blob) return blob;
      throw domError('IndexSizeError', 'convertToBlob: the canvas has no pixels.');
    }
  }

  defineSourceMembers(OffscreenCanvas.prototype);
  defineMembers(OffscreenCanvas.prototype, {
    [EVENT_CLASS]: scope.Event,
    [Symbol.toStringTag]: 'OffscreenCanvas',
  });
  return OffscreenCanvas;
}

module.exports = { defineOffscreenCanvas };
