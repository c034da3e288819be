// Image, ImageData and ImageBitmap.
'use strict';

require('../../shim/browser/register.js');
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { deflateSync } = require('node:zlib');
const sharp = require('sharp');
const { BLUE, CLEAR, GREEN, RED, expectError } = require('../js/support.js');
const { writePng } = require('./pngs.js');
const { createProject, once, openWebgl, upload } = require('./support.js');

const WHITE = [255, 255, 255, 255];
const gray = (level, alpha = 255) => [level, level, level, alpha];

const bytesOf = (color) => Uint8ClampedArray.from(color);
const addressOf = (bytes) => URL.createObjectURL(new Blob([bytes]));

async function loadImage(bytes) {
  const image = Object.assign(new Image(), { src: addressOf(bytes) });
  await image.decode();
  return image;
}

function expectNear(actual, expected, tolerance) {
  const isNear = actual.every((value, i) => Math.abs(value - expected[i]) <= tolerance);
  assert.ok(isNear, `${actual} is not ${expected}`);
}

/** Red, green, blue and white quarters, of 16 by 8 pixels each. */
function quarters() {
  const colorAt = (i) => [RED, GREEN, BLUE, WHITE][((i % 32) >> 4) + 2 * (i >> 8)];
  const data = Buffer.from(Array.from({ length: 32 * 16 }, (_, i) => colorAt(i)).flat());
  return sharp(data, { raw: { width: 32, height: 16, channels: 4 } });
}

const PALETTE = { PLTE: [10, 20, 30, 200, 100, 50], tRNS: [7] };

for (const [colorType, depth, samples, expected, more] of [
  [0, 1, [0, 1], [gray(0), WHITE]],
  [0, 2, [1, 2], [gray(85), gray(170)]],
  [0, 4, [1, 14], [gray(17), gray(238)]],
  [0, 8, [3, 9], [gray(3), gray(9, 0)], { tRNS: [0, 9] }],
  [0, 16, [257, 0x8080], [gray(1), gray(128)]],
  [
    2,
    8,
    [1, 2, 3, 4, 5, 6],
    [
      [1, 2, 3, 255],
      [4, 5, 6, 255],
    ],
  ],
  [
    2,
    16,
    [0xffff, 0x8080, 0, 257, 514, 771],
    [
      [255, 128, 0, 255],
      [1, 2, 3, 255],
    ],
  ],
  ...[1, 2, 4, 8].map((bits) => [
    3,
    bits,
    [0, 1],
    [
      [10, 20, 30, 7],
      [200, 100, 50, 255],
    ],
    PALETTE,
  ]),
  [4, 8, [200, 1, 50, 0], [gray(200, 1), gray(50, 0)]],
  [4, 16, [0xc8c8, 257, 0x3232, 0xffff], [gray(200, 1), gray(50)]],
  [
    6,
    8,
    [201, 101, 51, 3, 9, 8, 7, 0],
    [
      [201, 101, 51, 3],
      [9, 8, 7, 0],
    ],
  ],
  [6, 16, [0xc9c9, 0x6565, 0x3333, 771, 0, 0, 0, 0], [[201, 101, 51, 3], CLEAR]],
]) {
  test(`a PNG of colour type ${colorType} and ${depth} bits gives its exact pixels`, async (t) => {
    const image = await loadImage(writePng({ colorType, depth, samples, more }));
    const texel = upload(openWebgl(t), image);
    assert.deepEqual([texel(0, 0), texel(1, 0)], expected);
  });
}

for (const format of ['jpeg', 'webp', 'gif', 'png']) {
  test(`a ${format} file shows its picture, top row first`, async (t) => {
    const options = { quality: 100, chromaSubsampling: '4:4:4', progressive: true };
    const image = await loadImage(await quarters().toFormat(format, options).toBuffer());
    assert.deepEqual([image.naturalWidth, image.height, image.complete], [32, 16, true]);

    const texel = upload(openWebgl(t), image);
    expectNear([...texel(4, 2), ...texel(28, 2), ...texel(4, 13)], [...RED, ...GREEN, ...BLUE], 6);
  });
}

test('a JPEG is turned as its orientation says', async (t) => {
  const firstPixels = [RED, GREEN, WHITE, BLUE, RED, BLUE, WHITE, GREEN];
  for (const [index, first] of firstPixels.entries()) {
    const file = quarters().withMetadata({ orientation: index + 1 });
    const image = await loadImage(await file.jpeg({ chromaSubsampling: '4:4:4' }).toBuffer());
    assert.equal(image.width, index < 4 ? 32 : 16);
    expectNear(upload(openWebgl(t), image)(2, 2), first, 8);
  }
});

test('an SVG is drawn at its own size, or at that of its element', async (t) => {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="6" height="4">
     <rect width="3" height="4" fill="#0f0"/></svg>`,
  )}`;
  await image.decode();
  const texel = upload(openWebgl(t), image);
  assert.deepEqual([image.width, image.height, texel(2, 3), texel(3, 0)], [6, 4, GREEN, CLEAR]);

  image.width = 24;
  assert.deepEqual([image.height, upload(openWebgl(t), image)(7, 15)], [16, GREEN]);
});

test('a colour profile applies unless the upload turns that off', async (t) => {
  const image = await loadImage(await quarters().withIccProfile('p3').png().toBuffer());
  expectNear(upload(openWebgl(t), image)(0, 0), RED, 3);

  const stored = upload(openWebgl(t), image, { UNPACK_COLORSPACE_CONVERSION_WEBGL: 0 });
  expectNear(stored(0, 0), [234, 51, 35, 255], 1);
});

test('an upload converts each kind of source to unpackColorSpace', async (t) => {
  const RED_IN_P3 = [234, 51, 35, 255];
  const plain = await loadImage(await quarters().png().toBuffer());
  for (const source of [plain, await createImageBitmap(plain), new ImageData(bytesOf(RED), 1)]) {
    const gl = Object.assign(openWebgl(t), { unpackColorSpace: 'display-p3' });
    expectNear(upload(gl, source)(0, 0), RED_IN_P3, 1);
    assert.deepEqual(upload(gl, source, { UNPACK_COLORSPACE_CONVERSION_WEBGL: 0 })(0, 0), RED);
  }

  const wide = new ImageData(bytesOf(RED_IN_P3), 1, 1, { colorSpace: 'display-p3' });
  for (const source of [wide, await createImageBitmap(wide)]) {
    expectNear(upload(openWebgl(t), source)(0, 0), RED, 3);
  }
  assert.throws(() => new ImageData(1, 1, { colorSpace: 'cmyk' }), TypeError);
});

test('a colour outside sRGB survives an upload to Display P3', async (t) => {
  const tagged = await sharp(await quarters().withIccProfile('p3').png().toBuffer()).metadata();
  const iCCP = [...Buffer.from('p3'), 0, 0, ...deflateSync(tagged.icc)];
  const file = writePng({ colorType: 2, depth: 8, samples: [255, 0, 0], width: 1, more: { iCCP } });

  const gl = Object.assign(openWebgl(t), { unpackColorSpace: 'display-p3' });
  expectNear(upload(gl, await loadImage(file))(0, 0), RED, 3);
});

test('a canvas in Display P3 is converted, and starts clear', async (t) => {
  const gl = openWebgl(t);
  const fill = () => (
    gl.clearColor(234 / 255, 51 / 255, 35 / 255, 1),
    gl.clear(gl.COLOR_BUFFER_BIT)
  );
  fill();
  gl.drawingBufferColorSpace = 'display-p3';
  assert.deepEqual(upload(openWebgl(t), gl.canvas)(0, 0), CLEAR);

  fill();
  const flat = document.createElement('canvas').getContext('2d');
  flat.drawImage(gl.canvas, 0, 0);
  const saved = Object.assign(new Image(), { src: gl.canvas.toDataURL() });
  await saved.decode();
  for (const source of [gl.canvas, flat.canvas, saved]) {
    expectNear(upload(openWebgl(t), source)(0, 0), RED, 3);
  }
  expectNear(
    [...flat.getImageData(0, 0, 1, 1, { colorSpace: 'display-p3' }).data],
    [234, 51, 35, 255],
    1,
  );
});

test('16 bits reach a texture that can hold them', async (t) => {
  const samples = [1, 0x1234];
  const decoded = { width: 2, height: 1, channels: 1, data: Uint16Array.from(samples) };
  for (const source of [decoded, await loadImage(writePng({ colorType: 0, depth: 16, samples }))]) {
    const gl = openWebgl(t);
    gl.getExtension('EXT_color_buffer_float');
    upload(gl, source);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, gl.RGBA, gl.FLOAT, source);

    const texels = new Float32Array(8);
    gl.readPixels(0, 0, 2, 1, gl.RGBA, gl.FLOAT, texels);
    const stored = Array.from(texels, (value) => Math.round(value * 0xffff));
    assert.deepEqual(stored, [1, 1, 1, 0xffff, 0x1234, 0x1234, 0x1234, 0xffff]);
  }
});

test('an SVG that states no size makes an empty texture until its element has one', async (t) => {
  const image = await loadImage(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4">' +
      '<path d="M0 0H4V4H0" fill="red"/></svg>',
  );
  assert.deepEqual([image.width, image.height], [0, 0]);
  const gl = openWebgl(t);
  upload(gl, image);
  assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
  assert.deepEqual(upload(gl, Object.assign(image, { width: 8, height: 8 }))(6, 6), RED);
});

test('a damaged, oversized, foreign or missing file fires error, and says why', async (t) => {
  const [png, jpeg, tiff] = await Promise.all(
    ['png', 'jpeg', 'tiff'].map((format) => quarters().toFormat(format).toBuffer()),
  );
  const huge = writePng({ colorType: 0, depth: 1, samples: [0], width: 60000, height: 60000 });
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="30000" height="30000"/>';
  const files = [png.subarray(0, -30), jpeg.subarray(0, -40), tiff, huge, svg, 'text', ''];

  for (const src of [...files.map(addressOf), 'absent.png', '/dev/zero', '.', '', 'data:', 'x:y']) {
    const image = Object.assign(new Image(), { src });
    const event = await once(image, 'load', 'error');
    assert.deepEqual([event.type, image.complete, image.naturalWidth], ['error', true, 0], src);
    assert.ok(event.message.length > 0);
    await assert.rejects(image.decode(), { name: 'EncodingError' });

    const gl = openWebgl(t);
    upload(gl, image);
    expectError(gl, 'INVALID_VALUE');
  }
});

test('an image loads by a path, an attribute or markup, and its last src counts', async (t) => {
  const folder = createProject(t, { 'a b.png': await quarters().png().toBuffer() });
  const relative = path.relative('.', path.join(folder, 'a b.png'));

  const image = document.createElementNS('http://www.w3.org/1999/xhtml', 'img');
  const events = [];
  image.onload = image.onerror = (event) => events.push(event.type);
  image.src = 'absent.png';
  image.setAttribute('src', relative);
  assert.deepEqual([image.complete, image.width], [false, 0]);
  await image.decode();
  assert.deepEqual(events, ['load']);
  assert.match(image.src, /^file:.*a%20b\.png$/);

  document.body.innerHTML = `<img src="${path.resolve(relative)}?v=1" width="8">`;
  const { target } = await once(document.querySelector('img'), 'load');
  assert.deepEqual([target.width, target.height, target.naturalWidth], [8, 4, 32]);
});

test('ImageData checks its size', () => {
  assert.equal(new ImageData(new Uint8ClampedArray(24), 2).height, 3);
  assert.equal(new ImageData(2, 3).data.length, 24);
  for (const values of [
    [0, 1],
    [new Uint8ClampedArray(12), 2],
    [new Uint8ClampedArray(8), 1, 1],
  ]) {
    assert.throws(() => new ImageData(...values), { name: 'IndexSizeError' });
  }
  assert.throws(() => new ImageData([0, 0, 0, 0], 1), TypeError);
});

test('an ImageBitmap follows its own options, and ignores those of the upload', async (t) => {
  const source = new ImageData(Uint8ClampedArray.of(200, 100, 0, 51, ...GREEN), 1);
  for (const flag of [false, true]) {
    const settings = { UNPACK_FLIP_Y_WEBGL: flag, UNPACK_PREMULTIPLY_ALPHA_WEBGL: flag };
    const texelsOf = async (options) => {
      const texel = upload(openWebgl(t), await createImageBitmap(source, options), settings);
      return [texel(0, 0), texel(0, 1)];
    };
    assert.deepEqual(await texelsOf(), [[40, 20, 0, 51], GREEN]);
    assert.deepEqual(await texelsOf({ premultiplyAlpha: 'none', imageOrientation: 'flipY' }), [
      GREEN,
      [200, 100, 0, 51],
    ]);
  }
});

test('an ImageBitmap is cut and resized, comes from a blob, and can be closed', async (t) => {
  const blob = new Blob([await quarters().png().toBuffer()]);
  const cut = upload(openWebgl(t), await createImageBitmap(blob, 33, 7, -2, 2));
  assert.deepEqual([cut(0, 0), cut(1, 0), cut(0, 1)], [GREEN, CLEAR, WHITE]);

  const small = await createImageBitmap(blob, { resizeWidth: 2, resizeQuality: 'pixelated' });
  assert.deepEqual([small.width, small.height], [2, 1]);
  small.close();
  const gl = openWebgl(t);
  upload(gl, small);
  expectError(gl, 'INVALID_VALUE');

  for (const values of [[small], [new Blob(['text'])], [new Image()], [blob, 0, 0, 1e5, 1e5]]) {
    await assert.rejects(createImageBitmap(...values), { name: 'InvalidStateError' });
  }
  await assert.rejects(createImageBitmap(blob, 0, 0, 0, 1), RangeError);
  await assert.rejects(createImageBitmap(7), TypeError);
});

test('a video is refused with advice', (t) => {
  const video = document.createElement('video');
  const warnings = [];
  const gl = openWebgl(t, { onWarning: (message) => warnings.push(message) });
  upload(gl, video);
  expectError(gl, 'INVALID_VALUE');
  assert.match(warnings[0], /decodes no video. Decode each frame/);
});
