// The queue must not be observable: order, warnings, and the end of a task.
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { BLUE, GREEN, RED, bindTargets, clearTo, destroy, draw } = require('./support.js');
const { expectError, expectNoError, nextTask, open, pixel, useColor } = require('./support.js');
const { onlyOnNode } = require('./support.js');

const QUEUED = onlyOnNode('Under QuickJS no call waits in a queue.');

function openListening(t, options) {
  const warnings = [];
  const gl = open(t, 2, { onWarning: (message) => warnings.push(message), ...options });
  return { gl, warnings };
}

test('many queues of calls all run, in order, on two contexts in turn', (t) => {
  const contexts = [open(t), open(t)].map((gl) => {
    const { location } = useColor(gl);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);
    return { gl, location };
  });

  for (let i = 0; i < 20000; i++) {
    contexts.forEach(({ gl, location }, which) => {
      gl.uniform4fv(location, i % 100 === 0 ? [which / 255, 1 / 255, 0, 1] : [1, 1, 1, 1]);
      if (i % 100 === 0) draw(gl);
    });
  }
  assert.deepEqual(pixel(contexts[0].gl), [0, 200, 0, 255]);
  assert.deepEqual(pixel(contexts[1].gl), [200, 200, 0, 255]);
});

for (const [what, drain] of Object.entries({
  'a result': (gl) => gl.isContextLost(),
  flush: (gl) => gl.flush(),
  finish: (gl) => gl.finish(),
  'a resize': (gl) => (gl.canvas.width = 2),
  destroy,
  'the end of the task': nextTask,
})) {
  test(`${what} runs the waiting calls`, QUEUED, async (t) => {
    const { gl, warnings } = openListening(t);
    gl.enable(0);
    assert.deepEqual(warnings, []);
    await drain(gl);
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /^enable: /);
  });
}

test("without batching, a warning has the caller's stack", (t) => {
  let stack = '';
  const gl = open(t, 2, { batch: false, onWarning: () => (stack = new Error().stack) });
  (function faultyCaller() {
    gl.enable(0);
  })();
  assert.match(stack, /faultyCaller/);
});

test('a listener that calls WebGL does not disturb the call that was under way', (t) => {
  const gl = open(t, 2, { onWarning: () => gl.clearStencil(gl.getParameter(gl.CULL_FACE_MODE)) });
  gl.enable(0);
  assert.deepEqual(gl.getParameter(gl.VIEWPORT), Int32Array.of(0, 0, 4, 4));

  for (let i = 0; i < 5000; i++) {
    gl.enable(0);
    gl.viewport(i, 0, 1, 1);
  }
  assert.deepEqual(gl.getParameter(gl.VIEWPORT), Int32Array.of(4999, 0, 1, 1));
  assert.equal(gl.getParameter(gl.STENCIL_CLEAR_VALUE), gl.BACK);
});

test('a listener may throw, or destroy the context', (t) => {
  const throwing = open(t, 2, { onWarning: assert.fail });
  assert.throws(() => {
    throwing.enable(0);
    throwing.flush();
  }, /enable: /);
  expectError(throwing, 'INVALID_ENUM');

  const gl = open(t, 2, { onWarning: () => destroy(gl) });
  for (let i = 0; i < 5000; i++) gl.enable(0);
  assert.equal(gl.isContextLost(), true);
});

test('the console gets 32 warnings of a context and a last word, and null silences it', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  for (const gl of [open(t, 2, { onWarning: undefined }), open(t, 2, { onWarning: null })]) {
    for (let i = 0; i < 100; i++) gl.enable(0);
    gl.flush();
  }

  const lines = warn.mock.calls.map((call) => call.arguments[0]);
  assert.equal(lines.length, 33);
  assert.match(lines[0], /^WebGL: enable: /);
  assert.match(lines[32], /no more warnings/);
});

test('a query and a fence stay unfinished through the microtasks of their task', async (t) => {
  const gl = open(t);
  useColor(gl);
  const query = gl.createQuery();
  gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
  draw(gl);
  gl.endQuery(gl.ANY_SAMPLES_PASSED);
  const sync = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.finish();

  const finished = () => [
    gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE),
    gl.getSyncParameter(sync, gl.SYNC_STATUS) === gl.SIGNALED,
  ];
  for (let i = 0; i < 10; i++) assert.deepEqual(await finished(), [false, false]);

  await nextTask();
  assert.deepEqual(finished(), [true, true]);
  assert.equal(gl.getQueryParameter(query, gl.QUERY_RESULT), 1);
});

test('useProgram is not skipped as a repeat after a failed link', (t) => {
  const gl = open(t);
  const { program } = useColor(gl);
  gl.detachShader(program, gl.getAttachedShaders(program)[0]);
  gl.linkProgram(program);
  expectNoError(gl);
  gl.useProgram(program);
  expectError(gl, 'INVALID_OPERATION');
});

test('a resize leaves the framebuffer binding and the viewport', (t) => {
  const gl = open(t);
  useColor(gl);
  clearTo(gl, RED);
  bindTargets(gl, gl.RGBA8);
  const framebuffer = gl.getParameter(gl.FRAMEBUFFER_BINDING);
  clearTo(gl, BLUE);
  gl.canvas.width = 9;
  draw(gl);

  assert.equal(gl.getParameter(gl.FRAMEBUFFER_BINDING), framebuffer);
  assert.deepEqual(gl.getParameter(gl.VIEWPORT), Int32Array.of(0, 0, 4, 4));
  assert.deepEqual(pixel(gl), GREEN);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  assert.deepEqual(pixel(gl), [0, 0, 0, 0]);
});

test('a vertex array keeps its index buffer while another is bound', (t) => {
  const gl = open(t);
  const array = gl.createVertexArray();
  gl.bindVertexArray(array);
  useColor(gl);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, Uint16Array.of(0, 1, 2), gl.STATIC_DRAW);
  gl.bindVertexArray(null);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, null);
  gl.bindVertexArray(array);
  gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
  assert.deepEqual(pixel(gl), GREEN);
});
