// The JavaScript examples of the README and the docs run, and the declarations serve a user.
'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { PAGES, ROOT, examplesOf, runExample, temporaryFolder } = require('./examples.js');

/** A project that has the checkout as its package `webgles`. */
function linkedProject(t) {
  const folder = temporaryFolder(t);
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(ROOT, path.join(folder, 'node_modules', 'webgles'));
  for (const name of ['three', 'jsdom', 'sharp', '@napi-rs']) {
    const installed = path.join(ROOT, 'tests/node_modules', name);
    fs.symlinkSync(installed, path.join(folder, 'node_modules', name));
  }
  return folder;
}

const { WEBGLES_ADDON: addon } = process.env;
const env = addon ? { ...process.env, WEBGLES_ADDON: path.resolve(addon) } : process.env;

for (const page of PAGES) {
  examplesOf(page).forEach((source, index) => {
    test(`example ${index + 1} of ${page} runs without a warning`, (t) => {
      const picture = runExample(source, linkedProject(t), env);
      if (source.includes('.png')) assert.ok(picture.data.some((byte) => byte > 0));
    });
  });
}

test('the declarations type a program, for require and for import', (t) => {
  const ts = require('typescript');
  const folder = linkedProject(t);
  const uses = `
    import 'webgles/register';
    import * as browser from 'webgles/browser';
    const gl1: WebGLRenderingContext = createContext(1, 1)!;
    const gl2 = createContext(1, 1, { createWebGL2Context: true, onWarning: null })!;
    gl2.texStorage2D(gl2.TEXTURE_2D, 1, gl2.RGBA8, 1, 1);
    gl2.getExtension('OES_draw_buffers_indexed')?.enableiOES(gl2.BLEND, 0);
    gl2.getExtension('STACKGL_resize_drawingbuffer').resize(2, 2);
    const canvas: webgles.Canvas = webgles.createCanvas();
    canvas.addEventListener('webglcontextlost', (event) => event.statusMessage.length);
    const png: Uint8Array = canvas.toBuffer();
    webgles.present(canvas.getContext('webgl2')!);
    const pixels = { width: 1, height: 1, data: new Uint8Array(4) };
    for (const source of [pixels, canvas, { data: pixels.data, info: pixels }]) {
      gl2.texImage2D(gl2.TEXTURE_2D, 0, gl2.RGBA, gl2.RGBA, gl2.UNSIGNED_BYTE, source);
      gl2.texSubImage3D(gl2.TEXTURE_3D, 0, 0, 0, 0, 1, 1, 1, gl2.RGBA, gl2.UNSIGNED_BYTE, source);
      canvas.getContext('webgl')!.texSubImage2D(0, 0, 0, 0, 0, 0, source);
    }
    const saved: Uint8Array = gl2.canvas.toBuffer();
    gl2.destroy();
    browser.install(window);
    const loaded: Promise<void> = browser.runPage({ window, getInternalVMContext: () => window });
    const stepped: Promise<void> = browser.stepFrames(2);
    // @ts-expect-error it has no pixels
    gl2.texImage2D(gl2.TEXTURE_2D, 0, gl2.RGBA, gl2.RGBA, gl2.UNSIGNED_BYTE, { width: 1 });
    // @ts-expect-error WebGL 1 lacks it
    createContext(1, 1)!.texStorage2D;
    // @ts-expect-error it takes an array
    canvas.getContext('webgl', { hiddenExtensions: 'EXT_float_blend' });`;
  const exported = Object.keys(require('../..')).map((name) => `webgles.${name};`);

  const files = Object.entries({
    'user.cts': "import webgles = require('webgles'); const createContext = webgles;",
    'user.mts': "import createContext, * as webgles from 'webgles';",
  }).map(([name, imports]) => {
    fs.writeFileSync(path.join(folder, name), [imports, uses, ...exported].join('\n'));
    return path.join(folder, name);
  });

  const options = { module: ts.ModuleKind.Node16, strict: true, types: [] };
  const program = ts.createProgram(files, { ...options, skipDefaultLibCheck: true });
  const faults = ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText);
  assert.deepEqual(faults, []);
});
