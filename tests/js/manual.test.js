// The manual's links lead somewhere, and its table of extensions follows the library's.
'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { PAGES, ROOT } = require('./examples.js');

const read = (file) => fs.readFileSync(path.resolve(ROOT, file), 'utf8');

function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

for (const page of PAGES) {
  test(`the links of ${page} lead to a file and a heading`, () => {
    for (const [link, file, anchor] of read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = path.join(ROOT, file ? path.join(path.dirname(page), file) : page);
      assert.ok(fs.existsSync(target), link);
      if (anchor) assert.ok(anchorsOf(target).includes(anchor), link);
    }
  });
}

test('the manual lists each extension of the library, with its WebGL versions', () => {
  const versions = { WEBGL1: '1', WEBGL2: '2', BOTH: '1, 2' };
  const inSource = [...read('src/extensions/features.h').matchAll(/^ +X\((\w+), +(\w+),/gm)];
  const inManual = [...read('docs/extensions.md').matchAll(/^\| (\w+) \| ([12, ]+) \|/gm)];

  assert.ok(inSource.length > 0);
  assert.deepEqual(
    inManual.map(([, name, listed]) => [name, listed]),
    inSource.map(([, name, set]) => [name, versions[set]]),
  );
});
