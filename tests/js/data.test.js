// Lists, views, buffers and pictures on their way to the library and back.
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const vm = require('node:vm');
const { createCanvas } = require('../..');
const { BLUE, CLEAR, GREEN, RED, bindReadableTexture, clearTo, draw } = require('./support.js');
const { expectError, expectNoError, open, pixel, useColor, useFragment } = require('./support.js');
const { onlyOnNode } = require('./support.js');

const TYPED_ARRAYS = [
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array],
  ...(globalThis.Float16Array ? [globalThis.Float16Array] : []),
];

const counting = (length) => Uint8Array.from({ length }, (_, i) => i);

function openWithBuffer(t) {
  const gl = open(t);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  return gl;
}

function upload(gl, data, ...range) {
  gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW, ...range);
}

function contents(gl) {
  const bytes = new Uint8Array(gl.getBufferParameter(gl.ARRAY_BUFFER, gl.BUFFER_SIZE));
  gl.getBufferSubData(gl.ARRAY_BUFFER, 0, bytes);
  return bytes;
}

function detached(buffer) {
  structuredClone(buffer, { transfer: [buffer] });
  return buffer;
}

function uploadImage(gl, source) {
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
}

test('every view uploads its own part of the buffer, with offsets in its elements', (t) => {
  const gl = openWithBuffer(t);
  const bytes = counting(64);
  for (const View of [...TYPED_ARRAYS, DataView]) {
    const size = View.BYTES_PER_ELEMENT ?? 1;
    const view = new View(bytes.buffer, 8, 4);
    upload(gl, view);
    assert.deepEqual(contents(gl), bytes.slice(8, 8 + 4 * size), View.name);
    upload(gl, view, 1);
    assert.deepEqual(contents(gl), bytes.slice(8 + size, 8 + 4 * size), View.name);
    upload(gl, view, 1, 2);
    assert.deepEqual(contents(gl), bytes.slice(8 + size, 8 + 3 * size), View.name);
  }
  expectNoError(gl);
});

function expectReadAndWritten(gl, memory) {
  const view = new Uint8Array(memory);
  view.set(counting(16));
  upload(gl, memory);
  assert.deepEqual(contents(gl), Uint8Array.from(view));

  gl.getBufferSubData(gl.ARRAY_BUFFER, 8, view, 1, 2);
  assert.deepEqual([...view.subarray(0, 4)], [0, 8, 9, 3]);
  expectNoError(gl);
}

test('plain, shared, resizable and foreign memory is read and written', (t) => {
  const gl = openWithBuffer(t);
  for (const memory of [
    new ArrayBuffer(16),
    new ArrayBuffer(16, { maxByteLength: 32 }),
    new SharedArrayBuffer(16),
    vm.runInNewContext('new ArrayBuffer(16)'),
  ]) {
    expectReadAndWritten(gl, memory);
  }
});

test("WebAssembly's memory is read and written", onlyOnNode('QuickJS has no WebAssembly.'), (t) => {
  const gl = openWithBuffer(t);
  for (const shared of [false, true]) {
    expectReadAndWritten(gl, new WebAssembly.Memory({ initial: 1, maximum: 1, shared }).buffer);
  }
});

test('a range outside the view is a GL error, also past 32 bits and below zero', (t) => {
  const gl = openWithBuffer(t);
  upload(gl, counting(4));
  for (const range of [[5], [2, 3], [2 ** 32], [-1], [0, -1]]) {
    upload(gl, new Uint8Array(4), ...range);
    expectError(gl, 'INVALID_VALUE');
  }
  assert.deepEqual(contents(gl), counting(4));
});

test('detached data is empty, and is not null', (t) => {
  const gl = openWithBuffer(t);
  const view = new Uint8Array(64);
  const floats = new Float32Array(view.buffer);
  const dataView = new DataView(view.buffer);
  for (const data of [detached(view.buffer), view, dataView]) {
    upload(gl, 8);
    upload(gl, data);
    assert.equal(contents(gl).length, 0);
    expectNoError(gl);
  }

  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, view);
  expectError(gl, 'INVALID_OPERATION');
  gl.uniform4fv(useColor(gl).location, floats);
  expectError(gl, 'INVALID_VALUE');
  bindReadableTexture(gl);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, view);
  expectError(gl, 'INVALID_OPERATION');
});

test('a view that a later argument detaches is empty', (t) => {
  const gl = openWithBuffer(t);
  const view = counting(64);
  const usage = { valueOf: () => detached(view.buffer) && gl.STATIC_DRAW };
  gl.bufferData(gl.ARRAY_BUFFER, view, usage);
  assert.equal(contents(gl).length, 0);
  expectNoError(gl);
});

test('the kind of a view must suit the pixel type', (t) => {
  const gl = open(t);
  clearTo(gl, GREEN);
  for (const View of [...TYPED_ARRAYS, DataView]) {
    const bytes = new Uint8Array(8);
    const suits = View === Uint8Array || View === Uint8ClampedArray;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new View(bytes.buffer));
    expectError(gl, suits ? 'NO_ERROR' : 'INVALID_OPERATION');
    assert.deepEqual([...bytes.subarray(0, 4)], suits ? GREEN : CLEAR);
  }
});

test('pixels go in and out at an offset in their view', (t) => {
  const gl = open(t);
  bindReadableTexture(gl);
  const pixels = Uint8Array.of(...RED, ...GREEN);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels, 4);

  const read = new Uint8Array(8);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, read, 4);
  assert.deepEqual([...read], [...CLEAR, ...GREEN]);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, read, 9);
  assert.notEqual(gl.getError(), gl.NO_ERROR);
});

test('readPixels with a number needs a pack buffer', (t) => {
  const gl = open(t);
  clearTo(gl, GREEN);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, 0);
  expectError(gl, 'INVALID_OPERATION');

  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, gl.createBuffer());
  gl.bufferData(gl.PIXEL_PACK_BUFFER, 4, gl.STREAM_READ);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, 0);
  const read = new Uint8Array(4);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, read);
  assert.deepEqual([...read], GREEN);
});

test('a list may be a typed array of any realm or kind, an array or an iterable', (t) => {
  const gl = open(t);
  const { program, location } = useColor(gl);
  const lying = Object.defineProperty(Float32Array.of(1, 2, 3, 4), 'length', { value: 400 });
  for (const list of [
    [1, '2', { valueOf: () => 3 }, [4]],
    new Set([1, 2, 3, 4]),
    [1, 2, 3, 4].values(),
    Uint8Array.of(1, 2, 3, 4),
    vm.runInNewContext('Float32Array.of(1, 2, 3, 4)'),
    vm.runInNewContext('[1, 2, 3, 4]'),
    lying,
  ]) {
    gl.uniform4f(location, 0, 0, 0, 0);
    gl.uniform4fv(location, list);
    assert.deepEqual(gl.getUniform(program, location), Float32Array.of(1, 2, 3, 4));
  }

  for (const wrong of ['1234', 4, null, undefined, { length: 4 }, new ArrayBuffer(16), [1n]]) {
    assert.throws(() => gl.uniform4fv(location, wrong), TypeError);
  }
  expectNoError(gl);
});

test('a list takes an offset and a length, and a null location is ignored', (t) => {
  const gl = open(t);
  const { program, location } = useColor(gl);
  gl.uniform4fv(location, [9, 9, 1, 2, 3, 4, 9], 2, 4);
  gl.uniform4f(null, 0, 0, 0, 0);
  expectNoError(gl);

  for (const range of [[9], [8], [6, 4], [-4], [2 ** 32], [0, -4]]) {
    gl.uniform4fv(location, new Float32Array(8), ...range);
    expectError(gl, 'INVALID_VALUE');
  }
  assert.deepEqual(gl.getUniform(program, location), Float32Array.of(1, 2, 3, 4));
});

test('a list is copied at the call, even when it is longer than the queue', (t) => {
  const gl = open(t);
  const program = useFragment(
    gl,
    'uniform highp float u[3]; void main() { gl_FragColor = vec4(u[0], u[1], u[2], 1); }',
  );
  const locate = (name) => gl.getUniformLocation(program, name);
  assert.ok(locate('u[0]'));
  assert.equal(locate('u[3]'), null);

  const list = new Float32Array(100000).fill(1);
  gl.uniform1fv(locate('u'), list);
  gl.uniform1fv(locate('u'), [1, 0.2]);
  list.fill(0);
  draw(gl);
  assert.deepEqual(pixel(gl), [255, 51, 255, 255]);
  expectNoError(gl);
});

test('clearBuffer and multi-draw take their few elements from a whole heap', (t) => {
  const gl = open(t);
  const heap = new ArrayBuffer(4 * 2 ** 20);
  new Float32Array(heap).set([0, 0, 1, 1], 10);
  gl.clearBufferfv(gl.COLOR, 0, new Float32Array(heap), 10);
  assert.deepEqual(pixel(gl), BLUE);

  const ext = gl.getExtension('WEBGL_multi_draw');
  const ints = new Int32Array(heap);
  ints.set([0, 0, 0, 3], 20);
  useColor(gl);
  ext.multiDrawArraysWEBGL(gl.TRIANGLES, ints, 20, ints, ints.length - 1, 2);
  expectError(gl, 'INVALID_OPERATION');
  ext.multiDrawArraysWEBGL(gl.TRIANGLES, ints, 20, ints, 22, 2);
  assert.deepEqual(pixel(gl), GREEN);
  expectNoError(gl);
});

test("flipping and premultiplying leave the caller's pixels alone", (t) => {
  const gl = open(t);
  bindReadableTexture(gl);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);

  const pixels = Uint8Array.of(255, 0, 0, 128, ...GREEN);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  assert.deepEqual([pixel(gl, 0, 0), pixel(gl, 0, 1)], [GREEN, [128, 0, 0, 128]]);
  assert.deepEqual([...pixels], [255, 0, 0, 128, ...GREEN]);
});

test('anything shaped like ImageData is a texture source', (t) => {
  const gl = open(t);
  bindReadableTexture(gl);
  const data = Uint8ClampedArray.of(...RED, ...GREEN);
  uploadImage(gl, { width: 1, height: 2, data });
  assert.deepEqual([pixel(gl, 0, 0), pixel(gl, 0, 1)], [RED, GREEN]);

  const image = { width: 1, height: 1, data: Uint8Array.from(BLUE) };
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, image);
  assert.deepEqual(pixel(gl, 0, 1), BLUE);
  expectNoError(gl);

  uploadImage(gl, { width: 2, height: 2, data });
  assert.notEqual(gl.getError(), gl.NO_ERROR);
  for (const wrong of [null, data, { width: 1, height: 1 }, { ...image, data: [0, 0, 0, 0] }]) {
    assert.throws(() => uploadImage(gl, wrong), TypeError);
  }
});

test('another canvas is a texture source, top row first and with its waiting calls run', (t) => {
  const [gl, source] = [open(t), open(t, 1)];
  bindReadableTexture(gl);
  clearTo(source, RED);
  source.enable(source.SCISSOR_TEST);
  source.scissor(0, 3, 4, 1);
  clearTo(source, [0, 128, 0, 128]);

  uploadImage(gl, source.canvas);
  assert.deepEqual([pixel(gl, 0, 0), pixel(gl, 0, 3)], [[0, 255, 0, 128], RED]);

  uploadImage(gl, createCanvas(2, 2));
  assert.deepEqual(pixel(gl, 1, 1), CLEAR);
  expectNoError(gl);
});

test('a shader source of any size and script comes back as it went in', (t) => {
  const gl = open(t);
  const shader = gl.createShader(gl.VERTEX_SHADER);
  for (const source of ['', 'abc', 'abcd', '// \0 é 日本語 😀', `// ${'x'.repeat(100000)}`]) {
    gl.shaderSource(shader, source);
    assert.equal(gl.getShaderSource(shader), source);
  }
});

test('a name does not end at a NUL', (t) => {
  const gl = open(t);
  assert.equal(gl.getUniformLocation(useColor(gl).program, 'color\0'), null);
  expectError(gl, 'INVALID_VALUE');
  assert.equal(gl.getExtension('WEBGL_lose_context\0'), null);
});
