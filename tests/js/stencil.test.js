// Separate stencil state, and drawing buffers that lack depth or stencil.
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { CLEAR, GREEN, draw, expectError, expectNoError } = require('./support.js');
const { open, pixel, useColor } = require('./support.js');

function openTesting(t, options = { stencil: true }) {
  const gl = open(t, 1, options);
  useColor(gl);
  gl.enable(gl.STENCIL_TEST);
  return gl;
}

function expectDraw(gl, error) {
  draw(gl);
  expectError(gl, error);
}

test("MDN's stencilFuncSeparate example sets the front alone, so a draw fails", (t) => {
  const gl = openTesting(t);
  gl.stencilFuncSeparate(gl.FRONT, gl.LESS, 0.2, 1110011);
  expectNoError(gl);

  const names = ['FUNC', 'VALUE_MASK', 'REF', 'BACK_FUNC', 'BITS'];
  const values = names.map((name) => gl.getParameter(gl[`STENCIL_${name}`]));
  assert.deepEqual(values, [gl.LESS, 1110011, 0, gl.ALWAYS, 8]);
  expectDraw(gl, 'INVALID_OPERATION');
  assert.deepEqual(pixel(gl), CLEAR);
});

test('masks read back whole, and the reference clamped', (t) => {
  const gl = openTesting(t);
  assert.equal(gl.getParameter(gl.STENCIL_VALUE_MASK), 4294967295);
  assert.equal(gl.getParameter(gl.STENCIL_BACK_WRITEMASK), 4294967295);
  gl.stencilFunc(gl.ALWAYS, 300, 255);
  assert.equal(gl.getParameter(gl.STENCIL_REF), 255);
  gl.stencilFunc(gl.ALWAYS, -1, 255);
  assert.equal(gl.getParameter(gl.STENCIL_REF), 0);
  gl.stencilMask(0x1ff);
  assert.equal(gl.getParameter(gl.STENCIL_WRITEMASK), 511);
});

test('the faces must agree only when the test is on and there is a stencil buffer', (t) => {
  for (const stencil of [false, true]) {
    const gl = openTesting(t, { stencil });
    gl.stencilFuncSeparate(gl.FRONT, gl.ALWAYS, 1, 255);
    expectDraw(gl, stencil ? 'INVALID_OPERATION' : 'NO_ERROR');
    gl.disable(gl.STENCIL_TEST);
    expectDraw(gl, 'NO_ERROR');
  }
});

test('the faces are compared after masking and clamping', (t) => {
  const gl = openTesting(t);
  for (const [front, back, error] of [
    [[gl.LESS, 0, 0xff], [gl.GREATER, 0, 0xff], 'NO_ERROR'],
    [[gl.ALWAYS, 0, 0x1ff], [gl.ALWAYS, 0, 0xff], 'NO_ERROR'],
    [[gl.ALWAYS, 255, 0xff], [gl.ALWAYS, 300, 0xff], 'NO_ERROR'],
    [[gl.ALWAYS, -1, 0xff], [gl.ALWAYS, 0, 0xff], 'NO_ERROR'],
    [[gl.ALWAYS, 0, 0xff], [gl.ALWAYS, 256, 0xff], 'INVALID_OPERATION'],
  ]) {
    gl.stencilFuncSeparate(gl.FRONT, ...front);
    gl.stencilFuncSeparate(gl.BACK, ...back);
    expectDraw(gl, error);
  }
});

test('the write masks must agree in the bits that exist', (t) => {
  const gl = openTesting(t);
  gl.stencilMaskSeparate(gl.BACK, 0x0f);
  expectDraw(gl, 'INVALID_OPERATION');
  gl.stencilMaskSeparate(gl.BACK, 0x1ff);
  expectDraw(gl, 'NO_ERROR');
  assert.deepEqual(pixel(gl), GREEN);
});

test('a wrong face or function changes nothing', (t) => {
  const gl = openTesting(t);
  gl.stencilFuncSeparate(0, gl.LESS, 1, 255);
  expectError(gl, 'INVALID_ENUM');
  gl.stencilFuncSeparate(gl.FRONT, 0, 1, 255);
  expectError(gl, 'INVALID_ENUM');
  assert.equal(gl.getParameter(gl.STENCIL_FUNC), gl.ALWAYS);
  assert.equal(gl.getParameter(gl.STENCIL_REF), 0);
});

test('without a depth buffer the depth test passes', (t) => {
  const gl = openTesting(t, { depth: false, stencil: true });
  gl.enable(gl.DEPTH_TEST);
  gl.depthFunc(gl.NEVER);
  draw(gl);
  assert.deepEqual(pixel(gl), GREEN);
  assert.equal(gl.getParameter(gl.DEPTH_BITS), 0);
});

test('without a stencil buffer the stencil test passes', (t) => {
  const gl = openTesting(t, { stencil: false });
  gl.stencilFunc(gl.NEVER, 5, 255);
  draw(gl);
  assert.deepEqual(pixel(gl), GREEN);
  assert.equal(gl.getParameter(gl.STENCIL_BITS), 0);
  assert.equal(gl.getParameter(gl.STENCIL_REF), 5);
});
