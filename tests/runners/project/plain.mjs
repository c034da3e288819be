// The plain package on another runtime.

import assert from 'node:assert/strict';
import createContext, { createCanvas } from 'webgles';

const gl = createContext(2, 2, { createWebGL2Context: true });
gl.clearColor(0, 1, 0, 1);
gl.clear(gl.COLOR_BUFFER_BIT);
const pixel = new Uint8Array(4);
gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
assert.deepEqual([...pixel], [0, 255, 0, 255]);
assert.equal(gl.canvas.toBuffer().toString('latin1', 1, 4), 'PNG');

assert.equal(createCanvas().getContext('webgl', { device: 'absent', onWarning: null }), null);

const lost = new Promise((resolve) => gl.canvas.addEventListener('webglcontextlost', resolve));
gl.getExtension('WEBGL_lose_context').loseContext();
assert.equal(String(await lost), '[object WebGLContextEvent]');
console.log('done');
