// Contexts in several worker threads at once. This file is the workers' script too.
'use strict';

const assert = require('node:assert/strict');
const { once } = require('node:events');
const { test } = require('node:test');
const { Worker, isMainThread, parentPort, workerData } = require('node:worker_threads');

/** Draws frames in one long task, and counts them in shared memory until it is told to stop. */
function drawUntilStopped({ shade, frames, stop }) {
  const { createContext } = require('../..');
  const { draw, pixel, useColor } = require('./support.js');
  const gl = createContext(64, 64, { createWebGL2Context: true });
  const { location } = useColor(gl);

  for (let frame = 0; Atomics.load(stop, 0) === 0; frame++) {
    gl.uniform4f(location, shade / 255, (frame % 256) / 255, 0, 1);
    for (let i = 0; i < 20; i++) draw(gl);
    assert.deepEqual(pixel(gl), [shade, frame % 256, 0, 255]);
    Atomics.add(frames, 0, 1);
  }
  parentPort.postMessage(gl.getError());
}

function startDrawing(t, shade) {
  const [frames, stop] = [0, 1].map(() => new Int32Array(new SharedArrayBuffer(4)));
  const worker = new Worker(__filename, { workerData: { shade, frames, stop } });
  let failure;
  worker.on('error', (error) => (failure = error));
  worker.on('exit', () => (failure ??= new Error('The worker has ended.')));
  t.after(() => worker.terminate());

  return {
    worker,
    async drawMore() {
      const goal = Atomics.load(frames, 0) + 10;
      while (Atomics.load(frames, 0) < goal) {
        assert.ifError(failure);
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
    },
    async finish() {
      Atomics.store(stop, 0, 1);
      const ends = [once(worker, 'message'), once(worker, 'exit')];
      const [[error], [status]] = await Promise.all(ends);
      assert.deepEqual([error, status], [0, 0]);
    },
  };
}

const drawMore = (drawers) => Promise.all(drawers.map((drawer) => drawer.drawMore()));

if (isMainThread) {
  // The main thread never loads the addon, so Node tries to unload it after each test.
  test('four workers draw their own pictures at once', async (t) => {
    const drawers = [10, 20, 30, 40].map((shade) => startDrawing(t, shade));
    await drawMore(drawers);
    await Promise.all(drawers.map((drawer) => drawer.finish()));
  });

  test('a worker that is terminated in mid-frame leaves the others working', async (t) => {
    const survivor = startDrawing(t, 1);
    for (let round = 0; round < 3; round++) {
      const victim = startDrawing(t, 2);
      await drawMore([survivor, victim]);
      assert.equal(await victim.worker.terminate(), 1);
    }
    await survivor.drawMore();
    await survivor.finish();
  });
} else {
  drawUntilStopped(workerData);
}
