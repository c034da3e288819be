// Runs pages on the runtime, for the tests and for ./dev compare.
'use strict';

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { buildSync } = require('esbuild');
const { PNG } = require('pngjs');

const { WEBGLES_ADDON = path.join(__dirname, '../../build/shim/webgles.node') } = process.env;
const RUNTIME = path.resolve(WEBGLES_ADDON, '../../runtime/webgles-run');

const hasRuntime = () => fs.existsSync(RUNTIME);

/** With no display. */
function runPage(script, ...options) {
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  return spawnSync(RUNTIME, [script, ...options], { env, encoding: 'utf8' });
}

/** The RGBA rows of pages/three.mjs, bundled in the folder. */
function drawBundle(folder, width, height) {
  const [outfile, picture] = ['js', 'png'].map((type) => path.join(folder, `runtime.${type}`));
  buildSync({ entryPoints: [path.join(__dirname, 'pages/three.mjs')], bundle: true, outfile });

  const { status, stderr } = runPage(outfile, '--size', `${width}x${height}`, '--output', picture);
  if (status !== 0 || stderr) throw new Error(`The runtime failed: ${stderr}`);
  return PNG.sync.read(fs.readFileSync(picture)).data;
}

module.exports = { drawBundle, hasRuntime, runPage };
