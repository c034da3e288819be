// runPage(dom): a page's scripts, handlers, images and iframes.
'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { JSDOM } = require('jsdom');
const { runPage } = require('../../shim/browser/index.js');
const { GREEN, pixel } = require('../js/support.js');
const { createProject, once, runScript } = require('./support.js');

const PICTURE = fs.readFileSync(path.join(__dirname, '../compare/scenes/assets/crate.png'));

const GREEN_PAGE = `<canvas width="2" height="2"></canvas><script>
  var gl = document.querySelector('canvas').getContext('webgl2', { preserveDrawingBuffer: true });
  gl.clearColor(0, 1, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  parent.log.push('inner ' + frameElement.id);
</script>`;

/** Runs the markup as a page beside the files. Its scripts can add to `log`. */
async function open(t, markup, files = {}) {
  const folder = createProject(t, { 'page.html': markup, ...files });
  const url = pathToFileURL(path.join(folder, 'page.html')).href;
  const dom = new JSDOM(markup, { url, runScripts: 'outside-only' });
  const log = [];
  dom.window.log = log;
  await runPage(dom);
  return { dom, window: dom.window, log };
}

test('scripts run in order, once, in one global scope, and then the page loads', async (t) => {
  const markup = `
    <script defer src="deferred.js"></script>
    <script src="first.js"></script>
    <script type="x-shader/x-vertex">log.push('shader')</script>
    <script language="glsl">log.push('shader')</script>
    <body onload="log.push(event.type + ' ' + document.readyState)">
    <script id="last">
      log.push(shared, document.currentScript.id, document.readyState);
      document.addEventListener('DOMContentLoaded', () => log.push('parsed'));
      document.head.append(document.currentScript);
    </script>`;
  const { dom, log } = await open(t, markup, {
    'first.js': `'use strict'; const shared = 'first';`,
    'deferred.js': 'log.push(document.readyState)',
  });
  await runPage(dom);
  assert.deepEqual(log, ['first', 'last', 'loading', 'interactive', 'parsed', 'load complete']);
});

test('what a script writes follows it, and runs before the rest of the page', async (t) => {
  const markup = `<body><script src="outer.js"></script><script>log.push('rest')</script>`;
  const { window, log } = await open(t, markup, {
    'outer.js': `
      document.write('<p>', '<script src="inner.js">');
      document.writeln('</script></p>');
      log.push('outer')`,
    'inner.js': `document.write('<script>log.push("innermost")</script>'); log.push('inner')`,
  });
  assert.deepEqual(log, ['outer', 'inner', 'innermost', 'rest']);
  assert.equal(window.document.scripts[0].nextElementSibling.localName, 'p');
});

test('a missing script and an exception are error events, and the page goes on', async (t) => {
  const markup = `
    <script>onerror = (message) => (log.push(message), true)</script>
    <script src="absent.js" onerror="log.push(/absent.js/.test(event.message))"></script>
    <script>throw new Error('thrown')</script>
    <script>log.push('on')</script>`;
  assert.deepEqual((await open(t, markup)).log, [true, 'thrown', 'on']);
});

test("a page's exception that nothing handles fails the program", (t) => {
  const program = `
    const { JSDOM } = require('jsdom');
    const dom = new JSDOM('<script>missing()</script>', { runScripts: 'outside-only' });
    require('webgles/browser').runPage(dom);`;
  const { status, stderr } = runScript(t, { 'main.cjs': program }, { flags: [] });
  assert.equal(status, 1);
  assert.match(stderr, /missing is not defined/);
});

test('a script that is added later runs', async (t) => {
  const { window, log } = await open(t, '', { 'late.js': `log.push('late')` });
  const script = Object.assign(window.document.createElement('script'), { src: 'late.js' });
  await once(window.document.body.appendChild(script), 'load');
  assert.deepEqual(log, ['late']);
});

test('the load event waits for images, whole or not', async (t) => {
  const markup = `<body onload="for (const image of document.images) log.push(image.naturalWidth)">
    <img src="crate.png"><img src="absent.png"><img>`;
  assert.deepEqual((await open(t, markup, { 'crate.png': PICTURE })).log, [64, 0, 0]);
});

test('an iframe has WebGL, and loads before its page', async (t) => {
  const markup = `<body onload="log.push('page')">
    <iframe id="a" src="green.html" onload="log.push('frame')"></iframe>`;
  const { window, log } = await open(t, markup, { 'green.html': GREEN_PAGE });
  assert.deepEqual(log, ['inner a', 'frame', 'page']);
  assert.deepEqual(pixel(window.a.contentWindow.gl), GREEN);
});

test('an iframe shows its latest src in a new window, and closes the old one', async (t) => {
  const files = { 'green.html': GREEN_PAGE, 'other.html': `<script>parent.log.push(1)</script>` };
  const { window, log } = await open(t, '', files);
  const holder = window.document.createElement('div');
  holder.innerHTML = '<iframe id="b" src="green.html"></iframe>';
  const frame = window.document.body.appendChild(holder).firstChild;
  await once(frame, 'load');
  const first = frame.contentWindow;

  frame.src = 'other.html';
  await null;
  frame.src = 'green.html';
  await once(frame, 'load');
  assert.deepEqual(log, ['inner b', 'inner b']);
  assert.equal(first.document, undefined);
  assert.deepEqual(pixel(frame.contentWindow.gl), GREEN);
});

test('an iframe of a missing page, or of a page around it, stays empty', async (t) => {
  const markup = `<script>log.push('ran')</script>
    <iframe src="absent.html"></iframe><iframe src="page.html"></iframe>`;
  const { window, log } = await open(t, markup);
  assert.deepEqual(log, ['ran']);
  for (const frame of window.document.querySelectorAll('iframe')) {
    assert.equal(frame.contentDocument.scripts.length, 0);
  }
});

test('a page that closes its window runs no more', async (t) => {
  const markup = '<script>log.push(1); close()</script><script>log.push(2)</script>';
  assert.deepEqual((await open(t, markup)).log, [1]);
});

test('anything but a JSDOM that leaves its scripts to others is refused', async () => {
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  for (const wrong of [null, window, new JSDOM(), new JSDOM('', { runScripts: 'dangerously' })]) {
    await assert.rejects(runPage(wrong), /runScripts: 'outside-only'/);
  }
});
