// Indexed blending, blend equations and float blending, as MDN and the specifications show them.
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { CLEAR, GREEN, bindReadableTexture, bindTargets, clearTo, draw } = require('./support.js');
const { expectError, expectNoError, floatPixel, open, pixel, useColor } = require('./support.js');

function openIndexed(t, options) {
  const gl = open(t, 2, options);
  return { gl, ext: gl.getExtension('OES_draw_buffers_indexed') };
}

const indexed = (gl, index, ...names) => names.map((name) => gl.getIndexedParameter(name, index));

const factors = (gl, index) =>
  indexed(gl, index, gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA);

const equations = (gl, index) => indexed(gl, index, gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA);

function pixelOf(gl, index, read = pixel) {
  gl.readBuffer(gl.COLOR_ATTACHMENT0 + index);
  return read(gl);
}

function blendAdding(gl) {
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE);
}

test('each draw buffer has blend factors of its own', (t) => {
  const { gl, ext } = openIndexed(t);
  ext.blendFuncSeparateiOES(0, gl.ONE, gl.ONE, gl.ZERO, gl.ZERO);
  ext.blendFuncSeparateiOES(1, gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ZERO);
  assert.deepEqual(factors(gl, 0), [gl.ONE, gl.ONE, gl.ZERO, gl.ZERO]);
  assert.deepEqual(factors(gl, 1), [gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ZERO]);

  bindTargets(gl, gl.RGBA8, gl.RGBA8);
  clearTo(gl, [255, 0, 0, 255]);
  gl.enable(gl.BLEND);
  useColor(gl, [0, 1, 0, 0.2], 2);
  draw(gl);
  assert.deepEqual([pixelOf(gl, 0), pixelOf(gl, 1)], [[255, 255, 0, 0], [204, 51, 0, 0]]);
  expectNoError(gl);
});

test('a wrong buffer, factor or pair of constants changes nothing', (t) => {
  const { gl, ext } = openIndexed(t);
  ext.blendFuncSeparateiOES(gl.getParameter(gl.MAX_DRAW_BUFFERS), gl.ONE, gl.ONE, gl.ONE, gl.ONE);
  expectError(gl, 'INVALID_VALUE');
  ext.blendFuncSeparateiOES(0, 7, gl.ONE, gl.ONE, gl.ONE);
  expectError(gl, 'INVALID_ENUM');
  ext.blendFuncSeparateiOES(0, gl.CONSTANT_COLOR, gl.CONSTANT_ALPHA, gl.ONE, gl.ONE);
  expectError(gl, 'INVALID_OPERATION');
  assert.deepEqual(factors(gl, 0), [gl.ONE, gl.ZERO, gl.ONE, gl.ZERO]);
});

test('blendEquationSeparate sets colour and alpha apart', (t) => {
  const gl = open(t, 1);
  gl.blendEquationSeparate(gl.FUNC_ADD, gl.FUNC_SUBTRACT);
  assert.equal(gl.getParameter(gl.BLEND_EQUATION), gl.FUNC_ADD);
  assert.equal(gl.getParameter(gl.BLEND_EQUATION_RGB), gl.FUNC_ADD);
  assert.equal(gl.getParameter(gl.BLEND_EQUATION_ALPHA), gl.FUNC_SUBTRACT);

  clearTo(gl, [255, 0, 0, 51]);
  blendAdding(gl);
  useColor(gl);
  draw(gl);
  assert.deepEqual(pixel(gl), [255, 255, 0, 204]);
});

test('MIN and MAX need EXT_blend_minmax in WebGL 1', (t) => {
  const gl = open(t, 1);
  gl.blendEquationSeparate(0x8007, 0x8008);
  expectError(gl, 'INVALID_ENUM');

  const ext = gl.getExtension('EXT_blend_minmax');
  gl.blendEquationSeparate(ext.MIN_EXT, ext.MAX_EXT);
  expectNoError(gl);
  assert.equal(gl.getParameter(gl.BLEND_EQUATION_ALPHA), 0x8008);
});

test('an indexed equation changes its buffer alone', (t) => {
  const { gl, ext } = openIndexed(t);
  ext.blendEquationSeparateiOES(1, gl.FUNC_ADD, gl.FUNC_SUBTRACT);
  ext.blendEquationSeparateiOES(8, gl.FUNC_ADD, gl.FUNC_SUBTRACT);
  expectError(gl, 'INVALID_VALUE');
  ext.blendEquationiOES(0, 0x9294); // MULTIPLY of OpenGL ES 3.2
  expectError(gl, 'INVALID_ENUM');
  assert.deepEqual(equations(gl, 0), [gl.FUNC_ADD, gl.FUNC_ADD]);
  assert.deepEqual(equations(gl, 1), [gl.FUNC_ADD, gl.FUNC_SUBTRACT]);
});

for (const [version, name] of [
  [2, 'EXT_color_buffer_float'],
  [1, 'OES_texture_float'],
]) {
  test(`${name} turns EXT_float_blend on`, (t) => {
    const gl = open(t, version);
    gl.getExtension(name);
    bindReadableTexture(gl);
    const format = version === 2 ? gl.RGBA32F : gl.RGBA;
    gl.texImage2D(gl.TEXTURE_2D, 0, format, 4, 4, 0, gl.RGBA, gl.FLOAT, null);
    blendAdding(gl);

    draw(gl);
    expectError(gl, 'INVALID_OPERATION'); // MDN's example stops here, without a program

    useColor(gl, [0.75, 0.75, 0.75, 0.75]);
    draw(gl);
    draw(gl);
    assert.deepEqual(floatPixel(gl), [1.5, 1.5, 1.5, 1.5]);
    expectNoError(gl);
  });
}

function openWithoutFloatBlend(t, outputs) {
  const { gl, ext } = openIndexed(t, { hiddenExtensions: ['EXT_float_blend'] });
  gl.getExtension('EXT_color_buffer_float');
  assert.equal(gl.getExtension('EXT_float_blend'), null);
  blendAdding(gl);
  useColor(gl, [1, 1, 1, 1], outputs);
  return { gl, ext };
}

test('without EXT_float_blend, only float32 targets refuse blending', (t) => {
  const { gl } = openWithoutFloatBlend(t, 1);
  for (const format of ['R32F', 'RG32F', 'RGBA32F', 'RGBA16F', 'R11F_G11F_B10F']) {
    const refused = format.endsWith('32F');
    bindTargets(gl, gl[format]);
    draw(gl);
    expectError(gl, refused ? 'INVALID_OPERATION' : 'NO_ERROR');
    assert.equal(floatPixel(gl)[0], refused ? 0 : 1, format);
  }
});

test('without EXT_float_blend, a float32 target that is not blended into is fine', (t) => {
  const { gl, ext } = openWithoutFloatBlend(t, 2);
  bindTargets(gl, gl.RGBA8, gl.RGBA32F);
  ext.disableiOES(gl.BLEND, 1);
  draw(gl);
  expectNoError(gl);

  gl.enable(gl.BLEND);
  gl.drawBuffers([gl.COLOR_ATTACHMENT0]);
  draw(gl);
  expectNoError(gl);
  assert.deepEqual(pixelOf(gl, 1, floatPixel), [1, 1, 1, 1]);
});

test('without EXT_float_blend, redefining an attached texture as float32 is noticed', (t) => {
  const { gl } = openWithoutFloatBlend(t, 1);
  bindReadableTexture(gl);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  draw(gl);
  expectNoError(gl);

  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, 4, 4, 0, gl.RGBA, gl.FLOAT, null);
  draw(gl);
  expectError(gl, 'INVALID_OPERATION');
});

test('a repeated blendFunc still overwrites an indexed one', (t) => {
  const { gl, ext } = openIndexed(t);
  bindTargets(gl, gl.RGBA8, gl.RGBA8);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ZERO);
  ext.blendFunciOES(1, gl.ONE, gl.ONE);
  gl.blendFunc(gl.ONE, gl.ZERO);

  useColor(gl, [0.2, 0.2, 0.2, 0.2], 2);
  draw(gl);
  draw(gl);
  assert.deepEqual(factors(gl, 1), factors(gl, 0));
  assert.deepEqual([pixelOf(gl, 0), pixelOf(gl, 1)], [[51, 51, 51, 51], [51, 51, 51, 51]]);
});

test('isEnabled(BLEND) speaks of buffer 0', (t) => {
  const { gl, ext } = openIndexed(t);
  ext.enableiOES(gl.BLEND, 1);
  assert.equal(gl.isEnabled(gl.BLEND), false);
  ext.enableiOES(gl.BLEND, 0);
  assert.equal(gl.isEnabled(gl.BLEND), true);
  assert.equal(ext.isEnablediOES, undefined);
});

test('the indexed colour mask needs the extension and a buffer in range', (t) => {
  const gl = open(t);
  assert.equal(gl.getIndexedParameter(gl.COLOR_WRITEMASK, 0), null);
  expectError(gl, 'INVALID_ENUM');

  gl.getExtension('OES_draw_buffers_indexed');
  for (const index of [8, -1]) {
    assert.equal(gl.getIndexedParameter(gl.COLOR_WRITEMASK, index), null);
    expectError(gl, 'INVALID_VALUE');
  }
  assert.deepEqual(gl.getIndexedParameter(gl.COLOR_WRITEMASK, 7), [true, true, true, true]);
});

test('a draw buffer without an output must be masked off', (t) => {
  const { gl, ext } = openIndexed(t);
  bindTargets(gl, gl.RGBA8, gl.RGBA8);
  useColor(gl);
  draw(gl);
  expectError(gl, 'INVALID_OPERATION');

  ext.colorMaskiOES(1, false, false, false, false);
  draw(gl);
  expectNoError(gl);
  assert.deepEqual([pixelOf(gl, 0), pixelOf(gl, 1)], [GREEN, CLEAR]);
});

test('constant colour may meet itself, and constant alpha in the alpha factors', (t) => {
  const gl = open(t);
  gl.blendFunc(gl.CONSTANT_COLOR, gl.ONE_MINUS_CONSTANT_COLOR);
  gl.blendFuncSeparate(gl.CONSTANT_COLOR, gl.ONE, gl.CONSTANT_ALPHA, gl.ONE);
  expectNoError(gl);
  assert.equal(gl.getParameter(gl.BLEND_SRC_ALPHA), gl.CONSTANT_ALPHA);
});

test('constant colour and constant alpha on two buffers fail at the draw', (t) => {
  const { gl, ext } = openIndexed(t);
  bindTargets(gl, gl.RGBA8, gl.RGBA8);
  useColor(gl, [0, 1, 0, 1], 2);
  gl.enable(gl.BLEND);
  ext.blendFunciOES(0, gl.CONSTANT_COLOR, gl.ONE);
  ext.blendFunciOES(1, gl.CONSTANT_ALPHA, gl.ONE);
  expectNoError(gl);

  draw(gl);
  expectError(gl, 'INVALID_OPERATION');
  ext.disableiOES(gl.BLEND, 1);
  draw(gl);
  expectNoError(gl);
});

test('the blend colour is clamped only in WebGL 1 without float targets', (t) => {
  const setAndRead = (gl) => {
    gl.blendColor(2, 3, 4, 5);
    return gl.getParameter(gl.BLEND_COLOR);
  };
  const gl = open(t, 1);
  assert.deepEqual(setAndRead(gl), Float32Array.of(1, 1, 1, 1));
  gl.getExtension('WEBGL_color_buffer_float');
  assert.deepEqual(setAndRead(gl), Float32Array.of(2, 3, 4, 5));
  assert.deepEqual(setAndRead(open(t, 2)), Float32Array.of(2, 3, 4, 5));
});

test('SRC_ALPHA_SATURATE is a destination factor only in WebGL 2', (t) => {
  for (const version of [1, 2]) {
    const gl = open(t, version);
    gl.blendFunc(gl.ONE, gl.SRC_ALPHA_SATURATE);
    expectError(gl, version === 1 ? 'INVALID_ENUM' : 'NO_ERROR');
  }
});

test('a wrong capability, or a factor that only ends like the stored one, is refused', (t) => {
  const { gl, ext } = openIndexed(t);
  ext.enableiOES(gl.DEPTH_TEST, 0);
  expectError(gl, 'INVALID_ENUM');
  assert.equal(gl.isEnabled(gl.DEPTH_TEST), false);

  ext.blendFunciOES(0, gl.SRC_ALPHA, gl.ONE);
  ext.blendFunciOES(0, 0x8302, gl.ONE);
  expectError(gl, 'INVALID_ENUM');
  assert.equal(factors(gl, 0)[0], gl.SRC_ALPHA);
});

test('getExtension ignores case, and knows the version', (t) => {
  const { gl, ext } = openIndexed(t);
  assert.ok(ext);
  assert.equal(gl.getExtension('oes_DRAW_buffers_indexed'), ext);
  assert.equal(open(t, 1).getExtension('OES_draw_buffers_indexed'), null);
});
