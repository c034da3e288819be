// Programs written for the npm package `gl`.
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const createContext = require('../..');
const { CLEAR, GREEN, RED, clearTo, draw, pixel, useColor } = require('./support.js');

test('a program for `gl` draws, resizes and destroys', () => {
  const gl = createContext(8, 4, { preserveDrawingBuffer: true });
  assert.ok(gl instanceof createContext.WebGLRenderingContext);
  assert.equal(gl.getContextAttributes().antialias, false);
  useColor(gl);
  draw(gl);
  assert.deepEqual(pixel(gl, 7, 3), GREEN);

  const names = gl.getSupportedExtensions().filter((name) => name.startsWith('STACKGL'));
  assert.deepEqual(names, ['STACKGL_destroy_context', 'STACKGL_resize_drawingbuffer']);
  gl.getExtension('STACKGL_resize_drawingbuffer').resize(20, 10);
  assert.deepEqual([gl.drawingBufferWidth, gl.drawingBufferHeight], [20, 10]);
  assert.deepEqual([gl.canvas.width, gl.canvas.height], [20, 10]);
  clearTo(gl, RED);
  assert.deepEqual(pixel(gl, 19, 9), RED);

  gl.getExtension('STACKGL_destroy_context').destroy();
  assert.equal(gl.isContextLost(), true);
});

test('it may assign the canvas, and resize and destroy the context itself', () => {
  const gl = createContext(1, 1, { createWebGL2Context: true });
  assert.ok(gl instanceof createContext.WebGL2RenderingContext);
  assert.equal(Object.hasOwn(gl, 'canvas'), false);
  const canvas = {};
  gl.canvas = canvas;
  assert.equal(gl.canvas, canvas);

  gl.resize(3, 2);
  assert.equal(gl.drawingBufferWidth, 3);
  gl.destroy();
  assert.equal(gl.drawingBufferWidth, 0);
});

test('the methods of the two extensions work away from them', () => {
  const gl = createContext(1, 1);
  gl.destroy = gl.getExtension('STACKGL_destroy_context').destroy;
  const { resize } = gl.getExtension('STACKGL_resize_drawingbuffer');
  resize(3, 2);
  assert.equal(gl.drawingBufferWidth, 3);
  gl.destroy();
  assert.equal(gl.isContextLost(), true);
});

test('a size that is not positive gives null', () => {
  for (const width of [0, -1, undefined, 'wide']) {
    const warnings = [];
    assert.equal(createContext(width, 1, { onWarning: (text) => warnings.push(text) }), null);
    assert.match(warnings.join(), /the size is/);
  }
});

test('a destroyed context answers as a lost one does', () => {
  const [lost, destroyed] = [0, 1].map(() => {
    const gl = createContext(4, 4, { createWebGL2Context: true, onWarning: null });
    return { gl, ...useColor(gl), sync: gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0) };
  });
  lost.gl.getExtension('WEBGL_lose_context').loseContext();
  lost.gl.getError();
  destroyed.gl.destroy();
  destroyed.gl.destroy();

  // A new context takes the freed place in the addon, and must not get the old one's calls.
  const successor = createContext(4, 4);
  const answers = ({ gl, program, location, sync }) => [
    clearTo(gl, RED),
    gl.uniform4fv(location, new Float32Array(10000)),
    pixel(gl),
    gl.getError(),
    gl.getParameter(gl.VIEWPORT),
    gl.getAttribLocation(program, 'position'),
    gl.getFragDataLocation(program, 'color'),
    gl.getUniformBlockIndex(program, 'block'),
    gl.getUniformLocation(program, 'color'),
    gl.getProgramInfoLog(program),
    gl.isProgram(program),
    gl.checkFramebufferStatus(gl.FRAMEBUFFER),
    gl.clientWaitSync(sync, 0, 0),
    gl.getExtension('EXT_color_buffer_float'),
    gl.getContextAttributes(),
    String(gl.createBuffer()),
  ];
  assert.deepEqual(answers(destroyed), answers(lost));
  assert.deepEqual(pixel(successor), CLEAR);
  lost.gl.destroy();
  successor.destroy();
});
