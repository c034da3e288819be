// install(window), for windows of jsdom and happy-dom.
'use strict';

const assert = require('node:assert/strict');
const path = require('node:path');
const { test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { JSDOM } = require('jsdom');
const { install, stepFrames } = require('../../shim/browser/index.js');
const { CLEAR, GREEN, clearTo, pixel } = require('../js/support.js');
const { once, openWebgl, upload } = require('./support.js');

const PICTURE = path.join(__dirname, '../compare/scenes/assets/crate.png');
const RED_MARK = [210, 30, 30, 255];

const WINDOWS = {
  jsdom: () => new JSDOM().window,
  'jsdom with scripts': () => new JSDOM('', { runScripts: 'outside-only' }).window,
  'jsdom on localhost': () => new JSDOM('', { url: 'http://localhost/' }).window,
  'happy-dom': async () => new (await import('happy-dom')).Window(),
};

for (const [name, create] of Object.entries(WINDOWS)) {
  test(`a window of ${name} draws, animates and loads, and no global is set`, async (t) => {
    const window = await create();
    install(window);
    assert.equal(globalThis.WebGLTexture ?? globalThis.document, undefined);

    const gl = openWebgl(t, {}, window);
    assert.ok(gl instanceof window.WebGL2RenderingContext);
    window.document.body.append(gl.canvas);
    const context = window.document.createElement('canvas').getContext('2d');
    window.requestAnimationFrame(() => {
      clearTo(gl, GREEN);
      context.drawImage(gl.canvas, 0, 0);
    });
    await stepFrames();
    assert.deepEqual([[...context.getImageData(1, 1, 1, 1).data], pixel(gl)], [GREEN, CLEAR]);

    const image = Object.assign(new window.Image(), { src: path.relative('.', PICTURE) });
    assert.equal((await once(image, 'load', 'error')).type, 'load');
    assert.deepEqual(upload(gl, image)(10, 10), RED_MARK);
    const bitmap = await window.createImageBitmap(await (await window.fetch(PICTURE)).blob());
    assert.deepEqual([bitmap.width, gl.canvas.clientWidth], [64, 2]);

    const worker = new window.Worker('data:,postMessage(7)');
    assert.equal((await once(worker, 'message')).data, 7);
    gl.getExtension('WEBGL_lose_context').loseContext();
    assert.ok((await once(gl.canvas, 'webglcontextlost')) instanceof window.WebGLContextEvent);
  });
}

test("a page's own scripts get arrays and errors of their realm", async () => {
  const script = `
    const gl = document.createElement('canvas').getContext('webgl2');
    let thrown;
    try { gl.clear(); } catch (error) { thrown = error; }
    const samples = gl.getInternalformatParameter(gl.RENDERBUFFER, gl.RGBA8, gl.SAMPLES);
    const { data } = document.createElement('canvas').getContext('2d').getImageData(0, 0, 1, 1);
    window.result = fetch('data:,a').then((reply) => reply.arrayBuffer()).then((bytes) => [
      thrown instanceof TypeError, gl.getSupportedExtensions() instanceof Array,
      gl.getParameter(gl.VIEWPORT) instanceof Int32Array, samples.buffer instanceof ArrayBuffer,
      data instanceof Uint8ClampedArray, bytes instanceof ArrayBuffer,
    ].join());`;
  const options = { runScripts: 'dangerously', beforeParse: install };
  const { window } = new JSDOM(`<script>${script}</script>`, options);
  assert.equal(await window.result, Array(6).fill(true).join());
});

test('the frames of a closed window stop', async () => {
  const { window } = new JSDOM();
  install(window);
  window.requestAnimationFrame(assert.fail);
  window.close();
  await assert.doesNotReject(stepFrames());
});

test('a page from the web cannot load local files', async () => {
  const { window } = new JSDOM('', { url: 'https://example.invalid/' });
  install(window);
  await assert.rejects(window.fetch(pathToFileURL(PICTURE)), /A page from the web cannot load/);
});

test('anything but a window is refused', () => {
  for (const wrong of [undefined, {}, new JSDOM()]) assert.throws(() => install(wrong), TypeError);
});
