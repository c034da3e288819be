// ImageData and ImageBitmap.
'use strict';

const { premultiply, straightPixels } = require('../lib/alpha.js');
const { COLOR_SPACES } = require('../lib/colors.js');
const { typedArrayKind } = require('../lib/conversions.js');
const { PICTURE, blankPicture, noPicture, toPicture } = require('../lib/images.js');
const { MOST_PIXELS, decode, resize } = require('./decoding.js');
const { domError } = require('./define.js');
const { passTaint } = require('./origins.js');

/** @import { Picture, Unpacking } from '../lib/images.js' */

class ImageData {
  /** @param {any[]} values a size, or data and a size, and then settings */
  constructor(...values) {
    const given = typeof values[0] === 'object' ? values.shift() : undefined;
    if (given !== undefined && typedArrayKind(given) !== 'Uint8ClampedArray') {
      throw new TypeError('ImageData: the data is not a Uint8ClampedArray.');
    }

    const width = values[0] >>> 0;
    const height = given && values[1] === undefined ? given.length / 4 / width : values[1] >>> 0;
    const length = 4 * width * height;
    if (!(length > 0) || !Number.isInteger(height) || (given && given.length !== length)) {
      throw domError('IndexSizeError', `ImageData: the pixels cannot be ${width} by ${height}.`);
    }

    this.width = width;
    this.height = height;
    this.colorSpace = `${values[2]?.colorSpace ?? 'srgb'}`;
    if (!COLOR_SPACES.includes(this.colorSpace)) {
      throw new TypeError(`ImageData: the colour space must be ${COLOR_SPACES.join(' or ')}.`);
    }

    /** @type {Uint8ClampedArray} */
    this.data = given ?? new Uint8ClampedArray(length);
  }
}

/** @type {(picture: Picture) => ImageBitmap} */
let createBitmap;

/** @type {(value: unknown) => Picture | null | undefined} Null for one that is closed. */
let pictureOfBitmap;

class ImageBitmap {
  /** @type {Picture | null} */
  #picture = null;

  static {
    createBitmap = (picture) => {
      const bitmap = new ImageBitmap();
      bitmap.#picture = picture;
      return bitmap;
    };
    pictureOfBitmap = (value) => (value instanceof ImageBitmap ? value.#picture : undefined);
  }

  get width() {
    return this.#picture?.width ?? 0;
  }

  get height() {
    return this.#picture?.height ?? 0;
  }

  close() {
    this.#picture = null;
  }

  /** @type {(unpacking?: Unpacking) => Picture} */
  [PICTURE](unpacking) {
    if (!this.#picture) {
      if (unpacking) return noPicture('the ImageBitmap is closed.', unpacking);
      throw domError('InvalidStateError', 'The ImageBitmap is closed.');
    }
    return { ...this.#picture, isFinal: true };
  }
}

for (const { prototype, name } of [ImageData, ImageBitmap]) {
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
}

/** @type {(picture: Picture, area: number[], flips: boolean) => Picture} */
function copyArea(whole, [left, top, across, down], flips) {
  const { data, width, height, premultiplied } = whole;
  const copy = blankPicture(across, down);
  const [start, end] = [Math.max(left, 0), Math.min(left + across, width)];
  for (let y = Math.max(top, 0); y < Math.min(top + down, height) && start < end; y++) {
    const row = flips ? down - 1 - (y - top) : y - top;
    const pixels = data.subarray(4 * (y * width + start), 4 * (y * width + end));
    copy.data.set(pixels, 4 * (row * across + start - left));
  }
  return { ...copy, premultiplied };
}

/** @type {(blob: Blob, options: ImageBitmapOptions) => Promise<Picture>} */
async function decodeBlob(blob, { colorSpaceConversion }) {
  const decoded = await decode(new Uint8Array(await blob.arrayBuffer())).catch((error) => {
    throw domError('InvalidStateError', `The image cannot be decoded: ${error.message}`);
  });
  return colorSpaceConversion === 'none' ? decoded.unconverted : decoded.converted;
}

/** @type {(source: any, options: ImageBitmapOptions) => Picture} */
function readSource(source, { colorSpaceConversion }) {
  const convertsColors = colorSpaceConversion !== 'none';
  const unpacking = { flips: false, premultiplies: false, convertsColors, colorSpace: 'srgb' };
  const reader = source instanceof ImageBitmap ? undefined : { readUnpacking: () => unpacking };

  const picture = toPicture(source, 'createImageBitmap', 1, reader);
  if (picture.width > 0 && picture.data.length > 0) return picture;
  throw domError('InvalidStateError', 'createImageBitmap: the source has no pixels.');
}

/** @type {(values: number[]) => number[]} A negative size goes the other way. */
function toArea(values) {
  const [x, y, width, height] = values.map((value) => value | 0);
  if (width === 0 || height === 0) throw new RangeError('createImageBitmap: the area is empty.');
  return [x + Math.min(width, 0), y + Math.min(height, 0), Math.abs(width), Math.abs(height)];
}

/** @type {(source: any, ...rest: any[]) => Promise<ImageBitmap>} */
async function createImageBitmap(source, ...rest) {
  const given = rest.length >= 4 ? toArea(rest.splice(0, 4)) : undefined;

  /** @type {ImageBitmapOptions} */
  const options = rest[0] ?? {};
  const { imageOrientation, premultiplyAlpha, resizeWidth, resizeHeight } = options;

  const isBlob = typeof source?.arrayBuffer === 'function';
  const whole = isBlob ? await decodeBlob(source, options) : readSource(source, options);
  const area = given ?? [0, 0, whole.width, whole.height];
  const [, , across, down] = area;
  const width = (resizeWidth ?? Math.ceil((across * (resizeHeight ?? down)) / down)) >>> 0;
  const height = (resizeHeight ?? Math.ceil((down * width) / across)) >>> 0;
  if (!width || !height || Math.max(width * height, across * down) > MOST_PIXELS) {
    throw domError('InvalidStateError', `createImageBitmap: it cannot be ${width} by ${height}.`);
  }

  let picture = copyArea(whole, area, imageOrientation === 'flipY');
  const resizes = width !== across || height !== down;
  if (resizes || premultiplyAlpha === 'none') {
    picture = { data: straightPixels(picture), width: across, height: down };
  }
  if (resizes) picture = await resize(picture, width, height, options.resizeQuality ?? 'low');

  if (premultiplyAlpha !== 'none' && !picture.premultiplied) premultiply(picture);

  const { colorSpace } = whole;
  const premultiplied = premultiplyAlpha !== 'none';
  return passTaint(source, createBitmap({ ...picture, colorSpace, premultiplied }));
}

module.exports = { ImageBitmap, ImageData, createBitmap, createImageBitmap, pictureOfBitmap };
