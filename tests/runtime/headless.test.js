// The runtime with no display: a page's globals, its failures, its pictures and its memory.
'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const nodeTest = require('node:test');
const { PNG } = require('pngjs');
const { differingShare } = require('../compare/differences.js');
const { captureInNode } = require('../compare/in_node.js');
const { ROOT, temporaryFolder } = require('../js/examples.js');
const { drawBundle, hasRuntime, runPage } = require('./launch.js');

const skip = !hasRuntime() && 'The runtime needs QuickJS.';
const test = (name, body) => nodeTest.test(name, { skip }, body);

/** Runs the first of these files, in a folder of their own. */
function run(t, files, ...options) {
  const folder = temporaryFolder(t);
  for (const [name, content] of Object.entries(files)) {
    fs.writeFileSync(path.join(folder, name), content);
  }
  return runPage(path.join(folder, Object.keys(files)[0]), ...options);
}

function expectLines({ status, stdout, stderr }, ...lines) {
  assert.deepEqual([status, stderr], [0, '']);
  assert.deepEqual(stdout.split('\n').slice(0, -1), lines);
}

const OPEN = "const gl = document.querySelector('canvas').getContext('webgl2');";

test("a page has a browser's basics", (t) => {
  const page = `
    const canvas = document.querySelector('canvas');
    console.log(window === globalThis && self === window, canvas.width, innerHeight);
    const other = document.createElement('canvas');
    console.log(other.width, other.getContext('webgl') instanceof WebGLRenderingContext);
    console.log(other.getContext('webgl2'), [1, 'a'], { b: Uint8Array.of(2) });
    console.log(performance.now() >= 0);`;
  const result = run(t, { 'page.js': page }, '--size', '64x32');
  expectLines(result, 'true 64 32', '300 true', 'null [1, "a"] {b: [2]}', 'true');
});

test('microtasks, the load event, timers and frames come in order, and then the page ends', (t) => {
  const page = `
    const cleared = setTimeout(() => console.log('never'));
    clearTimeout(cleared);
    cancelAnimationFrame(requestAnimationFrame(() => console.log('never')));
    setTimeout((word) => console.log(word), 0, 'timer');
    addEventListener('load', () => console.log('load'));
    queueMicrotask(() => console.log('microtask'));
    requestAnimationFrame(() => {
      console.log('frame');
      let count = 0;
      const id = setInterval(() => ++count === 3 && (clearInterval(id), console.log(count)), 5);
    });`;
  expectLines(run(t, { 'page.js': page }), 'microtask', 'load', 'timer', 'frame', '3');
});

test('a frame ends after its callbacks, and --frames stops the loop', (t) => {
  const page = `${OPEN}
    const pixel = new Uint8Array(4);
    let count = 0;
    requestAnimationFrame(function draw() {
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      console.log(++count, pixel[3]);
      gl.clearColor(count / 255, 0, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      requestAnimationFrame(draw);
    });`;
  const output = path.join(temporaryFolder(t), 'last.png');
  const result = run(t, { 'page.js': page }, '--frames', '3', '--size', '2x1', '--output', output);
  expectLines(result, '1 0', '2 0', '3 0');
  assert.deepEqual([...PNG.sync.read(fs.readFileSync(output)).data], [3, 0, 0, 255, 3, 0, 0, 255]);
});

test('modules, files and PNG images load, and a missing or damaged one says so', (t) => {
  const image = PNG.sync.write({ width: 1, height: 2, data: Buffer.of(1, 2, 3, 4, 5, 6, 7, 255) });
  const page = `import { answer } from './other.mjs';
    console.log(answer, await (await fetch(new URL('data.json', import.meta.url))).json());
    console.log((await fetch('absent')).status, await (await fetch('data:;base64,aGk=')).text());

    const load = (src) => new Promise((resolve) => {
      Object.assign(new Image(), { src, onload: resolve, onerror: resolve });
    });
    for (const src of ['absent.png', 'damaged.png', 'http://localhost/a.png']) {
      console.log((await load(src)).type);
    }

    ${OPEN}
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    const { target } = await load('image.png');
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, target);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    const pixels = new Uint8Array(8);
    gl.readPixels(0, 0, 1, 2, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    console.log(pixels);`;
  const files = {
    'page.mjs': page,
    'other.mjs': 'export const answer = 42;',
    'data.json': '{"é": 1}',
    'image.png': image,
    'damaged.png': image.subarray(0, 45),
  };
  const errors = Array(3).fill('error');
  expectLines(run(t, files), '42 {é: 1}', '404 hi', ...errors, '[1, 2, 3, 4, 5, 6, 7, 255]');
});

for (const [where, page] of Object.entries({
  'the script': 'faulty();',
  'a timer': 'setTimeout(faulty, 1);',
  'a frame': 'requestAnimationFrame(faulty);',
  'a listener': "addEventListener('load', faulty);",
  'a promise': 'Promise.resolve().then(faulty);',
  'a module that waits': 'await null; faulty();',
})) {
  test(`an exception in ${where} prints its stack and ends the run`, (t) => {
    const { status, stderr } = run(t, { 'page.js': `function faulty() { null.x; }\n${page}` });
    assert.equal(status, 1);
    assert.match(stderr, /^Uncaught TypeError: .*\n +at faulty \(.*page\.js:1/);
  });
}

test('a mistake of the user is explained', (t) => {
  for (const [page, options, message] of [
    ['let = = 1', [], /SyntaxError/],
    ["import 'three';", [], /cannot import 'three'.*bundle/],
    ["import './absent.js';", [], /cannot read .*absent\.js/],
    ['(function f() { f(); })();', [], /stack overflow/],
    ['', ['--frames', '0'], /--frames takes/],
    ['', ['--output', '/dev/null'], /drew nothing/],
    [`${OPEN} gl.clear(gl.COLOR_BUFFER_BIT);`, ['--output', '/dev/null/a.png'], /Cannot write/],
  ]) {
    const { status, stderr } = run(t, { 'page.js': page }, ...options);
    assert.equal(status, 1, page);
    assert.match(stderr, message);
  }
  assert.match(runPage('absent.js').stderr, /Cannot read absent\.js/);
});

test('a bundled three.js scene draws as it does in Node.js', async (t) => {
  const { HEIGHT, WIDTH } = await import('../compare/capture.mjs');
  const expected = Buffer.from((await captureInNode('three-materials')).pixels, 'base64');
  assert.ok(differingShare(drawBundle(temporaryFolder(t), WIDTH, HEIGHT), expected) < 0.001);
});

test('the example page draws the scene of the transparency demo', (t) => {
  const output = path.join(temporaryFolder(t), 'page.png');
  const page = path.join(ROOT, 'demos/transparency/page.mjs');
  expectLines(runPage(page, '--size', '320x160', '--output', output));

  const { data } = PNG.sync.read(fs.readFileSync(output));
  const colors = new Set(new Uint32Array(Uint8Array.from(data).buffer).map((c) => c & 0xf0f0f0));
  assert.ok(colors.size > 100, `${colors.size} colours`);
});

const eachFrame = (frames, work, atEnd) => `${OPEN}
  const pixels = new Uint8Array(4 << 20).fill(1);
  const kept = [];
  let count = 0;
  requestAnimationFrame(async function frame() {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1024, 1024, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    ${work}
    if (++count < ${frames}) return requestAnimationFrame(frame);
    ${atEnd}
  });`;

const PRINT_PEAK = `const status = await (await fetch('/proc/self/status')).text();
  console.log(/VmHWM:\\s*(\\d+)/.exec(status)[1] * 1024 / 1e6);`;

for (const [what, work] of Object.entries({
  texture: '',
  'texture in a cycle': 'texture.self = texture;',
  'texture and its framebuffer': `gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);`,
  'texture and a canvas': `const other = document.createElement('canvas').getContext('webgl');
    other.bindBuffer(other.ARRAY_BUFFER, other.createBuffer());
    other.bufferData(other.ARRAY_BUFFER, pixels, other.STATIC_DRAW);`,
})) {
  test(`a page that drops a 4 MB ${what} in each frame stays under 300 MB`, (t) => {
    const { stdout, stderr } = run(t, { 'page.js': eachFrame(1000, work, PRINT_PEAK) });
    t.diagnostic(`the peak was ${Math.round(stdout)} MB`);
    assert.ok(stdout > 4 && stdout < 300, stdout + stderr);
  });
}

test('under a quota, a page that keeps every texture gets OUT_OF_MEMORY and draws on', (t) => {
  const work = `kept.push(texture);
    const error = gl.getError();
    if (error && !kept.refused) console.log((kept.refused = count), error === gl.OUT_OF_MEMORY);
    gl.clearColor(0, count / 255, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);`;
  const output = path.join(temporaryFolder(t), 'last.png');
  const options = ['--quota', '50', '--size', '1x1', '--frames', '99', '--output', output];
  const { status, stdout } = run(t, { 'page.js': eachFrame(40, work, '') }, ...options);

  assert.deepEqual([status, stdout], [0, '11 true\n']);
  assert.deepEqual([...PNG.sync.read(fs.readFileSync(output)).data], [0, 39, 0, 255]);
});

test('under a quota, a page that drops its textures is never refused', (t) => {
  const page = eachFrame(100, 'if (gl.getError()) console.log(count);', '');
  expectLines(run(t, { 'page.js': page }, '--quota', '50', '--size', '1x1'));
});
