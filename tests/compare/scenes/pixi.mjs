import * as PIXI from 'pixi.js';
import { checker } from './checker.mjs';

function createTiles() {
  const resource = checker(32, [255, 255, 255], [170, 170, 170]);
  const options = { resource, width: 32, height: 32, format: 'rgba8unorm' };
  return new PIXI.Texture({ source: new PIXI.BufferImageSource(options) });
}

function createWreath(texture) {
  const wreath = new PIXI.Container({ x: 360, y: 100 });
  for (let i = 0; i < 18; i++) {
    const rotation = (i * Math.PI) / 9;
    const position = { x: 64 * Math.cos(rotation), y: 64 * Math.sin(rotation) };
    const tint = { h: i * 20, s: 90, l: 55 };
    const leaf = new PIXI.Sprite({ texture, anchor: 0.5, position, rotation, tint, alpha: 0.8 });
    wreath.addChild(leaf);
  }
  return wreath;
}

function createLamps() {
  return [0xff0000, 0x00ff00, 0x0000ff].map((color, i) => {
    const lamp = new PIXI.Graphics().circle(320 + i * 40, 250, 48).fill(color);
    return Object.assign(lamp, { blendMode: 'add' });
  });
}

/** Batched sprites, vector shapes, a stencil mask, additive blending and filter passes. */
export async function poster(canvas) {
  const { width, height } = canvas;
  const renderer = new PIXI.WebGLRenderer();
  await renderer.init({ canvas, width, height, antialias: true, background: 0x182030 });

  const texture = createTiles();
  const star = new PIXI.Graphics().star(120, 105, 5, 90, 42).fill(0xffffff);
  const foil = new PIXI.TilingSprite({ texture, width: 240, height: 210, tint: 0xffc020 });
  foil.mask = star;

  const card = new PIXI.Graphics().roundRect(40, 215, 170, 70, 18).fill(0xff0000);
  card.moveTo(55, 270).bezierCurveTo(100, 190, 150, 310, 195, 230).stroke({ width: 6, color: 0 });
  const hueShift = new PIXI.ColorMatrixFilter();
  hueShift.hue(120);
  card.filters = [hueShift, new PIXI.BlurFilter({ strength: 3 })];

  const stage = new PIXI.Container();
  stage.addChild(foil, star, card, createWreath(texture), ...createLamps());
  renderer.render(stage);
  return renderer.gl;
}

/** An application with its ticker, text from a 2D canvas, and a picture that a worker decodes. */
export async function label(canvas) {
  const { width, height } = canvas;
  const app = new PIXI.Application();
  await app.init({ canvas, width, height, background: 0x204060, preference: 'webgl' });

  const texture = await PIXI.Assets.load(new URL('assets/crate.png', import.meta.url).href);
  const style = { fontFamily: 'DejaVu Sans', fontSize: 56, fill: 0xffd040 };
  app.stage.addChild(new PIXI.Sprite({ texture, x: 176, y: 30, scale: 2 }));
  app.stage.addChild(new PIXI.Text({ text: 'Fragile', style, x: 140, y: 200 }));

  await new Promise((resolve) => app.ticker.addOnce(resolve));
  app.stop();
  return app.renderer.gl;
}
