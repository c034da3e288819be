// Encodes a picture as an 8-bit RGBA PNG.
'use strict';

const { Buffer } = require('node:buffer');
const zlib = require('node:zlib');

/** @import { Picture } from './images.js' */

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const BIT_DEPTH = 8;
const TRUECOLOR_WITH_ALPHA = 6;
const FILTER_SUB = 1;

/**
 * zlib.crc32 came only with Node 20.15, but a gzip stream ends with the same checksum.
 * @type {(bytes: Buffer) => number}
 */
function crc32(bytes) {
  const stream = zlib.gzipSync(bytes, { level: zlib.constants.Z_NO_COMPRESSION });
  return stream.readUInt32LE(stream.length - 8);
}

/** @type {(value: number) => Buffer} */
function bigEndian(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

/** @type {(type: string, ...parts: Buffer[]) => Buffer} */
function chunk(type, ...parts) {
  const body = Buffer.concat([Buffer.from(type, 'latin1'), ...parts]);
  return Buffer.concat([bigEndian(body.length - type.length), body, bigEndian(crc32(body))]);
}

/** @type {(data: Picture['data']) => Uint8ClampedArray} */
function unpremultiply(data) {
  const straight = new Uint8ClampedArray(data);
  for (let pixel = 0; pixel < data.length; pixel += 4) {
    const alpha = data[pixel + 3];
    if (alpha === 255) continue;
    for (let i = pixel; i < pixel + 3; i++) straight[i] = alpha && (data[i] * 255) / alpha;
  }
  return straight;
}

/**
 * Each byte less the one a pixel to its left, which makes gradients compress.
 * @type {(data: Picture['data'], width: number, height: number) => Buffer}
 */
function filterRows(data, width, height) {
  const stride = 4 * width;
  const rows = Buffer.alloc((1 + stride) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = FILTER_SUB;
    for (let x = 0; x < stride; x++, from++) rows[to++] = data[from] - (x < 4 ? 0 : data[from - 4]);
  }
  return rows;
}

/** @type {(picture: Picture) => Buffer} */
function encodePng({ data, width, height, premultiplied }) {
  const format = Buffer.from([BIT_DEPTH, TRUECOLOR_WITH_ALPHA, 0, 0, 0]);
  const rows = filterRows(premultiplied ? unpremultiply(data) : data, width, height);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', bigEndian(width), bigEndian(height), format),
    chunk('IDAT', zlib.deflateSync(rows)),
    chunk('IEND'),
  ]);
}

module.exports = { encodePng };
