// Collected wrappers and contexts free what they own, and memory levels off.
// WEBGLES_TEST_FULL_SIZE=1 runs 1,000 contexts and 100,000 frames in place of a tenth of that.
'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { createContext } = require('../..');
const { GREEN, IS_NODE, RED, attach, bindReadableTexture, clearTo } = require('./support.js');
const { collect, draw, expectError, expectNoError, nextTask, open } = require('./support.js');
const { pixel, useColor } = require('./support.js');

const SCALE = process.env.WEBGLES_TEST_FULL_SIZE ? 1 : 0.1;
const MB = 2 ** 20;

const MEASURED = { skip: process.env.WEBGLES_TEST_SANITIZED && 'ASan holds freed memory back.' };

const residentMB = () => process.memoryUsage.rss() / MB;
const descriptorCount = () => fs.readdirSync('/proc/self/fd').length;

/** What `work` adds to the process once garbage is collected. */
async function growthOver(work) {
  await collect();
  const before = { megabytes: residentMB(), descriptors: descriptorCount() };
  await work();
  await collect();
  assert.ok(descriptorCount() <= before.descriptors, 'file descriptors leak');
  return residentMB() - before.megabytes;
}

test('a thousand contexts created, resized and destroyed add under 20 MB', MEASURED, async (t) => {
  async function cycle(count) {
    for (let i = 0; i < count; i++) {
      const gl = createContext(64, 64, { createWebGL2Context: i % 2 === 0 });
      gl.resize(128, 128);
      clearTo(gl, RED);
      assert.deepEqual(pixel(gl, 127, 127), RED);
      gl.destroy();
      if (i % 10 === 0) await nextTask();
    }
  }

  await cycle(200 * SCALE);
  const growth = await growthOver(() => cycle(1000 * SCALE));
  t.diagnostic(`${1000 * SCALE} contexts added ${growth.toFixed(1)} MB`);

  // The small run has a floor, for the noise of the JavaScript heap and of malloc.
  assert.ok(growth < Math.max(20 * SCALE, 8), `${growth} MB`);
});

test('a wrapper and its properties stay while the library holds the object', async (t) => {
  const gl = open(t);
  (() => {
    const { program } = useColor(gl);
    program.mark = 'program';
    for (const shader of gl.getAttachedShaders(program)) {
      shader.mark = 'shader';
      gl.deleteShader(shader);
    }
    gl.getParameter(gl.ARRAY_BUFFER_BINDING).mark = 'buffer';
    gl.bindBuffer(gl.ARRAY_BUFFER, null);

    bindReadableTexture(gl).mark = 'texture';
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 4, 4);
    gl.bindTexture(gl.TEXTURE_2D, null);
    gl.getExtension('OES_draw_buffers_indexed').mark = 'extension';
  })();
  await collect();

  const program = gl.getParameter(gl.CURRENT_PROGRAM);
  const attachment = [gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME];
  const marks = [
    program,
    ...gl.getAttachedShaders(program),
    gl.getVertexAttrib(0, gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING),
    gl.getFramebufferAttachmentParameter(...attachment),
    gl.getExtension('OES_draw_buffers_indexed'),
  ].map((object) => object.mark);
  assert.deepEqual(marks, ['program', 'shader', 'shader', 'buffer', 'texture', 'extension']);

  draw(gl);
  assert.deepEqual(pixel(gl), GREEN);
  expectNoError(gl);
});

test('a wrapper that was let go is kept again when it is bound again', async (t) => {
  const gl = open(t);
  const buffer = gl.createBuffer();
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.bindBuffer(gl.ARRAY_BUFFER, null);
  await collect();
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  assert.equal(gl.getParameter(gl.ARRAY_BUFFER_BINDING), buffer);
});

test('a collected framebuffer is deleted, which frees the texture that it held', async (t) => {
  const gl = open(t);
  const texture = new WeakRef(bindReadableTexture(gl));
  gl.bindTexture(gl.TEXTURE_2D, null);
  await collect();
  assert.ok(texture.deref());

  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  await collect(20);
  assert.equal(texture.deref(), undefined);
  expectNoError(gl);
});

test('a collected context frees its objects, while their wrappers live', MEASURED, async () => {
  const size = 64;
  const before = residentMB();
  const { context, buffer } = (() => {
    const gl = createContext(4, 4);
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, new Uint8Array(size * MB).fill(1), gl.STATIC_DRAW);
    assert.ok(residentMB() - before > size);
    return { context: new WeakRef(gl), buffer };
  })();

  await collect();
  assert.equal(context.deref(), undefined);
  assert.ok(residentMB() - before < size / 2, `${residentMB() - before} MB stay`);
  assert.equal(String(buffer), '[object WebGLBuffer]');
});

test('past its quota a context refuses memory, and goes on drawing', (t) => {
  const gl = open(t, 2, { memoryQuota: 10 * MB });
  const allocate = () => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 1024, 1024);
    return texture;
  };
  const kept = [allocate(), allocate()];
  expectNoError(gl);
  allocate();
  expectError(gl, 'OUT_OF_MEMORY');

  useColor(gl);
  draw(gl);
  assert.deepEqual(pixel(gl), GREEN);
  gl.deleteTexture(kept.pop());
  allocate();
  expectNoError(gl);
});

test('frames that create and delete objects level off, even in one task', MEASURED, async (t) => {
  const gl = open(t);
  function runFrames(count) {
    for (let frame = 0; frame < count; frame++) {
      const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()];
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 16, 16);
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      attach(gl, texture);
      clearTo(gl, GREEN);
      gl.deleteFramebuffer(framebuffer);
      gl.deleteTexture(texture);
    }
    expectNoError(gl);
  }

  // V8 enlarges its young generation, up to a fixed size, over the first few hundred thousand.
  runFrames(IS_NODE ? 300000 : 10000);
  const growth = await growthOver(() => runFrames(100000 * SCALE));
  t.diagnostic(`${100000 * SCALE} frames added ${growth.toFixed(1)} MB`);
  assert.ok(growth < 4, `${growth} MB`);
});
