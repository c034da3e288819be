// Whole scripts: when they end, how they fail, and what they need installed.
'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { createProject, runScript } = require('./support.js');

const WORKER = `const worker = new Worker(URL.createObjectURL(new Blob([
  'new MessageChannel().port1.onmessage = () => {};' +
  'onmessage = () => setTimeout(() => postMessage("done"), 300)'])));`;

for (const [what, script] of Object.entries({
  'with contexts, observers and an idle port and worker': `${WORKER}
    document.createElement('canvas').getContext('webgl').clear(0);
    new ResizeObserver(() => {}).observe(document.body);
    new MessageChannel().port1.onmessage = () => {};
    console.log('done');`,
  'after the frames that it counts, however idle': `let count = 0;
    (function loop() { ++count < 200 ? requestAnimationFrame(loop) : console.log('done'); })();`,
  'after an image': "Object.assign(new Image(), { src: 'a', onerror: () => console.log('done') });",
  'after the answer of a worker': `${WORKER} worker.onmessage = ({ data }) => console.log(data);
    setTimeout(() => worker.postMessage(0), 500);`,
  'after a message on a port': `const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => console.log(data); port2.postMessage('done');`,
  "in spite of a package's idle loop": "await import('ticker'); console.log('done');",
})) {
  test(`a script ends by itself ${what}`, (t) => {
    const ticker = '(function loop() { requestAnimationFrame(loop); })();';
    const result = runScript(t, { 'a.mjs': script, 'node_modules/ticker/index.js': ticker });
    assert.deepEqual([result.status, result.stdout, result.stderr], [0, 'done\n', '']);
  });
}

for (const [where, script] of Object.entries({
  'a frame': 'requestAnimationFrame(faulty);',
  'a listener': "Object.assign(new Image(), { src: 'a', onerror: faulty });",
  toBlob: "document.createElement('canvas').toBlob(faulty);",
  'a worker that nobody listens to': 'new Worker(`data:,(${faulty})()`);',
})) {
  test(`an exception in ${where} fails the script`, (t) => {
    const files = { 'a.mjs': `function faulty() { throw new Error('oops'); } ${script}` };
    const { status, stderr } = runScript(t, files);
    assert.equal(status, 1);
    assert.match(stderr, /Error: oops/);
  });
}

test('import and require reach the same surroundings', (t) => {
  const script = `require('webgles/register');
    const { install } = require('webgles/browser');
    const before = requestAnimationFrame;
    install(window);
    Promise.all([import('webgles/browser'), import('webgles/register')]).then(([imported]) => {
      console.log(imported.install === install, before === requestAnimationFrame);
      console.log(WebGLTexture === require('webgles').WebGLTexture, document.defaultView === self);
    });`;
  assert.equal(runScript(t, { 'a.cjs': script }, { flags: [] }).stdout, 'true true\ntrue true\n');
});

test('the plain package touches no global, and needs no peer', (t) => {
  const script = `const names = () => Reflect.ownKeys(globalThis).map(String).join();
    const before = names();
    require('webgles')(1, 1).canvas.toBuffer();
    console.log(before === names());`;
  const { stdout } = runScript(t, { 'a.cjs': script }, { flags: [], moreEnv: { NODE_PATH: '' } });
  assert.equal(stdout, 'true\n');
});

test('a missing peer is named, with the command that installs all', (t) => {
  const files = { 'a.mjs': '', 'node_modules/sharp/index.js': '' };
  const { stderr } = runScript(t, files, { moreEnv: { NODE_PATH: '' } });
  assert.match(stderr, /need jsdom and @napi-rs\/canvas\. Run: npm install jsdom sharp @napi-rs/);
});

test('400 tasks that each drop a 4 MB texture peak under 500 MB', (t) => {
  const script = `const gl = require('webgles')(1, 1);
    const pixels = new Uint8Array(4 << 20).fill(1);
    (function drop(left) {
      gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1024, 1024, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      if (left > 1) setImmediate(drop, left - 1);
      else console.log(gl.getError() || (process.resourceUsage().maxRSS * 1024) / 1e6);
    })(400);`;
  const { stdout } = runScript(t, { 'a.cjs': script }, { flags: [] });
  t.diagnostic(`the peak was ${Math.round(stdout)} MB`);
  assert.ok(stdout > 4 && stdout < 500, stdout);
});

for (const format of ['cjs', 'esm']) {
  test(`an esbuild bundle as ${format} says to leave the package out, and then runs`, (t) => {
    const bundle = (external) => {
      const contents =
        "import webgles from 'webgles'; console.log(webgles(3, 1).drawingBufferWidth);";
      const options = { bundle: true, platform: 'node', format, external, write: false };
      const stdin = { contents, resolveDir: createProject(t) };
      const [{ text }] = require('esbuild').buildSync({ stdin, ...options }).outputFiles;
      const files = { [format === 'esm' ? 'a.mjs' : 'a.cjs']: text };
      return (moreEnv) => runScript(t, files, { flags: [], moreEnv });
    };
    assert.match(bundle([])({ WEBGLES_ADDON: '' }).stderr, /Error: webgles: .*--external:webgles/);
    assert.equal(bundle(['webgles'])().stdout, '3\n');
  });
}
