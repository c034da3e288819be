// A long run of calls goes to a thread of its own, which must not be observable.
'use strict';

const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const { test } = require('node:test');
const { Worker } = require('node:worker_threads');
const { destroy, draw, expectError, nextTask, open, pixel, useColor } = require('./support.js');

const SUPPORT = JSON.stringify(require.resolve('./support.js'));

/** Goes on drawing, and calls `then` once the thread must be at work. */
const drawingThat = (then) => `
  const { draw, open, useColor } = require(${SUPPORT});
  const gl = open({ after() {} });
  useColor(gl);
  for (let i = 0; ; i++) {
    draw(gl);
    if (i === 30000) ${then};
  }`;

/** Each hundredth step adds 1 to the green. The steps fill about thirty queues. */
function addGreen(gl, location, atStep = () => {}) {
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE);
  for (let step = 0; step < 10000; step++) {
    gl.uniform4fv(location, step % 100 === 0 ? [0, 1 / 255, 0, 1] : [1, 1, 1, 1]);
    gl.clearStencil(step);
    if (step % 100 === 0) draw(gl);
    atStep(step);
  }
}

test('a long run is drawn on another thread, whole and in order', (t) => {
  const gl = open(t);
  addGreen(gl, useColor(gl).location);
  assert.equal(gl.getParameter(gl.STENCIL_CLEAR_VALUE), 9999);
  assert.deepEqual(pixel(gl), [0, 100, 0, 255]);

  const nameOf = (id) => fs.readFileSync(`/proc/self/task/${id}/comm`, 'utf8').trim();
  const hasThread = fs.readdirSync('/proc/self/task').map(nameOf).includes('webgles');
  assert.equal(hasThread, os.availableParallelism() > 1);
});

test('queries, uploads and other contexts may come in the middle of one', (t) => {
  const [gl, other] = [open(t), open(t)];
  const { location } = useColor(gl);
  const interruptions = {
    3500: () => assert.equal(gl.getParameter(gl.STENCIL_CLEAR_VALUE), 3500),
    5000: () => gl.bufferSubData(gl.ARRAY_BUFFER, 0, new Uint8Array(0)),
    6500: () => addGreen(other, useColor(other).location),
    9900: () => destroy(open(t)),
  };
  addGreen(gl, location, (step) => interruptions[step]?.());
  assert.deepEqual([pixel(gl), pixel(other)], Array(2).fill([0, 100, 0, 255]));
});

test('its warnings reach the listener of their own context, in order', async (t) => {
  const heard = [[], []];
  const [gl, other] = heard.map((list) => open(t, 2, { onWarning: (text) => list.push(text) }));
  const slips = { 9000: () => gl.enable(0), 9001: () => gl.cullFace(0) };
  addGreen(gl, useColor(gl).location, (step) => slips[step]?.());

  assert.equal(other.getError(), other.NO_ERROR);
  await nextTask();
  const callsOf = (list) => list.map((text) => text.split(':')[0]);
  assert.deepEqual(heard.map(callsOf), [['enable', 'cullFace'], []]);
  expectError(gl, 'INVALID_ENUM');
});

test('a process may exit in the middle of one', () => {
  for (const [ending, expected] of [
    ['process.exit(7)', 7],
    ['throw new Error()', 1],
  ]) {
    const { status, signal } = spawnSync(process.execPath, ['--eval', drawingThat(ending)]);
    assert.deepEqual([status, signal], [expected, null]);
  }
});

test('a worker may be terminated in the middle of one', async (t) => {
  const source = drawingThat('require("node:worker_threads").parentPort.postMessage(0)');
  const worker = new Worker(source, { eval: true });
  await once(worker, 'message');
  assert.equal(await worker.terminate(), 1);

  const gl = open(t);
  addGreen(gl, useColor(gl).location);
  assert.deepEqual(pixel(gl), [0, 100, 0, 255]);
});
