// Encodes a picture as an 8-bit RGBA PNG.
'use strict';

const { Buffer } = require('node:buffer');
const { promisify } = require('node:util');
const zlib = require('node:zlib');
const { inColorSpace } = require('../lib/colors.js');

/** @import { Addon, PngEncoder } from '../lib/engine.js' */
/** @import { Picture } from '../lib/images.js' */

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const BIT_DEPTH = 8;
const TRUECOLOR_WITH_ALPHA = 6;

/** After Paeth's filter a drawn picture is mostly runs, and a search for more gains little. */
const DEFLATING = { strategy: zlib.constants.Z_RLE, chunkSize: 2 ** 20 };
const deflate = promisify(zlib.deflate);

/**
 * zlib.crc32 came only with Node 20.15. Before it, a gzip stream ends with the same checksum.
 * @type {(bytes: Buffer) => number}
 */
function crc32(bytes) {
  if (zlib.crc32) return zlib.crc32(bytes);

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

/** @type {(picture: Picture, deflated: Buffer) => Buffer} */
function toFile({ width, height }, deflated) {
  const format = Buffer.from([BIT_DEPTH, TRUECOLOR_WITH_ALPHA, 0, 0, 0]);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', bigEndian(width), bigEndian(height), format),
    chunk('IDAT', deflated),
    chunk('IEND'),
  ]);
}

/** @type {(addon: Addon) => PngEncoder} */
function createPngEncoder({ filterRows }) {
  /** @param {Picture} picture */
  function rowsOf(picture) {
    const rows = Buffer.allocUnsafeSlow((1 + 4 * picture.width) * picture.height);
    filterRows?.(inColorSpace(picture), rows);
    return rows;
  }

  return {
    encodeNow: (picture) => toFile(picture, zlib.deflateSync(rowsOf(picture), DEFLATING)),
    encode: async (picture) => toFile(picture, await deflate(rowsOf(picture), DEFLATING)),
  };
}

module.exports = { createPngEncoder };
