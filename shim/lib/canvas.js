// As much of HTMLCanvasElement as WebGL programs use.
'use strict';

const { openContext } = require('./context.js');
const { tooFew } = require('./conversions.js');
const { blankPicture, canvasReaders, toPicture } = require('./images.js');
const { readOptions } = require('./options.js');
const { encodePng } = require('./png.js');

/** @import { Context } from './context.js' */
/** @import { Options } from './options.js' */

const DEFAULT_WIDTH = 300;
const DEFAULT_HEIGHT = 150;

const VERSIONS = new Map([
  ['webgl', 1],
  ['experimental-webgl', 1],
  ['webgl2', 2],
]);

/**
 * As in HTML, a negative size becomes the default.
 * @type {(value: number, fallback: number) => number}
 */
function toSize(value, fallback) {
  const size = value | 0;
  return size < 0 ? fallback : size;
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
    canvasReaders.set(this, () => blankPicture(this.#width, this.#height));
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
    if (`${type}`.toLowerCase() !== 'image/png') {
      throw new TypeError(`toBuffer: the type must be "image/png", not "${type}".`);
    }

    const picture = toPicture(this, 'toBuffer', 0);
    if (picture.data.length === 0) {
      throw new RangeError('toBuffer: the canvas has no pixels. Give it a width and a height.');
    }
    return encodePng(picture);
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
