// As much of HTMLCanvasElement as WebGL programs use.
'use strict';

const { VERSIONS, openContext } = require('./context.js');
const { tooFew, wrongType } = require('./conversions.js');
const { afterTask, png } = require('./engine.js');
const { PICTURE, blankPicture, canvasReaders, readForeign, toPicture } = require('./images.js');
const { readOptions } = require('./options.js');

/** @import { Context } from './context.js' */
/** @import { PngEncoder } from './engine.js' */
/** @import { Picture } from './images.js' */
/** @import { Options } from './options.js' */

const DEFAULT_WIDTH = 300;
const DEFAULT_HEIGHT = 150;

/**
 * As in HTML, a negative size becomes the default.
 * @type {(value: number, fallback: number) => number}
 */
function toSize(value, fallback) {
  const size = value | 0;
  return size < 0 ? fallback : size;
}

/** @type {(call: string, type?: string) => PngEncoder} */
function encoderFor(call, type = 'image/png') {
  if (`${type}`.toLowerCase() !== 'image/png') {
    throw new TypeError(`${call}: the type must be "image/png", not "${type}".`);
  }
  if (!png) throw new TypeError(`${call}: this engine has no PNG encoder.`);
  return png;
}

/** @type {(canvas: Canvas, call: string) => Picture} */
function pictureToSave(canvas, call) {
  const picture = toPicture(canvas, call, 0);
  if (picture.data.length > 0) return picture;
  throw new RangeError(`${call}: the canvas has no pixels. Give it a width and a height.`);
}

/**
 * Gives a canvas its context, for getContext and createContext.
 * @type {(canvas: Canvas, version: number, options: Options) => Context | null}
 */
let openCanvas;

class Canvas extends EventTarget {
  /** It has no effect, but libraries such as three.js write to it. */
  style = {};

  #width;
  #height;
  #version = 0;

  /** @type {Context | null} */
  #context = null;

  static {
    openCanvas = (canvas, version, options) => canvas.#open(version, options);
  }

  constructor(width = DEFAULT_WIDTH, height = DEFAULT_HEIGHT) {
    super();
    this.#width = toSize(width, DEFAULT_WIDTH);
    this.#height = toSize(height, DEFAULT_HEIGHT);
  }

  /** Without a WebGL context it is blank, unless a subclass gives it 2D pixels. */
  [PICTURE]() {
    return readForeign(this) ?? blankPicture(this.#width, this.#height);
  }

  get width() {
    return this.#width;
  }

  set width(value) {
    this.#width = toSize(value, DEFAULT_WIDTH);
    this.#context?.resize(this.#width, this.#height);
  }

  get height() {
    return this.#height;
  }

  set height(value) {
    this.#height = toSize(value, DEFAULT_HEIGHT);
    this.#context?.resize(this.#width, this.#height);
  }

  get clientWidth() {
    return this.#width;
  }

  get clientHeight() {
    return this.#height;
  }

  /** @type {(type: string, options?: unknown) => object | null} */
  getContext(type, options = undefined) {
    if (arguments.length < 1) throw tooFew('getContext', 1, 0);

    const version = VERSIONS.get(`${type}`);
    if (!version) return null;
    if (!this.#context) this.#open(version, readOptions('getContext', options));
    return this.#version === version ? this.#context?.gl : null;
  }

  /** @returns {Buffer} */
  toBuffer(type = 'image/png') {
    return encoderFor('toBuffer', type).encodeNow(pictureToSave(this, 'toBuffer'));
  }

  /** @returns {Promise<Buffer>} */
  async toBufferAsync(type = 'image/png') {
    return encoderFor('toBufferAsync', type).encode(pictureToSave(this, 'toBufferAsync'));
  }

  /** @param {(blob: Blob | null) => void} callback */
  toBlob(callback) {
    if (typeof callback !== 'function') throw wrongType('toBlob', 1, 'a function');

    const encoder = encoderFor('toBlob');
    if (this.#width === 0 || this.#height === 0) return afterTask(() => callback(null));

    // The callback runs outside the promise, so that its exception is an uncaught one.
    encoder.encode(pictureToSave(this, 'toBlob')).then(
      (bytes) =>
        afterTask(() => callback(new Blob([/** @type {any} */ (bytes)], { type: 'image/png' }))),
      () => afterTask(() => callback(null)),
    );
  }

  /**
   * As in a browser, a type that is not supported gives PNG.
   * @returns {string}
   */
  toDataURL() {
    if (this.#width === 0 || this.#height === 0) return 'data:,';
    return `data:image/png;base64,${this.toBuffer().toString('base64')}`;
  }

  /** @type {(version: number, options: Options) => Context | null} */
  #open(version, options) {
    const shape = { version, width: this.#width, height: this.#height };
    const context = openContext(options.canvas ?? this, shape, options);
    if (!context) return null;

    canvasReaders.set(this, () => context.readPicture());
    context.onResize = (width, height) => {
      this.#width = width;
      this.#height = height;
    };
    this.#version = version;
    this.#context = context;
    return context;
  }
}

module.exports = { Canvas, openCanvas };
