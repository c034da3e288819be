// Texture sources as other packages make them, with the plain package.
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const skia = require('@napi-rs/canvas');
const jpeg = require('jpeg-js');
const { PNG } = require('pngjs');
const sharp = require('sharp');
const { Canvas } = require('../..');
const { writePng } = require('../browser/pngs.js');
const { upload } = require('../browser/support.js');
const { GREEN, expectNoError, open } = require('./support.js');

const ORANGE = [255, 128, 0, 255];

function texelOf(t, source) {
  const gl = open(t);
  const color = upload(gl, source)(1, 0);
  expectNoError(gl);
  return color;
}

const orange = () => sharp({ create: { width: 3, height: 1, channels: 3, background: '#ff8000' } });
const rawOf = (image, depth) => image.raw({ depth }).toBuffer({ resolveWithObject: true });

test('anything with a 2D context gives its pixels', (t) => {
  const canvas = skia.createCanvas(2, 1);
  Object.assign(canvas.getContext('2d'), { fillStyle: '#0f0' }).fillRect(1, 0, 1, 1);
  assert.deepEqual(texelOf(t, canvas), GREEN);

  class Drawn extends Canvas {
    getContext(type) {
      return canvas.getContext(type);
    }
  }
  assert.deepEqual(texelOf(t, new Drawn(2, 1)), GREEN);

  class Filled extends Canvas {
    data = Uint8Array.of(...GREEN, ...ORANGE);
  }
  assert.deepEqual(texelOf(t, new Filled(2, 1)), ORANGE);
});

test("sharp's pixels are read with 1 to 4 channels of 8 or 16 bits", async (t) => {
  for (const [depth, color, gray] of [
    ['uchar', 'srgb', 'b-w'],
    ['ushort', 'rgb16', 'grey16'],
  ]) {
    for (const hasAlpha of [false, true]) {
      const alpha = hasAlpha ? 51 : 255;
      const file = await (hasAlpha ? orange().ensureAlpha(0.2) : orange()).png().toBuffer();
      const { data, info } = await rawOf(sharp(file).toColourspace(color), depth);
      for (const source of [
        { data, info },
        { data, ...info },
      ]) {
        assert.deepEqual(texelOf(t, source), [255, 128, 0, alpha]);
      }

      const samples = hasAlpha ? [0, 0, 77, alpha] : [0, 77];
      const dull = writePng({ colorType: hasAlpha ? 4 : 0, depth: 8, samples });
      const raw = await rawOf(sharp(dull).toColourspace(gray), depth);
      assert.deepEqual(texelOf(t, raw), [77, 77, 77, raw.info.channels === 2 ? alpha : 255]);
    }
  }
  const twoChannels = { width: 2, height: 1, channels: 2, data: Uint16Array.of(0, 0, 257, 514) };
  assert.deepEqual(texelOf(t, twoChannels), [1, 1, 1, 2]);
});

test("pngjs's and jpeg-js's pixels are read, whatever the file had", async (t) => {
  const wide = writePng({ colorType: 2, depth: 16, samples: [0, 0, 0, 0xffff, 0x8080, 0] });
  for (const skipRescale of [false, true]) {
    assert.deepEqual(texelOf(t, PNG.sync.read(wide, { skipRescale })), ORANGE);
  }
  const more = { PLTE: [0, 0, 0, 255, 128, 0] };
  const indexed = writePng({ colorType: 3, depth: 1, samples: [0, 1], more });
  assert.deepEqual(texelOf(t, PNG.sync.read(indexed)), ORANGE);

  const file = await orange().jpeg({ quality: 100 }).toBuffer();
  const expected = [...jpeg.decode(file).data.subarray(4, 8)];
  for (const formatAsRGBA of [false, true]) {
    assert.deepEqual(texelOf(t, jpeg.decode(file, { formatAsRGBA })), expected);
  }
});

test('pixels that could be misread are refused, with the cause', async (t) => {
  const size = { width: 3, height: 1 };
  const wide = await rawOf(orange().toColourspace('rgb16'), 'ushort');
  for (const [source, cause] of [
    [await rawOf(orange(), 'ushort'), /no value above 255/],
    [await rawOf(orange(), 'float'), /the depth "float"/],
    [await rawOf(orange(), 'short'), /the depth "short"/],
    [await orange().png().toBuffer({ resolveWithObject: true }), /which are not 3 by 1 pixels/],
    [{ ...size, data: wide.data }, /6 values for each pixel/],
    [{ ...size, data: wide.data, channels: 3 }, /18 values/],
    [{ ...size, data: wide.data, channels: 3, depth: 16 }, /unknown order/],
    [{ ...size, data: new Uint8Array(15), channels: 5 }, /5 channels/],
    [{ ...size, data: new Uint8Array(3), channels: 1, palette: [] }, /palette/],
    [{ ...size, data: new Float32Array(12) }, /is not in a Uint8Array/],
    [{ ...size, getContext: () => null }, /is not a canvas/],
    [await skia.loadImage(await orange().png().toBuffer()), /draw it on a 2D canvas/],
  ]) {
    assert.throws(() => upload(open(t), source), { name: 'TypeError', message: cause });
  }
});
