'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { differingShare, firstDivergence } = require('./differences.js');

test('a channel differs when it is more than 3 away, in either direction', () => {
  assert.equal(differingShare(Buffer.from([10, 10, 10, 10]), Buffer.from([13, 7, 14, 6])), 0.5);
});

test('two traces part at the first value that differs', () => {
  const trace = (error) => [{ error: 0 }, { call: 'draw()', error }, { error }];
  assert.equal(firstDivergence(trace(0), trace(0)), undefined);
  const expected = { step: 1, name: 'error', ours: 0, theirs: 1282 };
  assert.deepEqual(firstDivergence(trace(0), trace(1282)), expected);
});
