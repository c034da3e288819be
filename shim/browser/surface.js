// What a canvas element and an OffscreenCanvas share: one context of some kind, and its picture.
'use strict';

const { Blob } = require('node:buffer');
const { VERSIONS, openContext } = require('../lib/context.js');
const engine = require('../lib/engine.js');
const { createField } = require('../lib/fields.js');
const { PICTURE, blankPicture } = require('../lib/images.js');
const { readOptions } = require('../lib/options.js');
const { pictureOfBitmap } = require('./bitmaps.js');
const { MOST_PIXELS } = require('./decoding.js');
const { defineMembers, domError } = require('./define.js');
const { SKIA_CANVAS, createContext2D, toSkiaCanvas } = require('./drawing.js');
const { finishers } = require('./frames.js');
const { isTainted, setTainted } = require('./origins.js');
const { peer } = require('./peers.js');

/** @import { Context } from '../lib/context.js' */
/** @import { PngEncoder } from '../lib/engine.js' */
/** @import { Field } from '../lib/fields.js' */
/** @import { Picture } from '../lib/images.js' */

const IDLE_WORDS = 8;

const png = /** @type {PngEncoder} */ (engine.png);

/** @type {Field<Surface>} */
const surfaces = createField();

/** @type {Set<WeakRef<Surface>>} Those whose WebGL frames end with the animation frame. */
const animated = new Set();

finishers.add(() => {
  let hasDrawn = false;
  for (const reference of animated) {
    const surface = reference.deref();
    if (!surface) animated.delete(reference);
    else if (surface.endFrame()) hasDrawn = true;
  }
  return hasDrawn;
});

/**
 * As in a browser, a type that is not supported gives PNG.
 * @type {(type: unknown, quality: unknown) => {format: 'png' | 'jpeg' | 'webp', percent: number}}
 */
function readEncoding(wanted, quality) {
  const type = `${wanted}`.toLowerCase();
  const format = type === 'image/jpeg' ? 'jpeg' : type === 'image/webp' ? 'webp' : 'png';
  const isGiven = typeof quality === 'number' && quality >= 0 && quality <= 1;
  return { format, percent: isGiven ? Math.round(100 * quality) : format === 'jpeg' ? 92 : 80 };
}

class Surface {
  /** '2d', 'bitmaprenderer', 'placeholder', or the version of WebGL. */
  kind = '';

  /** @type {{isConnected: boolean} | undefined} The element that shows an OffscreenCanvas. */
  placeholder;

  /** @type {import('@napi-rs/canvas').Canvas | undefined} */
  skia;

  /** @type {(() => Picture) | undefined} For a picture that comes from elsewhere. */
  borrowed;

  /** @type {Context | undefined} */
  #webgl;

  /** @type {object | null} What getContext returns. */
  #context = null;
  #canvas;
  #webglSize = '';
  #wordsAtLastFrame = 0;

  /** @param {any} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
  }

  /** @type {(type: string, attributes: unknown) => object | null} */
  getContext(type, attributes) {
    if (this.kind === 'placeholder') {
      throw domError('InvalidStateError', 'getContext: an OffscreenCanvas controls this canvas.');
    }

    const version = VERSIONS.get(type);
    const kind = `${version ?? type}`;
    if (this.kind) return this.kind === kind ? this.#context : null;

    if (version) this.#context = this.#openWebgl(version, attributes);
    else if (type === '2d') this.#context = this.#open2D(attributes);
    else if (type === 'bitmaprenderer') this.#context = this.#openBitmapRenderer();
    if (this.#context) this.kind = kind;
    return this.#context;
  }

  /** To the canvas's size. That clears a 2D picture, and WebGL's if the size is a new one. */
  resize() {
    const { width, height } = this.#canvas;
    if (`${width} ${height}` !== this.#webglSize) this.#webgl?.resize(width, height);
    this.#webglSize = `${width} ${height}`;
    if (this.skia) Object.assign(this.skia, this.#sizeOfSkia());
  }

  /** @returns {boolean} whether the frame did more than ask a question or two */
  endFrame() {
    const connection = this.#webgl?.connection;
    if (!connection) return false;

    // A browser composites only what is in the document.
    if ((this.placeholder ?? this.#canvas).isConnected) connection.presentLater();

    const words = Math.abs(connection.wordCount - this.#wordsAtLastFrame);
    this.#wordsAtLastFrame = connection.wordCount;
    return words > IDLE_WORDS;
  }

  /**
   * What it shows: a frame that has ended stays until the next WebGL call.
   * @returns {Picture}
   */
  lastPicture() {
    const { width, height } = this.#canvas;
    const webgl = this.#webgl;
    if (webgl) return webgl.connection.unnoticed(() => webgl.readPicture());
    if (this.borrowed) return this.borrowed();
    if (this.skia?.width !== width || this.skia?.height !== height) {
      return width * height > MOST_PIXELS ? blankPicture(0, 0) : blankPicture(width, height);
    }
    return { data: /** @type {any} */ (this.skia).data(), width, height, premultiplied: true };
  }

  /** Takes the picture away, for transferToImageBitmap. */
  takePicture() {
    const picture = this.lastPicture();
    const copy = { ...picture, data: new Uint8Array(picture.data) };
    this.#webgl?.resize(picture.width, picture.height);
    this.borrowed = undefined;
    if (!this.skia) return copy;

    const context = this.skia.getContext('2d');
    context.putImageData(new (peer('canvas').ImageData)(picture.width, picture.height), 0, 0);
    return copy;
  }

  /** @type {(type: unknown, quality: unknown) => string} */
  toDataUrl(type, quality) {
    const picture = this.lastPicture();
    if (picture.data.length === 0) return 'data:,';

    const { format, percent } = readEncoding(type, quality);
    const bytes =
      format === 'png' ? png.encodeNow(picture) : toSkiaCanvas(picture).encodeSync(format, percent);
    return `data:image/${format};base64,${bytes.toString('base64')}`;
  }

  /**
   * Takes the picture at once, and compresses it on another thread. Null without pixels.
   * @type {(type: unknown, quality: unknown) => Promise<Blob | null>}
   */
  async toBlob(type, quality) {
    const picture = this.lastPicture();
    if (picture.data.length === 0) return null;

    const { format, percent } = readEncoding(type, quality);
    const bytes =
      format === 'png' ? png.encode(picture) : toSkiaCanvas(picture).encode(format, percent);
    return new Blob([await bytes], { type: `image/${format}` });
  }

  /** @type {(version: number, attributes: unknown) => object | null} */
  #openWebgl(version, attributes) {
    const canvas = this.#canvas;
    const options = readOptions('getContext', attributes);

    // The caveat is to be slower than a native program, which would get the same driver.
    Object.assign(options.native, { failIfMajorPerformanceCaveat: false });

    const shape = { version, width: canvas.width, height: canvas.height };
    const context = openContext(canvas, shape, options);
    if (!context) return null;

    animated.add(new WeakRef(this));
    this.#webgl = context;
    this.#webglSize = `${shape.width} ${shape.height}`;
    return context.gl;
  }

  /** Skia has no empty canvas, and no memory for a huge one. */
  #sizeOfSkia() {
    const { width, height } = this.#canvas;
    const fits = width > 0 && height > 0 && width * height <= MOST_PIXELS;
    return fits ? { width, height } : { width: 1, height: 1 };
  }

  /** @param {unknown} attributes */
  #open2D(attributes) {
    const { width, height } = this.#sizeOfSkia();
    this.skia = peer('canvas').createCanvas(width, height);
    return createContext2D(this.skia, this.#canvas, attributes);
  }

  #openBitmapRenderer() {
    /** @param {ImageBitmap | null} bitmap */
    const transferFromImageBitmap = (bitmap) => {
      const picture = pictureOfBitmap(bitmap);
      if (bitmap && !picture) throw domError('InvalidStateError', 'That is no open ImageBitmap.');
      this.borrowed = picture ? () => picture : undefined;
      setTainted(this.#canvas, isTainted(bitmap));
      bitmap?.close();
    };
    return { canvas: this.#canvas, transferFromImageBitmap };
  }
}

/** @type {(canvas: object) => Surface} */
function surfaceOf(canvas) {
  const surface = surfaces.get(canvas) ?? new Surface(canvas);
  surfaces.set(canvas, surface);
  return surface;
}

/**
 * Makes the instances sources for textures and for drawImage.
 * @param {object} prototype
 */
function defineSourceMembers(prototype) {
  defineMembers(prototype, {
    [PICTURE]() {
      return surfaceOf(this).lastPicture();
    },
    get [SKIA_CANVAS]() {
      return surfaceOf(this).skia;
    },
  });
}

module.exports = { defineSourceMembers, surfaceOf };
