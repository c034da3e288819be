// Between sRGB and Display P3. They have one transfer curve, and differ in their primaries.
'use strict';

const { straightPixels } = require('./alpha.js');

/** @import { Picture } from './images.js' */

const COLOR_SPACES = ['srgb', 'display-p3'];

/**
 * From the linear light of the other space, by rows.
 * @type {Record<string, number[]>}
 */
const MATRICES_INTO = {
  srgb: [1.2249402, -0.2249402, 0, -0.042057, 1.042057, 0, -0.0196376, -0.078636, 1.0982736],
  'display-p3': [0.822462, 0.177538, 0, 0.0331942, 0.9668058, 0, 0.0170826, 0.0723974, 0.9105199],
};

/** @type {(value: number) => number} */
const toLight = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);

/** @type {(light: number) => number} */
const toValue = (light) =>
  light <= 0.0031308 ? Math.max(12.92 * light, 0) : 1.055 * Math.min(light, 1) ** (1 / 2.4) - 0.055;

/** @type {(samples: Picture['data'] | Uint16Array, matrix: number[]) => any} */
function transform(samples, matrix) {
  const isDeep = samples.BYTES_PER_ELEMENT === 2;
  const most = isDeep ? 0xffff : 0xff;
  const lights = Float32Array.from({ length: most + 1 }, (_, value) => toLight(value / most));

  const result = isDeep ? new Uint16Array(samples) : new Uint8Array(samples);
  for (let at = 0; at + 3 < result.length; at += 4) {
    const red = lights[samples[at]];
    const green = lights[samples[at + 1]];
    const blue = lights[samples[at + 2]];
    for (let row = 0; row < 3; row++) {
      const light =
        matrix[3 * row] * red + matrix[3 * row + 1] * green + matrix[3 * row + 2] * blue;
      result[at + row] = Math.round(most * toValue(light));
    }
  }
  return result;
}

/**
 * A converted picture has straight alpha. Colours outside sRGB are clipped.
 * @type {(picture: Picture, colorSpace?: string) => Picture}
 */
function inColorSpace(picture, colorSpace = 'srgb') {
  if ((picture.colorSpace ?? 'srgb') === colorSpace || picture.data.length === 0) return picture;

  const matrix = MATRICES_INTO[colorSpace];
  const data = transform(straightPixels(picture), matrix);
  const deep = picture.deep && transform(picture.deep, matrix);
  return { ...picture, data, deep, colorSpace, premultiplied: false };
}

module.exports = { COLOR_SPACES, inColorSpace };
