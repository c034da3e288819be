// Canvas elements, OffscreenCanvas, frames and sizes.
'use strict';

require('../../shim/browser/register.js');
const assert = require('node:assert/strict');
const { test } = require('node:test');
const sharp = require('sharp');
const { stepFrames } = require('../../shim/browser/index.js');
const { BLUE, CLEAR, GREEN, RED, clearTo, collect, nextTask, pixel } = require('../js/support.js');
const { createCanvas, once, openWebgl, upload } = require('./support.js');

const nextFrame = () => new Promise(requestAnimationFrame);
const pixelOf = (context, x = 0, y = 0) => [...context.getImageData(x, y, 1, 1).data];

async function firstPixel(file) {
  const bytes = await (typeof file === 'string' ? await fetch(file) : file).arrayBuffer();
  return [...(await sharp(Buffer.from(bytes)).ensureAlpha().raw().toBuffer()).subarray(0, 4)];
}

function fill(canvas, color) {
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: color });
  context.fillRect(0, 0, canvas.width, 1);
  return context;
}

test('a canvas has one kind of context, which follows its size', (t) => {
  const gl = openWebgl(t);
  const { canvas } = gl;
  assert.ok(gl instanceof WebGL2RenderingContext && canvas instanceof HTMLCanvasElement);
  assert.deepEqual([canvas.getContext('webgl'), canvas.getContext('2d')], [null, null]);
  assert.equal(canvas.getContext('webgl2'), gl);

  clearTo(gl, RED);
  canvas.width = 2;
  assert.deepEqual(pixel(gl), RED);
  canvas.width = 5;
  canvas.setAttribute('height', '3');
  assert.deepEqual([gl.drawingBufferWidth, gl.drawingBufferHeight, pixel(gl)], [5, 3, CLEAR]);

  const flat = fill(createCanvas(1, 1), 'red');
  assert.ok(flat instanceof CanvasRenderingContext2D && flat.canvas instanceof HTMLCanvasElement);
  assert.equal(flat.canvas.getContext('webgl'), null);
  for (const width of [0, 1e9, 2]) flat.canvas.width = width;
  assert.deepEqual([pixelOf(flat), flat.fillStyle], [CLEAR, '#000000']);
});

test('pictures go between WebGL, 2D, images and ImageData', async (t) => {
  const gl = openWebgl(t);
  const texel = upload(gl, fill(createCanvas(2, 2), '#00ff0080').canvas);
  assert.deepEqual([texel(0, 0), texel(0, 1)], [[0, 255, 0, 128], CLEAR]);
  assert.deepEqual(upload(gl, createCanvas(2, 2))(1, 1), CLEAR);

  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  clearTo(gl, BLUE);
  const image = Object.assign(new Image(), { src: gl.canvas.toDataURL() });
  const context = createCanvas(8, 2).getContext('2d');
  context.drawImage(image, 0, 0); // it has not loaded
  await image.decode();

  context.drawImage(gl.canvas, 1, 0, 1, 1);
  context.drawImage(image, 2, 0, 1, 1);
  context.drawImage(fill(new OffscreenCanvas(1, 1), 'red').canvas, 3, 0);
  context.putImageData(new ImageData(Uint8ClampedArray.from(GREEN), 1), 4, 0);
  context.fillStyle = context.createPattern(await createImageBitmap(image), 'repeat');
  context.fillRect(5, 0, 1, 1);
  const row = context.getImageData(0, 0, 6, 1);
  assert.ok(row instanceof ImageData);
  assert.deepEqual([...row.data], [CLEAR, BLUE, BLUE, RED, GREEN, BLUE].flat());
});

test('toDataURL and toBlob give the picture, in the type that is asked for', async (t) => {
  const gl = openWebgl(t);
  clearTo(gl, RED);
  for (const canvas of [gl.canvas, fill(createCanvas(1, 1), 'red').canvas]) {
    for (const type of ['image/png', 'image/jpeg', 'image/webp', 'image/unknown']) {
      const blob = await new Promise((resolve) => canvas.toBlob(resolve, type, 1));
      assert.equal(blob.type, type.replace('unknown', 'png'));
      for (const file of [blob, canvas.toDataURL(type, 1)]) {
        const color = await firstPixel(file);
        assert.ok(
          color.every((value, i) => Math.abs(value - RED[i]) < 3),
          `${type}: ${color}`,
        );
      }
    }
  }

  const empty = createCanvas(0, 1);
  assert.equal(empty.toDataURL(), 'data:,');
  assert.equal(await new Promise((resolve) => empty.toBlob(resolve)), null);
});

test('a frame clears a canvas that does not preserve, and can be saved until then', async (t) => {
  for (const preserveDrawingBuffer of [false, true]) {
    const gl = openWebgl(t, { preserveDrawingBuffer });
    document.body.append(gl.canvas);
    await nextFrame();
    clearTo(gl, RED);
    await nextTask();

    for (const wait of [nextFrame, collect, nextFrame]) {
      assert.deepEqual(await firstPixel(gl.canvas.toDataURL()), RED);
      await wait();
    }
    assert.deepEqual(pixel(gl), preserveDrawingBuffer ? RED : CLEAR);
  }
});

test('a frame leaves a canvas outside the document as it is', async (t) => {
  for (const isConnected of [false, true]) {
    const gl = openWebgl(t);
    if (isConnected) document.body.append(gl.canvas);
    clearTo(gl, RED);
    await stepFrames();
    assert.deepEqual(upload(openWebgl(t), gl.canvas)(0, 0), isConnected ? CLEAR : RED);
    assert.deepEqual(pixel(gl), isConnected ? CLEAR : RED);
  }
});

test('callbacks run in order with one time, microtasks between, and can be cancelled', async () => {
  const seen = [];
  requestAnimationFrame((time) => {
    seen.push(time);
    cancelAnimationFrame(cancelled);
    queueMicrotask(() => seen.push('microtask'));
    requestAnimationFrame(() => seen.push('next frame'));
  });
  const cancelled = requestAnimationFrame(() => seen.push('cancelled'));
  const time = await nextFrame();
  assert.deepEqual(seen, [time, 'microtask']);
  assert.throws(() => requestAnimationFrame(), TypeError);
});

test('stepFrames runs just so many frames, ahead of the clock, and passes errors on', async () => {
  const times = [];
  let id = requestAnimationFrame(function loop(time) {
    times.push(time);
    id = requestAnimationFrame(loop);
  });
  await stepFrames(600);
  cancelAnimationFrame(id);

  assert.equal(times.length, 600);
  assert.ok(times.every((time, i) => i === 0 || time - times[i - 1] > 16));
  assert.ok((await nextFrame()) > times.at(-1));

  requestAnimationFrame(() => assert.fail('of the callback'));
  await assert.rejects(stepFrames(), /of the callback/);
  await assert.rejects(stepFrames(-1), TypeError);
});

test("a context's events are the document's own", async (t) => {
  for (const canvas of [createCanvas(1, 1), new OffscreenCanvas(1, 1)]) {
    const gl = canvas.getContext('webgl', { failIfMajorPerformanceCaveat: true });
    t.after(gl.getExtension('STACKGL_destroy_context').destroy);
    gl.getExtension('WEBGL_lose_context').loseContext();
    const event = await once(canvas, 'webglcontextlost');
    assert.ok(event instanceof WebGLContextEvent && event instanceof Event);
  }
});

test('an OffscreenCanvas gives bitmaps and blobs, and can stand for an element', async () => {
  const gl = new OffscreenCanvas(2, 2).getContext('webgl2');
  clearTo(gl, GREEN);
  await stepFrames();
  assert.deepEqual(await firstPixel(await gl.canvas.convertToBlob()), GREEN);

  const shown = createCanvas(2, 2).getContext('bitmaprenderer');
  shown.transferFromImageBitmap(gl.canvas.transferToImageBitmap());
  assert.deepEqual([await firstPixel(shown.canvas.toDataURL()), pixel(gl)], [GREEN, CLEAR]);

  const element = createCanvas(1, 1);
  fill(element.transferControlToOffscreen(), 'blue');
  assert.deepEqual(await firstPixel(element.toDataURL()), BLUE);
  assert.throws(() => element.getContext('2d'), { name: 'InvalidStateError' });
  assert.throws(() => new OffscreenCanvas(-1, 1), TypeError);
});

test('text is drawn and measured, and a font that is none is refused', async () => {
  const context = Object.assign(createCanvas(60, 30).getContext('2d'), { font: '24px sans-serif' });
  context.fillText('HH', 0, 24);
  assert.ok(context.measureText('HH').width > 20);
  assert.ok(context.getImageData(0, 0, 60, 30).data.includes(255));

  const face = new FontFace('Absent', 'url("absent.ttf")');
  document.fonts.add(face);
  await assert.rejects(document.fonts.load('1px Absent'), { name: 'NetworkError' });
  assert.equal(face.status, 'error');
});

test('elements have the size of their style, or else their own, or else their parent', () => {
  document.head.innerHTML = '<style>#map { height: 50vh }</style>';
  document.body.innerHTML = `<div id="map" style="width: 200px"><p></p>
    <canvas></canvas><canvas style="width: 50%"></canvas></div>`;
  const sizes = [...document.querySelectorAll('body, #map, #map *')].map(
    (each) => `${each.clientWidth}x${each.getBoundingClientRect().height}`,
  );
  assert.deepEqual(sizes, ['1024x768', '200x384', '200x384', '300x150', '100x50']);

  const style = getComputedStyle(document.querySelector('p'));
  const used = [style.height, style.borderLeftWidth, style.getPropertyValue('padding-top')];
  assert.deepEqual([...used, style.display], ['384px', '0px', '0px', 'block']);
});

test('observers tell of a target once, and of a new size after a frame', async () => {
  const canvas = createCanvas(7, 5);
  const seen = [];
  const observers = [
    new ResizeObserver(([{ contentRect }]) => seen.push(contentRect.width)),
    new IntersectionObserver(([{ isIntersecting }]) => seen.push(isIntersecting)),
  ];
  for (const observer of observers) observer.observe(canvas);
  await stepFrames(2);
  canvas.style.width = '9px';
  await stepFrames(2);
  for (const observer of observers) observer.disconnect();
  canvas.style.width = '11px';
  await stepFrames();
  assert.deepEqual(seen, [7, true, 9]);
});
