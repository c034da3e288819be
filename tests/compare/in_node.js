// Draws a scene as a user's script would: in a process of its own, with webgles/register and
// nothing else. That process has to end by itself.
'use strict';

const { execFile } = require('node:child_process');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { promisify } = require('node:util');

const CAPTURE = pathToFileURL(path.join(__dirname, 'capture.mjs'));
const OPTIONS = {
  cwd: path.join(__dirname, '../..'),
  env: { ...process.env, NODE_PATH: path.join(__dirname, '../node_modules') }, // for the peers
  maxBuffer: 2 ** 26,
  timeout: 120_000,
};

/** What capture.mjs returns, and the `warnings` on standard error. */
async function captureInNode(name) {
  const script = `import 'webgles/register';
    const { capture } = await import('${CAPTURE}');
    console.log('\\n' + JSON.stringify(await capture('${name}')));`;
  const values = ['--input-type=module', '--eval', script];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, values, OPTIONS);
  const result = stdout.split('\n').find((line) => line.startsWith('{"error"'));
  return { ...JSON.parse(result), warnings: stderr };
}

module.exports = { captureInNode };
