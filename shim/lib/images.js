// What stands for the DOM's image sources: canvases of any make, and decoded pixels.
'use strict';

const { premultiply } = require('./alpha.js');
const { inColorSpace } = require('./colors.js');
const { wrongType } = require('./conversions.js');
const { createField } = require('./fields.js');
const { readPixels } = require('./pixels.js');

/** @import { Connection } from './connection.js' */
/** @import { Field } from './fields.js' */

/**
 * @typedef {object} Picture RGBA8, top row first unless it says otherwise
 * @property {Uint8Array | Uint8ClampedArray} data
 * @property {number} width
 * @property {number} height
 * @property {boolean} [premultiplied]
 * @property {boolean} [bottomUp]
 * @property {Uint16Array} [deep] the same pixels with 16 bits, where the source has so many
 * @property {string} [colorSpace] 'srgb' unless it says otherwise
 * @property {boolean} [isFinal] an upload neither flips it nor changes its alpha
 *
 * @typedef {object} Unpacking The settings of the upload that wants a picture.
 * @property {boolean} flips
 * @property {boolean} premultiplies
 * @property {boolean} convertsColors
 * @property {string} colorSpace
 * @property {(message: string) => void} [warn]
 */

/**
 * How to read each canvas that has a WebGL context, be it ours or a runtime's own.
 * @type {Field<() => Picture>}
 */
const canvasReaders = createField();

/**
 * For each source that may not be uploaded, what throws the reason.
 * @type {Field<((call: string) => void) | undefined>}
 */
const uploadGuards = createField();

/** The method `(unpacking) => Picture` of the sources that webgles itself defines. */
const PICTURE = Symbol.for('webgles.picture');

const UNSIGNED_BYTE = 0x1401;

const A_SOURCE = 'a canvas, or an object with width, height and pixels as data';

/** @type {(width: number, height: number) => Picture} */
function blankPicture(width, height) {
  return { data: new Uint8Array(width * height * 4), width, height };
}

/**
 * For a source without pixels. The library refuses the size with INVALID_VALUE, as browsers do.
 * @type {(reason: string, unpacking?: Unpacking) => Picture}
 */
function noPicture(reason, unpacking) {
  unpacking?.warn?.(`The source of the next upload has no pixels: ${reason}`);
  return { data: new Uint8Array(0), width: -1, height: 0 };
}

/** @type {(value: any) => boolean} */
function isImage(value) {
  if (Object(value) !== value) return false;
  if (canvasReaders.get(value) || PICTURE in value) return true;
  return ('width' in value && 'height' in value) || ('data' in value && 'info' in value);
}

/**
 * The picture of another library's object, or what is wrong with it. Undefined if it has none.
 * @type {(value: any) => Picture | string | undefined}
 */
function readForeign(value) {
  const { data } = value;
  if (Object(data) === data && typeof data !== 'function') {
    const picture = readPixels(data, 'width' in value ? value : Object(value.info));
    const isWide = typeof picture === 'object' && value.colorSpace === 'display-p3';
    return isWide ? { ...picture, colorSpace: 'display-p3' } : picture;
  }

  const context = typeof value.getContext === 'function' ? value.getContext('2d') : null;
  if (!context?.getImageData) return undefined;

  const [width, height] = [value.width | 0, value.height | 0];
  if (width <= 0 || height <= 0) return blankPicture(0, 0);
  return readPixels(context.getImageData(0, 0, width, height).data, { width, height });
}

/**
 * @param {any} value
 * @param {string} call
 * @param {number} position
 * @param {{readUnpacking(): Unpacking}} [connection] of the context that uploads it
 * @returns {Picture}
 */
function toPicture(value, call, position, connection) {
  if (!isImage(value)) throw wrongType(call, position, A_SOURCE);

  const picture =
    canvasReaders.get(value)?.() ??
    value[PICTURE]?.(connection?.readUnpacking()) ??
    readForeign(value);
  if (typeof picture === 'object') return picture;
  if (picture) throw new TypeError(`${call}: the data of argument ${position} ${picture}.`);
  throw wrongType(call, position, `${A_SOURCE}. If it is an image, draw it on a 2D canvas first`);
}

/**
 * The picture as a texture call of this `type` sends it.
 * @type {(value: any, call: string, position: number, to: Connection, type: number) => Picture}
 */
function toUpload(value, call, position, connection, type) {
  uploadGuards.get(value)?.(call);

  let picture = toPicture(value, call, position, connection);
  if (picture.deep && type === UNSIGNED_BYTE) picture = { ...picture, deep: undefined };

  const { unpackColorSpace } = connection.colorSpaces;
  const differs = (picture.colorSpace ?? 'srgb') !== unpackColorSpace;
  if (!differs && !picture.isFinal) return picture;

  const { convertsColors, flips, premultiplies } = connection.readUnpacking();
  const converted = convertsColors ? inColorSpace(picture, unpackColorSpace) : picture;
  if (!picture.isFinal) return converted;

  // It claims to be what the settings ask for, so that nothing is done to it.
  if (picture.premultiplied && !converted.premultiplied) premultiply(converted);
  return { ...converted, premultiplied: premultiplies, bottomUp: flips };
}

module.exports = {
  PICTURE,
  blankPicture,
  canvasReaders,
  isImage,
  noPicture,
  readForeign,
  toPicture,
  toUpload,
  uploadGuards,
};
