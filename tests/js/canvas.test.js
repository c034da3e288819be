// The canvas, a runtime's own canvas, and the events of a context.
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { WebGLContextEvent, createCanvas, createContext, present } = require('../..');
const { BLUE, CLEAR, GREEN, RED, bindReadableTexture, clearTo } = require('./support.js');
const { collect, destroy, draw, expectError, expectNoError } = require('./support.js');
const { nextTask, onlyOnNode, open, pixel, useColor } = require('./support.js');

const ENCODED = onlyOnNode('The QuickJS binding has no PNG encoder.');
const IN_JSDOM = onlyOnNode('jsdom needs Node.js.');

const once = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

const readPng = (bytes) => require('pngjs').PNG.sync.read(bytes);
const pngPixel = (png, x, y) => [...png.data.subarray(4 * (y * png.width + x)).subarray(0, 4)];

async function loseAndRestore(gl) {
  const ext = gl.getExtension('WEBGL_lose_context');
  gl.canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
  ext.loseContext();
  await nextTask();
  ext.restoreContext();
  await nextTask();
  assert.equal(gl.isContextLost(), false);
}

test('a canvas has one context, of the type that was first asked for', (t) => {
  const canvas = createCanvas();
  assert.equal(canvas.getContext('2d'), null);
  assert.throws(() => canvas.getContext(), TypeError);

  const gl = canvas.getContext('experimental-webgl');
  t.after(() => destroy(gl));
  assert.equal(gl.canvas, canvas);
  assert.equal(canvas.getContext('webgl'), gl);
  assert.equal(canvas.getContext('webgl2'), null);
  assert.deepEqual([gl.drawingBufferWidth, gl.drawingBufferHeight], [300, 150]);
  assert.ok(gl.getSupportedExtensions().every((name) => !name.startsWith('STACKGL')));
});

test('each attribute reaches the library by itself', (t) => {
  const plain = {
    alpha: true,
    antialias: false,
    depth: true,
    desynchronized: false,
    failIfMajorPerformanceCaveat: false,
    powerPreference: 'default',
    premultipliedAlpha: true,
    preserveDrawingBuffer: false,
    stencil: false,
  };
  for (const change of [
    {},
    { alpha: false },
    { antialias: true },
    { depth: false },
    { powerPreference: 'low-power' },
    { premultipliedAlpha: false },
    { preserveDrawingBuffer: true },
    { stencil: true },
  ]) {
    assert.deepEqual(open(t, 2, change).getContextAttributes(), { ...plain, ...change });
  }
});

test('a wrong option is a TypeError that names it', () => {
  const names = ['powerPreference', 'onWarning', 'hiddenExtensions', 'canvas', 'memoryQuota'];
  for (const name of names) {
    assert.throws(() => createCanvas().getContext('webgl', { [name]: 'wrong' }), {
      name: 'TypeError',
      message: new RegExp(name),
    });
  }
});

test('a failure to create gives null, an event and a warning that say why', () => {
  const canvas = createCanvas();
  const reasons = [];
  canvas.addEventListener('webglcontextcreationerror', (event) => {
    reasons.push(event.statusMessage);
  });

  const options = { device: 'no such device', onWarning: (message) => reasons.push(message) };
  assert.equal(canvas.getContext('webgl', options), null);
  assert.match(reasons[0], /no such device/);
  assert.deepEqual(reasons, [reasons[0], reasons[0]]);
});

test('setting a size clears, even when it is the same', (t) => {
  const gl = open(t);
  clearTo(gl, RED);
  gl.canvas.height = 4;
  assert.deepEqual(pixel(gl), CLEAR);

  gl.canvas.width = '7.5';
  gl.canvas.height = -1;
  assert.deepEqual([gl.drawingBufferWidth, gl.drawingBufferHeight], [7, 150]);
  gl.canvas.width = 0;
  assert.deepEqual([gl.canvas.width, gl.drawingBufferWidth], [0, 1]);
  assert.equal(gl.canvas.toDataURL(), 'data:,');
});

test('a lost canvas saves as a clear picture, and one without pixels does not', ENCODED, (t) => {
  const gl = open(t);
  clearTo(gl, RED);
  gl.getExtension('WEBGL_lose_context').loseContext();
  assert.deepEqual(pngPixel(readPng(gl.canvas.toBuffer()), 3, 3), CLEAR);
  gl.canvas.width = 0;
  assert.throws(() => gl.canvas.toBuffer(), RangeError);
});

test('present clears the picture unless it is preserved, and nothing else does', async (t) => {
  for (const preserveDrawingBuffer of [false, true]) {
    const gl = open(t, 2, { preserveDrawingBuffer });
    clearTo(gl, RED);
    await nextTask();
    assert.deepEqual(pixel(gl), RED);
    present(gl);
    assert.deepEqual(pixel(gl), preserveDrawingBuffer ? RED : CLEAR);
  }
  assert.throws(() => present({}), TypeError);
});

test('the PNG is the right way up, with straight alpha, whatever is bound', ENCODED, (t) => {
  for (const premultipliedAlpha of [true, false]) {
    const gl = open(t, 2, { antialias: true, premultipliedAlpha });
    gl.canvas.width = 5;
    clearTo(gl, BLUE);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 3, 1, 1);
    clearTo(gl, [51, 0, 0, 102]);
    bindReadableTexture(gl);

    const bytes = gl.canvas.toBuffer();
    const png = readPng(bytes);
    assert.deepEqual([png.width, png.height], [5, 4]);
    assert.deepEqual(pngPixel(png, 0, 0), [premultipliedAlpha ? 128 : 51, 0, 0, 102]);
    assert.deepEqual([pngPixel(png, 1, 0), pngPixel(png, 0, 3)], [BLUE, BLUE]);
    assert.equal(gl.canvas.toDataURL(), `data:image/png;base64,${bytes.toString('base64')}`);
    assert.throws(() => gl.canvas.toBuffer('image/jpeg'), TypeError);
  }
});

test('a PNG holds each pixel exactly, at any width', ENCODED, () => {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) % 256;
  for (const width of [1, 2, 7, 16, 33]) {
    const data = Uint8Array.from({ length: 4 * width * 9 }, random);
    const canvas = Object.assign(createCanvas(width, 9), { data });
    assert.deepEqual([...readPng(canvas.toBuffer()).data], [...data]);
  }
});

test(
  'the asynchronous forms take the picture at once, and let the loop run',
  ENCODED,
  async (t) => {
    const gl = open(t);
    clearTo(gl, BLUE);
    const blue = gl.canvas.toBuffer();
    const later = gl.canvas.toBufferAsync();
    const blob = new Promise((resolve) => gl.canvas.toBlob(resolve));
    clearTo(gl, [255, 0, 0, 255]);
    assert.equal(await Promise.race([later, blob, 'still at work']), 'still at work');

    assert.deepEqual(await later, blue);
    assert.equal((await blob).type, 'image/png');
    assert.deepEqual(Buffer.from(await (await blob).arrayBuffer()), blue);

    await assert.rejects(gl.canvas.toBufferAsync('image/jpeg'), TypeError);
    await assert.rejects(createCanvas(0, 0).toBufferAsync(), RangeError);
    assert.equal(await new Promise((resolve) => createCanvas(0, 0).toBlob(resolve)), null);
    assert.throws(() => gl.canvas.toBlob(), TypeError);
  },
);

test('a loss is immediate and by default final, and its event follows the task', async (t) => {
  const gl = open(t);
  const ext = gl.getExtension('WEBGL_lose_context');
  const events = [];
  gl.canvas.addEventListener('webglcontextlost', (event) => events.push(event));

  ext.loseContext();
  assert.equal(gl.isContextLost(), true);
  expectError(gl, 'CONTEXT_LOST_WEBGL');
  assert.deepEqual([gl.getContextAttributes(), gl.getSupportedExtensions()], [null, null]);
  await null;
  assert.equal(events.length, 0);

  await nextTask();
  assert.equal(events.length, 1);
  assert.ok(events[0] instanceof WebGLContextEvent);
  ext.restoreContext();
  expectError(gl, 'INVALID_OPERATION');
});

test('a microtask of the lost event can still allow the restoration', async (t) => {
  const gl = open(t);
  const ext = gl.getExtension('WEBGL_lose_context');
  ext.loseContext();
  const event = await once(gl.canvas, 'webglcontextlost');
  event.preventDefault();

  await nextTask();
  ext.restoreContext();
  assert.equal(gl.isContextLost(), true);
  await once(gl.canvas, 'webglcontextrestored');
  useColor(gl);
  draw(gl);
  assert.deepEqual(pixel(gl), GREEN);
});

test('after a restoration, old objects are refused and old extensions do nothing', async (t) => {
  const gl = open(t, 1);
  const loser = gl.getExtension('WEBGL_lose_context');
  const old = gl.getExtension('OES_vertex_array_object');
  const buffer = gl.createBuffer();
  gl.createTexture();
  await loseAndRestore(gl);

  await collect(); // the texture's finalizer must not hand the library a dead handle
  expectNoError(gl);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  expectError(gl, 'INVALID_OPERATION');

  const fresh = gl.getExtension('OES_vertex_array_object');
  assert.notEqual(fresh, old);
  assert.equal(gl.getExtension('WEBGL_lose_context'), loser);
  old.bindVertexArrayOES(fresh.createVertexArrayOES());
  assert.equal(gl.getParameter(fresh.VERTEX_ARRAY_BINDING_OES), null);
  assert.equal(old.isVertexArrayOES(old.createVertexArrayOES()), false);
  expectNoError(gl);
});

test("a foreign canvas gets its own DOM's events, and is a texture source", IN_JSDOM, async (t) => {
  const { JSDOM } = require('jsdom');
  const { window } = new JSDOM('<canvas width="2" height="2"></canvas>');
  const canvas = window.document.querySelector('canvas');
  const gl = createContext(canvas.width, canvas.height, { canvas, onWarning: null });
  t.after(() => destroy(gl));
  assert.equal(gl.canvas, canvas);
  assert.ok(gl.getSupportedExtensions().every((name) => !name.startsWith('STACKGL')));

  const events = [];
  canvas.addEventListener('webglcontextrestored', (event) => events.push(event));
  await loseAndRestore(gl);
  assert.ok(events[0] instanceof window.Event);
  assert.equal(events[0].statusMessage, '');

  gl.getExtension('STACKGL_resize_drawingbuffer').resize((canvas.width = 3), canvas.height);
  clearTo(gl, GREEN);
  const reader = open(t);
  bindReadableTexture(reader);
  reader.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
  assert.deepEqual(pixel(reader, 2, 1), GREEN);
});

test("getContext takes a runtime's canvas too, which may be a plain object", async (t) => {
  const canvas = { width: 4, height: 4 };
  const gl = open(t, 2, { canvas });
  assert.equal(gl.canvas, canvas);
  gl.getExtension('WEBGL_lose_context').loseContext();
  await nextTask();
  assert.equal(gl.isContextLost(), true);
});

test('a canvas has the client size and the style that libraries expect', () => {
  const canvas = createCanvas(7, 5);
  canvas.style.width = '100px';
  assert.deepEqual([canvas.clientWidth, canvas.clientHeight, canvas.width], [7, 5, 7]);
});
