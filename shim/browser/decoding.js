// Decodes image files, through sharp.
'use strict';

const { Buffer } = require('node:buffer');
const { peer } = require('./peers.js');

/** @import { Picture } from '../lib/images.js' */

/**
 * @typedef {object} Decoded
 * @property {Picture} converted to sRGB, by the file's colour profile
 * @property {Picture} unconverted as it is stored
 * @property {Picture} widest in Display P3, if the file has a profile
 * @property {boolean} isVector
 * @property {boolean} hasSize false for an SVG that states no width and height
 */

/** 512 MB, decoded. A small file can claim any size. */
const MOST_PIXELS = 2 ** 27;

/** A browser takes no others, so libvips's other decoders never run on a page's bytes. */
const FORMATS = ['png', 'jpeg', 'webp', 'gif', 'svg', 'heif'];

/** @type {(image: import('sharp').Sharp) => Promise<Picture>} */
async function readRgba(image) {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** @type {(image: import('sharp').Sharp) => Promise<Uint16Array>} */
async function readDeep(image) {
  const bytes = await image
    .toColourspace('rgb16')
    .ensureAlpha()
    .raw({ depth: 'ushort' })
    .toBuffer();
  return new Uint16Array(new Uint8Array(bytes).buffer);
}

/** @type {(svg: Buffer) => boolean} */
function statesSize(svg) {
  const root = /<svg\s[^>]*/.exec(svg.toString())?.[0];
  return !root || /\s(width|height)\s*=\s*["'][^%"']+["']/.test(root);
}

/**
 * It rejects for a file that is damaged, too large or no image.
 * @type {(bytes: Uint8Array) => Promise<Decoded>}
 */
async function decode(bytes) {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

  /** @param {boolean} ignoreIcc */
  function open(ignoreIcc) {
    const image = peer('sharp')(file, {
      ignoreIcc,
      failOn: 'error',
      limitInputPixels: MOST_PIXELS,
    });
    return image.rotate().toColourspace('srgb');
  }

  const { format, hasProfile, depth } = await open(false).metadata();
  if (!FORMATS.includes(format)) throw new Error(`A browser does not show ${format}.`);

  const unconverted = await readRgba(open(true));
  if (depth === 'ushort') unconverted.deep = await readDeep(open(true));

  const isVector = format === 'svg';
  const facts = { unconverted, isVector, hasSize: !isVector || statesSize(file) };
  if (!hasProfile) return { ...facts, converted: unconverted, widest: unconverted };

  // With 8 bits in its pipeline, sharp would pass through sRGB.
  const inP3 = open(false).pipelineColourspace('rgb16').withIccProfile('p3');
  const widest = {
    ...(await readRgba(inP3)),
    colorSpace: 'display-p3',
  };
  return { ...facts, converted: await readRgba(open(false)), widest };
}

/** @type {(picture: Picture, width: number, height: number, how: string) => Promise<Picture>} */
function resize({ data, ...size }, width, height, quality) {
  const kernel = quality === 'pixelated' ? 'nearest' : quality === 'low' ? 'linear' : 'mitchell';
  const raw = /** @type {const} */ ({ width: size.width, height: size.height, channels: 4 });
  const image = peer('sharp')(Buffer.from(data), { raw, limitInputPixels: false });
  return readRgba(image.resize(width, height, { fit: 'fill', kernel }));
}

module.exports = { MOST_PIXELS, decode, resize };
