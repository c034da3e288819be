// Workers: their scripts, their surroundings and their messages.
'use strict';

require('../../shim/browser/register.js');
const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { BLUE, GREEN } = require('../js/support.js');
const { createCanvas, createProject, once, openWebgl, upload } = require('./support.js');

function start(t, source, options) {
  const address = URL.createObjectURL(new Blob([source]));
  const worker = new Worker(address, options);
  URL.revokeObjectURL(address);
  t.after(() => worker.terminate());
  return worker;
}

async function ask(worker, ...values) {
  worker.postMessage(...values);
  const event = await once(worker, 'message', 'error');
  assert.equal(event.type, 'message', event.message);
  return event.data;
}

test('a classic or a module worker loads its neighbours, and hears early messages', async (t) => {
  const answer = 'onmessage = async ({ data }) => postMessage(data + add + await read());';
  const read = "const read = async () => (await fetch('text.txt')).text();";
  const folder = createProject(t, {
    'classic.js': `importScripts('add.js'); ${read} ${answer}`,
    'module.mjs': `import { add } from './add.mjs'; await null; ${read} ${answer}`,
    'add.js': 'var add = typeof process + typeof document + (self instanceof WorkerGlobalScope);',
    'add.mjs': 'export const add = self.name;',
    'text.txt': '!',
  });

  const classic = new Worker(path.join(folder, 'classic.js'));
  assert.equal(await ask(classic, '>'), '>undefinedundefinedtrue!');
  const module = new Worker(path.join(folder, 'module.mjs'), { type: 'module', name: 'b' });
  assert.deepEqual([await ask(module, 'a'), await ask(module, 'c')], ['ab!', 'cb!']);
});

test('buffers move, and images and cycles cross both ways', async (t) => {
  const worker = start(t, 'onmessage = ({ data }) => postMessage(data, [data.list[0]]);');
  const pixels = new ImageData(Uint8ClampedArray.from(GREEN), 1);
  const [bitmap, buffer, cycle] = [await createImageBitmap(pixels), new ArrayBuffer(8), {}];
  cycle.self = cycle;

  const back = await ask(worker, { list: [bitmap, pixels], buffer, cycle }, [bitmap, buffer]);
  assert.deepEqual([bitmap.width, buffer.byteLength, back.buffer.byteLength], [0, 0, 8]);
  assert.equal(back.cycle.self, back.cycle);
  assert.ok(back.list[0] instanceof ImageBitmap && back.list[1] instanceof ImageData);
  for (const source of back.list) assert.deepEqual(upload(openWebgl(t), source)(0, 0), GREEN);

  for (const wrong of [bitmap, () => {}, new OffscreenCanvas(1, 1)]) {
    assert.throws(() => worker.postMessage(wrong), { name: 'DataCloneError' });
  }
});

test('a worker draws with WebGL on the canvas of an element, and decodes images', async (t) => {
  const worker = start(
    t,
    `onmessage = ({ data: canvas }) => requestAnimationFrame(async () => {
      const gl = canvas.getContext('webgl2');
      gl.clearColor(0, 0, 1, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      postMessage(await createImageBitmap(await canvas.convertToBlob()));
    });`,
  );
  const element = createCanvas(2, 2);
  const offscreen = element.transferControlToOffscreen();
  const bitmap = await ask(worker, offscreen, { transfer: [offscreen] });
  for (const source of [bitmap, element])
    assert.deepEqual(upload(openWebgl(t), source)(1, 1), BLUE);
});

test('an exception or a missing script is an error event, and the worker lives on', async (t) => {
  const worker = start(t, 'onmessage = ({ data }) => postMessage(data.length);');
  worker.postMessage(null);
  assert.match((await once(worker, 'error')).message, /null/);
  assert.equal(await ask(worker, 'abc'), 3);

  assert.match((await once(new Worker('absent.js'), 'error')).message, /absent\.js/);
  assert.ok((await once(start(t, 'let = =', { type: 'module' }), 'error')).message);
});

test('the last message of a worker that closes itself arrives', async (t) => {
  assert.equal(await ask(start(t, 'onmessage = () => { postMessage(1); close(); };'), 0), 1);
});
