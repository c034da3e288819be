// Images from another origin.
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { JSDOM } = require('jsdom');
const { install } = require('../../shim/browser/index.js');
const { GREEN, pixel } = require('../js/support.js');
const { writePng } = require('./pngs.js');
const { createCanvas, openWebgl, serve, upload } = require('./support.js');

const PNG = writePng({ colorType: 6, depth: 8, samples: [...GREEN, ...GREEN] });
const REFUSAL = { name: 'SecurityError', message: /crossOrigin/ };

const serveImage = (t) => serve(t, (_, reply) => reply.end(PNG));

async function loadImage(documentAddress, src, members = {}) {
  const { window } = new JSDOM('', { url: documentAddress });
  install(window);
  const image = Object.assign(new window.Image(), members, { src });
  await image.decode();
  return { window, image };
}

test('a page cannot upload an image of another origin, and the texture stays', async (t) => {
  const site = await serveImage(t);
  for (const page of ['http://localhost/', 'https://page.invalid/a.html', 'file:///page.html']) {
    const { window, image } = await loadImage(page, site);
    const gl = openWebgl(t, {}, window);
    upload(gl, new window.ImageData(new Uint8ClampedArray([1, 2, 3, 4, 5, 6, 7, 8]), 2));

    const layout = [gl.RGBA, gl.UNSIGNED_BYTE, image];
    assert.throws(() => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, ...layout), REFUSAL);
    assert.throws(() => gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, ...layout), REFUSAL);
    assert.deepEqual([pixel(gl, 0, 0), gl.getError(), image.width], [[1, 2, 3, 4], 0, 2]);

    image.src = `data:;base64,${PNG.toString('base64')}`;
    await image.decode();
    assert.deepEqual(upload(gl, image)(0, 0), GREEN);
  }
});

test('crossOrigin, the same origin, or a document that is no page lets it through', async (t) => {
  const site = await serveImage(t);
  for (const [page, members] of [
    ['http://localhost/', { crossOrigin: '' }],
    ['http://localhost/', { crossOrigin: 'anonymous' }],
    [`${site}page.html`],
    ['file:///folder/'],
    ['about:blank'],
  ]) {
    const { window, image } = await loadImage(page, site, members);
    assert.deepEqual(upload(openWebgl(t, {}, window), image)(0, 0), GREEN, page);
  }
});

test('whatever takes its pixels cannot be read or uploaded either', async (t) => {
  const { window, image } = await loadImage('http://localhost/', await serveImage(t));
  const gl = openWebgl(t, {}, window);

  const drawn = createCanvas(2, 1, window);
  drawn.getContext('2d').drawImage(image, 0, 0);
  const patterned = createCanvas(2, 1, window);
  patterned.getContext('2d').createPattern(drawn, 'repeat');
  const offscreen = new window.OffscreenCanvas(2, 1);
  offscreen.getContext('2d').drawImage(await window.createImageBitmap(image), 0, 0);
  const shown = createCanvas(2, 1, window);
  shown.getContext('bitmaprenderer').transferFromImageBitmap(offscreen.transferToImageBitmap());
  const bitmap = await window.createImageBitmap(drawn);

  for (const source of [drawn, patterned, offscreen, shown, bitmap]) {
    assert.throws(() => upload(gl, source), REFUSAL);
  }
  assert.throws(() => drawn.getContext('2d').getImageData(0, 0, 1, 1), REFUSAL);
  assert.throws(() => drawn.toDataURL(), REFUSAL);
  assert.throws(() => drawn.toBlob(assert.fail), REFUSAL);
  await assert.rejects(offscreen.convertToBlob(), REFUSAL);

  const worker = new window.Worker('data:,');
  t.after(() => worker.terminate());
  assert.throws(() => worker.postMessage(bitmap), { name: 'DataCloneError' });
  assert.match(gl.canvas.toDataURL(), /^data:image\/png/);
});
