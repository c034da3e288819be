// Loads a CommonJS file of tests, with the QuickJS binding as the package and with stand-ins for
// what the tests take from Node.

import assert from './assert.mjs';
import { queueTask, runTask, runTests, test } from './runner.mjs';

const { host } = globalThis;

function join(...parts) {
  const kept = [];
  for (const part of parts.join('/').split('/')) {
    if (part === '..') kept.pop();
    else if (part !== '.') kept.push(part);
  }
  return kept.join('/');
}

const residentBytes = () => 1024 * /VmRSS:\s*(\d+)/.exec(host.read('/proc/self/status'))[1];

Object.assign(globalThis, {
  console: { warn: host.print },
  process: {
    release: { name: 'quickjs' },
    env: host.isSanitized ? { WEBGLES_TEST_SANITIZED: '1' } : {},
    memoryUsage: { rss: residentBytes },
  },
  runTask,
  setImmediate: queueTask,
  setTimeout: queueTask,
  structuredClone: (_, { transfer }) => transfer.forEach((buffer) => host.detach(buffer)),
});

const loaded = new Map(
  Object.entries({
    [join(host.file, '../../..')]: host.webgles,
    'node:assert/strict': assert,
    'node:fs': { readFileSync: host.read, readdirSync: host.list },
    'node:path': { join },
    'node:test': { test },
    'node:v8': { setFlagsFromString() {} },
    'node:vm': {
      runInNewContext: (code) => (code === 'gc' ? host.collect : host.inOtherRealm(code)),
    },
  }),
);

function load(file) {
  if (loaded.has(file)) return loaded.get(file);

  const folder = join(file, '..');
  const require = (name) => load(name.startsWith('.') ? join(folder, name) : name);
  const module = { exports: {} };
  new Function('module', 'require', '__dirname', host.read(file))(module, require, folder);
  loaded.set(file, module.exports);
  return module.exports;
}

load(host.file);
runTests();
