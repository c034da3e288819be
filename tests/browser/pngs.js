// PNG files of any colour type and depth, which no encoder on npm writes all of.
'use strict';

const zlib = require('node:zlib');

function word(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  const checksum = zlib.gzipSync(body).subarray(-8).readUInt32LE();
  return Buffer.concat([word(data.length), body, word(checksum)]);
}

/** One row of `width` pixels, with these samples. `more` has further chunks by their names. */
function writePng({ colorType, depth, samples, width = 2, height = 1, more = {} }) {
  const bits = samples.map((value) => value.toString(2).padStart(depth, '0')).join('');
  const row = bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', [...word(width), ...word(height), depth, colorType, 0, 0, 0]),
    ...Object.entries(more).map(([type, data]) => chunk(type, data)),
    chunk('IDAT', zlib.deflateSync(Buffer.from([0, ...row]))),
    chunk('IEND', []),
  ]);
}

module.exports = { writePng };
