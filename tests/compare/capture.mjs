// Draws a scene in a page: Chromium's, or that of webgles/register.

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
  'three-gltf': ['three_pages.mjs', 'model'],
  'three-animation': ['three_pages.mjs', 'animation'],
  'three-nodes': ['three_nodes.mjs', 'nodeMaterials'],
  'regl-terrain': ['regl.mjs', 'terrain'],
  'twgl-reflections': ['twgl.mjs', 'reflections'],
  'pixi-poster': ['pixi.mjs', 'poster'],
  'pixi-text': ['pixi.mjs', 'label'],
  'babylon-courtyard': ['babylon.mjs', 'courtyard'],
  'deck-layers': ['deck.mjs', 'layers'],
  'maplibre-island': ['maplibre.mjs', 'island'],
  'tensorflow-edges': ['tensorflow.mjs', 'edges'],
  'gpujs-fractal': ['gpujs.mjs', 'fractal'],
};

/** Top row first. */
function readRows(context) {
  if (context.getImageData) return context.getImageData(0, 0, WIDTH, HEIGHT).data;

  const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
  context.bindFramebuffer(context.FRAMEBUFFER, null);
  for (let y = 0; y < HEIGHT; y++) {
    const row = pixels.subarray((HEIGHT - 1 - y) * WIDTH * 4);
    context.readPixels(0, y, WIDTH, 1, context.RGBA, context.UNSIGNED_BYTE, row);
  }
  return pixels;
}

/** Returns the scene's GL error and its RGBA rows, in base 64. */
export async function capture(name) {
  const [file, exported] = SCENES[name];
  const scenes = await import(`./scenes/${file}`);
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const context = await scenes[exported](document.body.appendChild(canvas));

  const pixels = readRows(context);
  let text = '';
  for (let y = 0; y < HEIGHT; y++) {
    text += String.fromCharCode(...pixels.subarray(y * WIDTH * 4, (y + 1) * WIDTH * 4));
  }
  return { error: context.getError?.() ?? 0, pixels: btoa(text) };
}
