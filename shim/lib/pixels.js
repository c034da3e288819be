// Pixels as image decoders return them, with 1 to 4 channels of 8 or 16 bits, made into RGBA.
'use strict';

const { lengthOf, typedArrayKind } = require('./conversions.js');

/** @import { Picture } from './images.js' */

/**
 * @typedef {object} Layout What a decoder says of its data, beside it or in `info`.
 * @property {number} width
 * @property {number} height
 * @property {unknown} [channels]
 * @property {unknown} [depth] bits, or the name of a C type
 * @property {unknown} [palette]
 */

/** For each number of channels, the one that gives red, green, blue and alpha. */
const SWIZZLES = [[], [0, 0, 0], [0, 0, 0, 1], [0, 1, 2], [0, 1, 2, 3]];

/** Bytes for each pixel that could be RGBA8 with more after it, or wider channels. */
const UNCLEAR_SIZES = [6, 8, 12, 16];

/** @type {(samples: Uint8Array | Uint16Array, pixels: number, channels: number) => any} */
function expand(samples, pixels, channels) {
  const Samples = samples.BYTES_PER_ELEMENT === 2 ? Uint16Array : Uint8Array;
  const rgba = new Samples(4 * pixels).fill(0xffff);
  SWIZZLES[channels].forEach((from, to) => {
    for (let pixel = 0; pixel < pixels; pixel++) {
      rgba[4 * pixel + to] = samples[channels * pixel + from];
    }
  });
  return rgba;
}

/**
 * Its 8-bit form has the high bytes, as a browser's decoders give them.
 * @type {(deep: Uint16Array, width: number, height: number) => Picture}
 */
function deepPicture(deep, width, height) {
  const data = new Uint8Array(deep.length);
  for (let i = 0; i < deep.length; i++) data[i] = deep[i] >> 8;
  return { data, deep, width, height };
}

/**
 * The data as samples of its true width, or else what is wrong with it.
 * @type {(data: any, layout: Layout) => Uint8Array | Uint16Array | string}
 */
function toSamples(data, { width, height, channels, depth }) {
  const kind = typedArrayKind(data);
  if (kind === 'Uint16Array') return data;
  if (kind !== 'Uint8Array' && kind !== 'Uint8ClampedArray') {
    return 'is not in a Uint8Array, Uint8ClampedArray or Uint16Array';
  }
  if (typeof depth === 'string' && depth !== 'uchar' && depth !== 'ushort') {
    return `has the depth "${depth}". Decode it to 8 or 16 unsigned bits`;
  }

  // A depth in bits is that of the file, and not always that of the data.
  const isWide = depth === 16 && lengthOf(data) === 2 * width * height * Number(channels);
  if (isWide) return 'has 16 bits in bytes of unknown order. Pass it as a Uint16Array';
  if (depth !== 'ushort') return data;
  return new Uint16Array(new Uint8Array(data).buffer, 0, lengthOf(data) >>> 1);
}

/**
 * The number of channels, or else why it is not known.
 * @type {(samples: Uint8Array | Uint16Array, layout: Layout) => number | string}
 */
function countChannels(samples, { width, height, channels, palette }) {
  const length = lengthOf(samples);
  const perPixel = length / (width * height);
  if (channels === 1 && Array.isArray(palette)) return 'indexes a palette. Look the colours up';

  if (channels === undefined) {
    if (perPixel === 3 || perPixel === 4) return perPixel;
    if (samples.BYTES_PER_ELEMENT === 1 && !UNCLEAR_SIZES.includes(perPixel)) return 4;
    return `has ${perPixel} values for each pixel. Give its channels and depth`;
  }
  if (typeof channels !== 'number' || !SWIZZLES[channels]?.length) {
    return `has ${channels} channels, and not 1 to 4`;
  }
  if (length === width * height * channels) return channels;
  return `has ${length} values, which are not ${width} by ${height} pixels of ${channels} channels`;
}

/**
 * RGBA8 that is too short passes, for the library to refuse with WebGL's error.
 * @type {(data: any, given: Layout) => Picture | string} or what is wrong with the data
 */
function readPixels(data, given) {
  const { channels: stated, depth, palette } = given;
  const layout = {
    width: given.width | 0,
    height: given.height | 0,
    channels: stated,
    depth,
    palette,
  };
  const { width, height } = layout;

  const samples = toSamples(data, layout);
  if (typeof samples === 'string') return samples;
  const channels = width > 0 && height > 0 ? countChannels(samples, layout) : 0;
  if (typeof channels === 'string') return channels;

  const isWide = samples.BYTES_PER_ELEMENT === 2;
  if (channels === 0 || (channels === 4 && !isWide)) return { data, width, height };

  // Some decoders widen the type of 8-bit values without scaling them.
  if (depth === 'ushort' && samples.every((value) => value < 256) && samples.some(Boolean)) {
    return 'has 16 bits and no value above 255. Decode it to 8 bits, or scale it to 65535';
  }

  const rgba = expand(samples, width * height, channels);
  return isWide ? deepPicture(rgba, width, height) : { data: rgba, width, height };
}

module.exports = { readPixels };
