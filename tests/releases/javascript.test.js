// The package still has all that each release had. run.sh checks the other records.
'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { describePackage } = require('./javascript.js');

const releases = fs.readdirSync(__dirname).filter((name) => /^\d/.test(name));

for (const release of releases) {
  test(`the package has all that ${release} had`, async () => {
    const record = fs.readFileSync(path.join(__dirname, release, 'javascript.txt'), 'utf8');
    const present = new Set(await describePackage(path.join(__dirname, '..', '..')));

    const gone = record.trimEnd().split('\n').filter((line) => !present.has(line));
    assert.deepEqual(gone, [], `Programs rely on these. Put them back:\n${gone.join('\n')}`);
  });
}
