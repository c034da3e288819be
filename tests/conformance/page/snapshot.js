// The entry point of `node --build-snapshot`. Loading jsdom takes several times as long as most
// pages, so each page's process starts from a V8 heap that already holds it.
'use strict';

const { readFileSync } = require('node:fs');
const { createRequire, isBuiltin } = require('node:module');
const path = require('node:path');
const { startupSnapshot } = require('node:v8');
const { compileFunction } = require('node:vm');

// These hold native handles, which a snapshot cannot. jsdom uses them only to reach the network.
const NETWORK_MODULES =
  /^(node:)?(https?|net|tls|zlib|child_process|tty|ws|https?-proxy-agent|form-data)$/;

const modules = new Map();

/** Node refuses to start from a snapshot in which its own loader has run a file. */
function requireFrom(parent, name) {
  if (NETWORK_MODULES.test(name)) return {};
  if (isBuiltin(name)) return require(name);

  const filename = createRequire(parent).resolve(name);
  if (!modules.has(filename)) evaluate(filename);
  return modules.get(filename).exports;
}

function evaluate(filename) {
  const module = { exports: {} };
  modules.set(filename, module);
  const source = readFileSync(filename, 'utf8');
  if (filename.endsWith('.json')) {
    module.exports = JSON.parse(source);
    return;
  }
  const requireNested = (name) => requireFrom(filename, name);
  requireNested.resolve = (name) => createRequire(filename).resolve(name);
  const run = compileFunction(source, ['module', 'exports', 'require'], { filename });
  run.call(module.exports, module, module.exports, requireNested);
}

const thisFile = path.resolve(process.argv[1]);
const { JSDOM } = requireFrom(thisFile, 'jsdom');

// Parsing a page once leaves the bytecode of that work in the snapshot.
const { document } = new JSDOM('<!doctype html><canvas id="c" style="width: 1px">').window;
document.body.appendChild(document.createElement('p')).innerHTML = '<span class="a">a</span><br>';

// With no arguments the process only shows that it can start.
startupSnapshot.setDeserializeMainFunction(() => {
  if (process.argv.length > 1) createRequire(thisFile)('./main.js').main(JSDOM);
});
