// The tests of a user's project, for any runner. `timers` is its control of the clock.
'use strict';

module.exports = ({ test, expect, timers }, webgles) => {
  const open = () => document.createElement('canvas').getContext('webgl2', { onWarning: null });
  const once = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));

  test('results and errors are of this realm', async () => {
    for (const gl of [open(), webgles.createCanvas().getContext('webgl2')]) {
      expect(gl.getParameter(gl.VIEWPORT)).toStrictEqual(Int32Array.of(0, 0, 300, 150));
      expect(gl.getSupportedExtensions()).toBeInstanceOf(Array);
      const { buffer } = gl.getParameter(gl.COMPRESSED_TEXTURE_FORMATS);
      expect(buffer).toBeInstanceOf(new Uint32Array().buffer.constructor);
      expect(() => gl.clear()).toThrow(TypeError);
    }
    expect(await (await fetch('crate.png')).arrayBuffer()).toBeInstanceOf(ArrayBuffer);
  });

  test('an image from a file reaches a canvas, in a frame', async () => {
    const image = Object.assign(new Image(), { src: 'crate.png' });
    await once(image, 'load');
    await new Promise(requestAnimationFrame);

    const context = document.createElement('canvas').getContext('2d');
    context.drawImage(image, 0, 0);
    expect(context.getImageData(9, 9, 1, 1).data).toEqual(Uint8ClampedArray.of(210, 30, 30, 255));
    expect(context.canvas.toDataURL()).toMatch(/^data:image\/png/);
  });

  test('a call under fake timers does not stop later tasks from ending', async () => {
    const gl = open();
    timers.useFakeTimers();
    gl.clear(gl.COLOR_BUFFER_BIT);
    await null;
    timers.useRealTimers();

    const sync = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.finish();
    await new Promise((resolve) => setTimeout(resolve));
    expect(gl.getSyncParameter(sync, gl.SYNC_STATUS)).toBe(gl.SIGNALED);
  });

  test('events, loads and stepped frames need no timer', async () => {
    const { stepFrames } = require('webgles/browser');
    const framed = new Promise(requestAnimationFrame);
    timers.useFakeTimers();
    try {
      const gl = open();
      gl.getExtension('WEBGL_lose_context').loseContext();
      expect(await once(gl.canvas, 'webglcontextlost')).toBeInstanceOf(WebGLContextEvent);
      await Object.assign(new Image(), { src: 'crate.png' }).decode();
      await stepFrames();
      expect(await framed).toBeGreaterThan(0);
    } finally {
      timers.useRealTimers();
    }
  });
};
