// What the JavaScript tests share: contexts, a full-screen triangle, errors and pixels.
'use strict';

const assert = require('node:assert/strict');
const path = require('node:path');
const v8 = require('node:v8');
const vm = require('node:vm');
const { createCanvas } = require('../..');

const ROOT = path.join(__dirname, '..', '..');

const IS_NODE = process.release.name === 'node';

/** The options of a test that concerns Node. tests/quickjs runs the others on QuickJS too. */
const onlyOnNode = (reason) => ({ skip: !IS_NODE && reason });

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const CLEAR = [0, 0, 0, 0];

const destroy = (gl) => gl.getExtension('STACKGL_destroy_context').destroy();

/** A silent 4 by 4 context without antialiasing, which goes with the test `t`. */
function open(t, version = 2, options = {}) {
  const canvas = createCanvas(4, 4);
  canvas.addEventListener('webglcontextcreationerror', (event) => {
    t.diagnostic(event.statusMessage);
  });

  const type = version === 2 ? 'webgl2' : 'webgl';
  const gl = canvas.getContext(type, { antialias: false, onWarning: null, ...options });
  assert.ok(gl, 'no context');
  t.after(() => destroy(gl));
  return gl;
}

function link(gl, vertexSource, fragmentSource, beforeLink = () => {}) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertexSource],
    [gl.FRAGMENT_SHADER, fragmentSource],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    assert.ok(gl.getShaderParameter(shader, gl.COMPILE_STATUS), gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }

  gl.bindAttribLocation(program, 0, 'position');
  beforeLink(program);
  gl.linkProgram(program);
  assert.ok(gl.getProgramParameter(program, gl.LINK_STATUS), gl.getProgramInfoLog(program));
  return program;
}

const VERTEX_100 = 'attribute vec4 position; void main() { gl_Position = position; }';
const VERTEX_300 = '#version 300 es\nin vec4 position; void main() { gl_Position = position; }';

/** Uses a fragment shader, with a full-screen triangle at attribute 0. */
function useFragment(gl, source) {
  const program = link(gl, source.startsWith('#version') ? VERTEX_300 : VERTEX_100, source);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  return program;
}

/** Uses a program that writes the uniform `color` to each output. */
function useColor(gl, color = [0, 1, 0, 1], outputs = 1) {
  const writes = Array.from({ length: outputs }, (_, i) => `result[${i}] = color;`).join(' ');
  const source =
    outputs === 1
      ? 'uniform highp vec4 color; void main() { gl_FragColor = color; }'
      : `#version 300 es
         uniform highp vec4 color; layout(location = 0) out highp vec4 result[${outputs}];
         void main() { ${writes} }`;

  const program = useFragment(gl, source);
  const location = gl.getUniformLocation(program, 'color');
  gl.uniform4fv(location, color);
  return { program, location };
}

const draw = (gl) => gl.drawArrays(gl.TRIANGLES, 0, 3);

/** Binds a framebuffer with a texture of each sized format, and draws to all. For WebGL 2. */
function bindTargets(gl, ...formats) {
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  formats.forEach((format, i) => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, 4, 4);
    attach(gl, texture, i);
  });
  gl.drawBuffers(formats.map((_, i) => gl.COLOR_ATTACHMENT0 + i));
  assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_COMPLETE);
}

function attach(gl, texture, index = 0) {
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + index, gl.TEXTURE_2D, texture, 0);
}

/** Binds a new texture, and a framebuffer that reads it. */
function bindReadableTexture(gl) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  attach(gl, texture);
  return texture;
}

function pixel(gl, x = 0, y = 0) {
  const bytes = new Uint8Array(4);
  gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  return [...bytes];
}

function floatPixel(gl) {
  const floats = new Float32Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, floats);
  return [...floats];
}

function clearTo(gl, color) {
  gl.clearColor(...color.map((channel) => channel / 255));
  gl.clear(gl.COLOR_BUFFER_BIT);
}

const ERRORS = ['NO_ERROR', 'INVALID_ENUM', 'INVALID_VALUE', 'INVALID_OPERATION', 'OUT_OF_MEMORY'];

/** Checks that this error is set, and no other. */
function expectError(gl, expected) {
  const error = gl.getError();
  assert.equal([...ERRORS, 'CONTEXT_LOST_WEBGL'].find((name) => gl[name] === error), expected);
  assert.equal(gl.getError(), gl.NO_ERROR);
}

const expectNoError = (gl) => expectError(gl, 'NO_ERROR');

const nextTask = () => new Promise((resolve) => setImmediate(resolve));

v8.setFlagsFromString('--expose-gc');
const gc = vm.runInNewContext('gc');

/** Collects garbage, and lets the finalizers and what they release go too. */
async function collect(rounds = 8) {
  for (let round = 0; round < rounds; round++) {
    await nextTask();
    gc();
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
}

module.exports = {
  BLUE,
  CLEAR,
  GREEN,
  IS_NODE,
  RED,
  ROOT,
  VERTEX_300,
  attach,
  bindReadableTexture,
  bindTargets,
  clearTo,
  collect,
  destroy,
  draw,
  expectError,
  expectNoError,
  floatPixel,
  link,
  nextTask,
  onlyOnNode,
  open,
  pixel,
  useColor,
  useFragment,
};
