// Finds the JavaScript examples of the manual, and runs them as a user's own programs.
'use strict';

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { PNG } = require('pngjs');

const ROOT = path.join(__dirname, '..', '..');

const PAGES = ['.', 'docs'].flatMap((folder) =>
  fs
    .readdirSync(path.join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => path.join(folder, name)),
);

/** A folder outside the checkout, which goes with the test `t`. */
function temporaryFolder(t) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'webgles-test-'));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

function examplesOf(page) {
  const text = fs.readFileSync(path.join(ROOT, page), 'utf8');
  return [...text.matchAll(/^```(?:js|javascript)\n(.*?)^```$/gms)].map(([, source]) => source);
}

/** Returns the PNG that the example leaves in the folder, if any. A warning fails it. */
function runExample(source, folder, env = process.env) {
  const file = /^import /m.test(source) ? 'example.mjs' : 'example.cjs';
  fs.writeFileSync(path.join(folder, file), source);
  fs.writeFileSync(path.join(folder, 'strict.cjs'), 'console.warn = require("node:assert").fail;');
  execFileSync(process.execPath, ['--require', './strict.cjs', file], { cwd: folder, env });

  const picture = fs.readdirSync(folder).find((name) => name.endsWith('.png'));
  return picture && PNG.sync.read(fs.readFileSync(path.join(folder, picture)));
}

module.exports = { PAGES, ROOT, examplesOf, runExample, temporaryFolder };
