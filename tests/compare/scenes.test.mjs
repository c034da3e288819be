import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SCENES, WIDTH } from './capture.mjs';
import { captureInNode } from './in_node.js';

// Wide enough for another driver's rounding and filtering.
const TOLERANCE = 8;

/** What shows at (x, y) from the top left, and its colour in Chromium 156 on llvmpipe. */
const PROBES = {
  'three-materials': [
    ['the Lambert ball', 135, 118, [182, 0, 18]],
    ['the Phong ball', 250, 125, [0, 131, 34]],
    ['the toon ball', 335, 118, [0, 60, 204]],
    ['the room in the metal ball', 125, 205, [169, 124, 30]],
    ['the floor through the glass ball', 222, 212, [126, 133, 143]],
    ['the clear coat', 385, 212, [194, 63, 202]],
  ],
  'three-shadows': [
    ['the sunlit floor', 40, 290, [152, 150, 149]],
    ["the pillar's shadow", 125, 290, [105, 96, 102]],
    ["the knot's shadow", 320, 262, [98, 81, 82]],
    ['the spotlight', 385, 212, [145, 127, 126]],
    ['the pillar', 78, 170, [56, 21, 4]],
  ],
  'three-instancing': [
    ['a red instance', 12, 256, [136, 37, 38]],
    ['a green instance', 212, 200, [30, 62, 12]],
    ['a violet instance', 468, 256, [42, 30, 122]],
  ],
  'three-render-targets': [
    ['the first target', 100, 100, [230, 166, 26]],
    ["the floor's normal in the second target", 240, 280, [128, 248, 170]],
    ['no normal in the sky', 240, 10, [128, 128, 128]],
    ['the depth texture', 410, 130, [147, 147, 147]],
  ],
  'three-float-target': [
    ['one ball', 160, 150, [229, 129, 94]],
    ['two balls', 205, 105, [228, 230, 127]],
    ['three balls', 240, 130, [231, 231, 231]],
  ],
  'three-multisampling': [
    ['the hub', 135, 105, [255, 255, 0]],
    ['the sky on the screen', 400, 70, [34, 35, 53]],
    ['the hub on the screen', 303, 80, [255, 192, 0]],
  ],
  'regl-terrain': [
    ['the sky', 240, 20, [130, 173, 216]],
    ['the sky in the vignette', 5, 5, [95, 127, 159]],
    ['a hill', 245, 205, [48, 146, 48]],
    ['the water', 185, 140, [11, 82, 162]],
  ],
  'twgl-reflections': [
    ['the cube', 60, 135, [147, 29, 15]],
    ['the ceiling in the ball', 240, 100, [224, 224, 224]],
    ['the wall behind the eye in the ball', 243, 172, [49, 77, 178]],
    ['the left wall in the ball', 188, 165, [42, 154, 154]],
    ['the torus', 420, 160, [41, 84, 24]],
  ],
  'pixi-poster': [
    ['the foil inside the mask', 122, 106, [170, 128, 21]],
    ['the background outside the mask', 20, 180, [24, 32, 48]],
    ['red turned to green by the filter', 170, 272, [0, 255, 0]],
    ['two added lamps', 325, 250, [255, 255, 48]],
    ['three added lamps', 360, 250, [255, 255, 255]],
    ['a tinted sprite', 424, 102, [135, 26, 30]],
  ],
  'three-gltf': [
    ['the model in the shade', 145, 170, [53, 37, 17]],
    ['its dark frame', 118, 122, [18, 10, 5]],
    ['the red mark on the sign', 301, 73, [209, 43, 32]],
    ['the arrow on the sign', 351, 120, [240, 240, 230]],
  ],
  'three-animation': [
    ['the knot in its last place', 372, 100, [206, 133, 228]],
    ['nothing where it started', 100, 60, [0, 0, 0]],
  ],
  'three-nodes': [
    ['a blue square', 228, 190, [30, 136, 191]],
    ['a red square', 262, 190, [178, 50, 26]],
  ],
  'pixi-text': [
    ['the red mark', 197, 51, [210, 30, 30]],
    ['the arrow', 240, 110, [240, 240, 230]],
    ["the text's F", 148, 235, [255, 208, 64]],
  ],
  'babylon-courtyard': [
    ['the ball', 310, 185, [60, 112, 162]],
    ['the crate', 135, 155, [124, 84, 39]],
    ['the paving', 300, 290, [120, 137, 154]],
  ],
  'deck-layers': [
    ['the red mark', 40, 120, [210, 30, 30]],
    ['the arrow', 80, 180, [240, 240, 230]],
    ['the middle of the spiral', 320, 160, [242, 8, 48]],
  ],
  'maplibre-island': [
    ['the sea', 20, 300, [102, 153, 204]],
    ['the land', 200, 215, [221, 204, 153]],
    ['the hill', 240, 140, [75, 177, 75]],
  ],
  'tensorflow-edges': [
    ['the arrow', 240, 200, [144, 144, 138]],
    ['the red mark', 80, 55, [126, 18, 18]],
  ],
  'gpujs-fractal': [
    ['inside', 185, 115, [255, 255, 0]],
    ['outside', 440, 40, [11, 0, 122]],
  ],
};

/** Returns a function that gives the picture's colour at a point. */
async function draw(name) {
  const { error, pixels } = await captureInNode(name);
  assert.equal(error, 0, 'the GL error');
  const bytes = Buffer.from(pixels, 'base64');
  return (x, y) => [...bytes.subarray((y * WIDTH + x) * 4).subarray(0, 3)];
}

for (const name of Object.keys(SCENES)) {
  test(`${name} has Chromium's colours`, async () => {
    const colorAt = await draw(name);
    for (const [subject, x, y, expected] of PROBES[name]) {
      const color = colorAt(x, y);
      const close = color.every((value, i) => Math.abs(value - expected[i]) <= TOLERANCE);
      assert.ok(close, `${subject} is ${color}, not ${expected}`);
    }
  });
}

test('three.js antialiases edges', async () => {
  const colorAt = await draw('three-multisampling');
  const acrossSpokes = Array.from({ length: 160 }, (_, i) => colorAt(55 + i, 60)[0]);
  const partlyCovered = acrossSpokes.filter((red) => red > 64 && red < 224);
  assert.ok(partlyCovered.length >= 10, `reds across the spokes: ${acrossSpokes}`);
});

test('gpu.js takes a context of createContext, once the surroundings are there', async () => {
  await import('../../shim/browser/register.js');
  const [{ default: createContext }, { default: gpujs }] = await Promise.all(
    ['../../shim/index.mjs', 'gpu.js'].map((name) => import(name)),
  );
  const gpu = new gpujs.GPU({ context: createContext(1, 1) });
  const double = gpu.createKernel(
    function () {
      return 2 * this.thread.x;
    },
    { output: [3] },
  );
  assert.deepEqual([gpu.Kernel.name, [...double()]], ['WebGLKernel', [0, 2, 4]]);
});
