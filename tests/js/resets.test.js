// True resets, which ANGLE offers: ./dev test --driver angle.
'use strict';

const assert = require('node:assert/strict');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { CHECKOUT_ADDON } = require('../../shim/node/paths.js');
const {
  CLEAR,
  GREEN,
  draw,
  expectError,
  nextTask,
  open,
  pixel,
  useColor,
} = require('./support.js');

const ADDON = process.env.WEBGLES_ADDON ?? CHECKOUT_ADDON;
const RESET_ADDON = path.resolve(ADDON, '../../tests/js/reset.node');

/** Resets the context behind its back, or skips the test and returns false. */
function reset(t, gl) {
  gl.finish();
  gl.getError();
  if (fs.existsSync(RESET_ADDON) && require(RESET_ADDON).resetTruly()) return true;

  t.skip('The driver offers no true reset.');
  return false;
}

async function expectRestoration(gl) {
  gl.canvas.addEventListener('webglcontextlost', (event) => event.preventDefault(), { once: true });
  await once(gl.canvas, 'webglcontextrestored');

  assert.equal(gl.isContextLost(), false);
  assert.deepEqual(pixel(gl), CLEAR);
  useColor(gl);
  draw(gl);
  assert.deepEqual(pixel(gl), GREEN);
}

for (const batch of [true, false]) {
  test(`a program that only draws hears of each reset, with batch ${batch}`, async (t) => {
    const gl = open(t, 2, { batch });
    useColor(gl);
    for (let round = 0; round < 3; round++) {
      if (!reset(t, gl)) return;
      draw(gl);
      await expectRestoration(gl);
    }
  });
}

test('a reset is no failure to allocate, and old objects stay invalid', async (t) => {
  const warnings = [];
  const gl = open(t, 1, { onWarning: (message) => warnings.push(message) });
  const buffer = gl.createBuffer();
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  if (!reset(t, gl)) return;

  gl.bufferData(gl.ARRAY_BUFFER, 64, gl.STATIC_DRAW);
  expectError(gl, 'CONTEXT_LOST_WEBGL');
  assert.equal(gl.isContextLost(), true);
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /reset/);

  await expectRestoration(gl);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  expectError(gl, 'INVALID_OPERATION');
});

test('without preventDefault the context stays lost, and another one draws on', async (t) => {
  const gl = open(t);
  const other = open(t);
  useColor(gl);
  useColor(other);
  if (!reset(t, gl)) return;

  let losses = 0;
  gl.canvas.addEventListener('webglcontextlost', () => losses++);
  for (let frame = 0; frame < 4; frame++) {
    draw(gl);
    gl.getError();
    draw(other);
    assert.deepEqual(pixel(other), GREEN);
    await nextTask();
  }
  assert.equal(losses, 1);
  assert.equal(gl.isContextLost(), true);
});
