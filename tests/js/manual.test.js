// The manual's links and paths lead somewhere, and its table of extensions follows the library's.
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

  test(`the paths in ${page} exist`, () => {
    const paths = /`((?:demos|include|runtime|shim|src|tests|tools)\/[\w./-]*)`/g;
    for (const [, named] of read(page).matchAll(paths)) {
      const isPlaceholder = named.includes('VERSION') || named === 'shim/prebuilt/';
      assert.ok(isPlaceholder || fs.existsSync(path.join(ROOT, named)), named);
    }
  });
}

function describeNeeds(name, core, nativeNames) {
  if (core === '30') return 'Nothing';

  const describe = (native) => (native === name ? 'the same name' : `\`GL_${native}\``);
  const natives = (nativeNames.match(/[\w+]+/g) ?? []).map((parts) =>
    parts.split('+').map(describe).join(' with '),
  );
  return [...(core === '0' ? [] : [`ES ${core[0]}.${core[1]}`]), ...natives].join(' or ');
}

test('the manual lists each extension with its versions, its needs and what it enables', () => {
  const versions = { WEBGL1: '1', WEBGL2: '2', BOTH: '1, 2' };
  const sourceRow = /^ +X\((\w+), +(\w+), +(\d+), "(.*)", +(.*)\)/gm;
  const manualRow = /^\| (\w+) \| ([12, ]+) \| ([^|,;]*)[^|]* \|(.*)\|$/gm;
  const inSource = [...read('src/base/features.h').matchAll(sourceRow)];
  const inManual = [...read('docs/extensions.md').matchAll(manualRow)];

  // A remark may follow the needs, after a comma or a semicolon.
  assert.ok(inSource.length > 0);
  assert.deepEqual(
    inManual.map(([, name, listed, needs, also]) => [
      name,
      listed,
      needs.replace(/^The /, 'the '),
      also.match(/\w+/g),
    ]),
    inSource.map(([, name, set, core, nativeNames, also]) => [
      name,
      versions[set],
      describeNeeds(name, core, nativeNames),
      also.match(/(?<=WITH\()\w+/g),
    ]),
  );
});
