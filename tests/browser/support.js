// What the tests of a browser's surroundings share.
'use strict';

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const { ROOT, temporaryFolder } = require('../js/examples.js');
const { bindReadableTexture, destroy, pixel } = require('../js/support.js');

const env = { ...process.env, NODE_PATH: path.join(ROOT, 'tests/node_modules') };
if (env.WEBGLES_ADDON) env.WEBGLES_ADDON = path.resolve(env.WEBGLES_ADDON);

/** Writes the files into a project that has the checkout as its package `webgles`. */
function createProject(t, files = {}) {
  const folder = temporaryFolder(t);
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(ROOT, path.join(folder, 'node_modules/webgles'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Runs the first of the files. A script that does not end by itself is killed. */
function runScript(t, files, { flags = ['--import', 'webgles/register'], moreEnv } = {}) {
  const options = { env: { ...env, ...moreEnv }, encoding: 'utf8', timeout: 120_000 };
  const cwd = createProject(t, files);
  return spawnSync(process.execPath, [...flags, Object.keys(files)[0]], { cwd, ...options });
}

function createCanvas(width, height, { document } = globalThis) {
  return Object.assign(document.createElement('canvas'), { width, height });
}

function openWebgl(t, options = {}, window = globalThis) {
  const attributes = { antialias: false, onWarning: null, ...options };
  const gl = createCanvas(2, 2, window).getContext('webgl2', attributes);
  t.after(() => destroy(gl));
  return gl;
}

/** Uploads a source, and returns a function that gives a texel. `settings` are for pixelStorei. */
function upload(gl, source, settings = {}) {
  bindReadableTexture(gl);
  for (const [name, value] of Object.entries(settings)) gl.pixelStorei(gl[name], value);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
  return (x, y) => pixel(gl, x, y);
}

const once = (target, ...types) =>
  new Promise((resolve) => types.forEach((type) => target.addEventListener(type, resolve)));

async function serve(t, answer) {
  const server = http.createServer(answer).listen(0, '127.0.0.1');
  await new Promise((resolve) => server.on('listening', resolve));
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

module.exports = { createCanvas, createProject, env, once, openWebgl, runScript, serve, upload };
