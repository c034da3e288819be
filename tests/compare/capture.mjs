import { createCanvas, release } from './host.mjs';

export const WIDTH = 480;
export const HEIGHT = 320;

/** Each scene's module, and the function in it that draws on a canvas and returns the context. */
export const SCENES = {
  'three-materials': ['three.mjs', 'materials'],
  'three-shadows': ['three.mjs', 'shadows'],
  'three-instancing': ['three.mjs', 'instancing'],
  'three-render-targets': ['three_targets.mjs', 'severalTargets'],
  'three-float-target': ['three_targets.mjs', 'floatTarget'],
  'three-multisampling': ['three_targets.mjs', 'multisampling'],
  'regl-terrain': ['regl.mjs', 'terrain'],
  'twgl-reflections': ['twgl.mjs', 'reflections'],
  'pixi-poster': ['pixi.mjs', 'poster'],
};

/** Draws a scene. Returns its GL error and its RGBA rows, top first, in base 64. */
export async function capture(name) {
  const [file, exported] = SCENES[name];
  const scenes = await import(`./scenes/${file}`);
  const gl = await scenes[exported](createCanvas(WIDTH, HEIGHT));

  const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  const error = gl.getError();
  release(gl);

  let text = '';
  for (let y = HEIGHT - 1; y >= 0; y--) {
    text += String.fromCharCode(...pixels.subarray(y * WIDTH * 4, (y + 1) * WIDTH * 4));
  }
  return { error, pixels: btoa(text) };
}
