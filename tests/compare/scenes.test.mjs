import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, SCENES, WIDTH } from './capture.mjs';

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
};

/** Returns a function that gives the picture's colour at a point. */
async function draw(name) {
  const { error, pixels } = await capture(name);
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
