// What stands for the DOM's image sources: objects shaped like ImageData, and canvases.
'use strict';

const { typedArrayKind, wrongType } = require('./conversions.js');

/**
 * @typedef {object} Picture RGBA8, top row first
 * @property {Uint8Array | Uint8ClampedArray} data
 * @property {number} width
 * @property {number} height
 * @property {boolean} premultiplied
 */

/**
 * How to read each canvas, be it ours or a runtime's own.
 * @type {WeakMap<object, () => Picture>}
 */
const canvasReaders = new WeakMap();

/** @type {(width: number, height: number) => Picture} */
function blankPicture(width, height) {
  return { data: new Uint8Array(width * height * 4), width, height, premultiplied: false };
}

/** @type {(data: unknown) => boolean} */
const holdsBytes = (data) => /^Uint8(Clamped)?Array$/.test(typedArrayKind(data) ?? '');

/** @type {(value: any) => boolean} */
function isImage(value) {
  if (Object(value) !== value) return false;
  return canvasReaders.has(value) || ('width' in value && 'height' in value && 'data' in value);
}

/** @type {(value: any, call: string, position: number) => Picture} */
function toPicture(value, call, position) {
  const read = canvasReaders.get(value);
  if (read) return read();

  const data = isImage(value) ? value.data : undefined;
  if (!holdsBytes(data)) {
    const expected = 'a canvas, or an object with width, height and RGBA bytes as data';
    throw wrongType(call, position, expected);
  }
  return { data, width: value.width | 0, height: value.height | 0, premultiplied: false };
}

module.exports = { blankPicture, canvasReaders, isImage, toPicture };
