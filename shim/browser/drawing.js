// The 2D context: that of @napi-rs/canvas, taught to take this package's images and canvases.
'use strict';

const { straightPixels } = require('../lib/alpha.js');
const { inColorSpace } = require('../lib/colors.js');
const { PICTURE, blankPicture, toPicture } = require('../lib/images.js');
const { ImageData } = require('./bitmaps.js');
const { MOST_PIXELS } = require('./decoding.js');
const { defineMembers, defineValues } = require('./define.js');
const { checkOrigin, passTaint } = require('./origins.js');
const { peer } = require('./peers.js');

/** @import { Canvas } from '@napi-rs/canvas' */
/** @import { Picture } from '../lib/images.js' */

/** The member of a source that gives its 2D canvas, if it is one. */
const SKIA_CANVAS = Symbol('2D canvas');

/** @type {WeakMap<object, Canvas>} By an image's pixels, which never change. */
const copies = new WeakMap();

/**
 * A 2D canvas holds sRGB.
 * @type {(picture: Picture) => any}
 */
function toSkiaData({ data: given, width, height, premultiplied, colorSpace }) {
  const data = straightPixels(
    inColorSpace({ data: given, width, height, premultiplied, colorSpace }),
  );
  const clamped = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
  return new (peer('canvas').ImageData)(clamped, width, height);
}

/** @type {(picture: Picture) => Canvas} */
function toSkiaCanvas(picture) {
  const canvas = peer('canvas').createCanvas(picture.width, picture.height);
  canvas.getContext('2d').putImageData(toSkiaData(picture), 0, 0);
  return canvas;
}

/** @type {(picture: Picture, width: number, height: number) => Picture} */
function scaled(picture, width, height) {
  if (width === picture.width && height === picture.height) return picture;
  if (width * height === 0 || width * height > MOST_PIXELS) return blankPicture(0, 0);

  const canvas = peer('canvas').createCanvas(width, height);
  canvas.getContext('2d').drawImage(toSkiaCanvas(picture), 0, 0, width, height);
  return { data: canvas.data(), width, height, premultiplied: true };
}

/**
 * Null for an image that has not loaded, which draws nothing.
 * @type {(source: any, call: string) => any}
 */
function toDrawable(source, call) {
  if (!source?.[PICTURE]) return source;
  if (source[SKIA_CANVAS]) return source[SKIA_CANVAS];

  const picture = toPicture(source, call, 1);
  if (picture.width <= 0 || picture.height <= 0) return null;
  if (!copies.has(picture.data)) copies.set(picture.data, toSkiaCanvas(picture));
  return copies.get(picture.data);
}

/** @type {(image: any, settings?: ImageDataSettings) => ImageData} */
function fromSkiaData({ data: read, width, height }, settings) {
  const wanted = settings?.colorSpace === 'display-p3' ? 'display-p3' : 'srgb';
  const { data } = inColorSpace({ data: read, width, height }, wanted);
  const own = data instanceof Uint8ClampedArray ? data : new Uint8ClampedArray(data);
  return new ImageData(own, width, height, settings);
}

/** @type {(skia: Canvas, canvas: object, attributes: any) => object} */
function createContext2D(skia, canvas, attributes) {
  const context = skia.getContext('2d', { alpha: Boolean(attributes?.alpha ?? true) });
  const native = Object.getPrototypeOf(context);

  defineValues(context, { canvas });
  defineMembers(context, {
    /** @type {(source: unknown, ...place: number[]) => void} */
    drawImage(source, ...place) {
      const drawable = toDrawable(source, 'drawImage');
      passTaint(source, canvas);
      if (drawable !== null) native.drawImage.call(this, drawable, ...place);
    },

    /** @type {(source: unknown, repetition: unknown) => unknown} */
    createPattern(source, repetition) {
      const drawable = toDrawable(source, 'createPattern');
      passTaint(source, canvas);
      return drawable && native.createPattern.call(this, drawable, repetition);
    },

    /** @type {(image: ImageData, ...place: number[]) => void} */
    putImageData(image, ...place) {
      native.putImageData.call(this, toSkiaData(image), ...place);
    },

    /** @param {any[]} values an area, and then settings */
    getImageData(...values) {
      checkOrigin(canvas, 'getImageData');
      return fromSkiaData(native.getImageData.call(this, ...values.slice(0, 4)), values[4]);
    },

    /** @type {(width: any, height?: number, settings?: ImageDataSettings) => ImageData} */
    createImageData(width, height = 0, settings = undefined) {
      if (typeof width === 'object') return new ImageData(width.width, width.height, width);
      return new ImageData(Math.abs(width | 0), Math.abs(height | 0), settings);
    },
  });
  return context;
}

/** @type {(scope: any) => void} They load the package only if they are used. */
function defineDrawingClasses(scope) {
  const contextClass = () => peer('canvas').createCanvas(1, 1).getContext('2d').constructor;

  /** @type {Record<string, () => unknown>} */
  const classes = {
    CanvasRenderingContext2D: contextClass,
    OffscreenCanvasRenderingContext2D: contextClass,
  };
  for (const name of /** @type {const} */ (['DOMMatrix', 'DOMPoint', 'DOMRect', 'Path2D'])) {
    if (!(name in scope)) classes[name] = () => peer('canvas')[name];
  }

  for (const [name, find] of Object.entries(classes)) {
    defineMembers(scope, {
      get [name]() {
        return (scope[name] = find());
      },
      set [name](/** @type {unknown} */ value) {
        defineValues(scope, { [name]: value });
      },
    });
  }
}

module.exports = { SKIA_CANVAS, createContext2D, defineDrawingClasses, scaled, toSkiaCanvas };
