// What a DOM's elements lack: the contexts of a canvas, and the pixels of an image.
'use strict';

const { tooFew } = require('../lib/conversions.js');
const { createField } = require('../lib/fields.js');
const { PICTURE, blankPicture, noPicture } = require('../lib/images.js');
const { load, resolve } = require('./addresses.js');
const { decode } = require('./decoding.js');
const { defineMembers, domError } = require('./define.js');
const { scaled } = require('./drawing.js');
const { checkOrigin, isOtherOrigin, setTainted } = require('./origins.js');
const { defineSourceMembers, surfaceOf } = require('./surface.js');
const { nextTask, report } = require('./tasks.js');

/** @import { Field } from '../lib/fields.js' */
/** @import { Picture, Unpacking } from '../lib/images.js' */
/** @import { Decoded } from './decoding.js' */

const NO_VIDEO = 'webgles decodes no video. Decode each frame, and upload its pixels.';

/** @type {(element: any) => any} */
const windowOf = (element) => element.ownerDocument.defaultView ?? globalThis;

/** @type {(element: Element, name: string) => number | undefined} */
function sizeAttribute(element, name) {
  const size = parseInt(element.getAttribute(name) ?? '', 10);
  return size >= 0 && size < 2 ** 31 ? size : undefined;
}

/**
 * Calls back after each change of an attribute through the element's methods.
 * @type {(prototype: any, onChange: (element: any, name: string) => void) => void}
 */
function watchAttributes(prototype, onChange) {
  for (const method of ['setAttribute', 'removeAttribute']) {
    const inherited = Object.getPrototypeOf(prototype)[method];
    defineMembers(prototype, {
      /** @param {unknown[]} values */
      [method](...values) {
        inherited.apply(this, values);
        onChange(this, `${values[0]}`.toLowerCase());
      },
    });
  }
}

/** @type {(of: object, name: string, find: (element: any) => number, wrong: number) => void} */
function defineSide(prototype, name, findDefault, ifNegative) {
  defineMembers(prototype, {
    get [name]() {
      return sizeAttribute(this, name) ?? findDefault(this);
    },
    set [name](/** @type {any} */ value) {
      this.setAttribute(name, `${(value | 0) < 0 ? ifNegative : value | 0}`);
    },
  });
}

// --- Canvases ---

/** @param {object} prototype */
function equipCanvas(prototype) {
  defineSourceMembers(prototype);
  defineSide(prototype, 'width', () => 300, 300);
  defineSide(prototype, 'height', () => 150, 150);
  watchAttributes(prototype, (canvas, name) => {
    if (name === 'width' || name === 'height') surfaceOf(canvas).resize();
  });

  defineMembers(prototype, {
    /** @type {(type: string, attributes?: unknown) => object | null} */
    getContext(type, attributes = undefined) {
      if (arguments.length < 1) throw tooFew('getContext', 1, 0);
      return surfaceOf(this).getContext(`${type}`, attributes);
    },

    toDataURL(type = 'image/png', quality = undefined) {
      checkOrigin(this, 'toDataURL');
      return surfaceOf(this).toDataUrl(type, quality);
    },

    /** @type {(callback: (blob: unknown) => void, type?: string, quality?: number) => void} */
    toBlob(callback, type = 'image/png', quality = undefined) {
      if (typeof callback !== 'function')
        throw new TypeError('toBlob: argument 1 is not a function.');
      checkOrigin(this, 'toBlob');
      Promise.all([surfaceOf(this).toBlob(type, quality), nextTask()])
        .then(([blob]) => callback(blob))
        .catch(report);
    },

    transferControlToOffscreen() {
      const surface = surfaceOf(this);
      if (surface.kind) throw domError('InvalidStateError', 'The canvas is already in use.');

      const offscreen = new (windowOf(this).OffscreenCanvas)(this.width, this.height);
      const controller = Object.assign(surfaceOf(offscreen), { placeholder: this });
      Object.assign(surface, { kind: 'placeholder', borrowed: () => controller.lastPicture() });
      return offscreen;
    },
  });
}

// --- Images ---

/**
 * @typedef {object} Loading
 * @property {string} address
 * @property {boolean} isComplete
 * @property {Decoded} [decoded]
 * @property {Promise<string>} [failure] empty after a success
 */

/** @type {Field<Loading>} */
const loadings = createField();

/** @type {(image: any, loading: Loading) => Promise<string>} */
async function loadImage(image, loading) {
  const window = windowOf(image);
  let failure = '';
  let isForeign = false;
  try {
    const url = resolve(window, loading.address);
    loading.decoded = await decode((await load(window, url)).bytes);
    isForeign = isOtherOrigin(window, url) && typeof image.crossOrigin !== 'string';
  } catch (error) {
    failure = /** @type {Error} */ (error).message;
  }

  await nextTask();
  if (loadings.get(image) !== loading) return 'Its src has changed.';
  loading.isComplete = true;
  setTainted(image, isForeign);

  // A browser keeps the reason to itself, which leaves a script's author guessing.
  const event = new window.Event(failure ? 'error' : 'load');
  image.dispatchEvent(failure ? Object.assign(event, { message: failure }) : event);
  return failure;
}

/** @param {any} image */
function startLoading(image) {
  const address = image.getAttribute('src');

  /** @type {Loading} */
  const loading = { address, isComplete: address === null };
  loadings.set(image, loading);
  setTainted(image, false);
  if (address !== null) loading.failure = loadImage(image, loading);
}

/**
 * An image from markup has a src that no method has set.
 * @type {(image: any) => Loading}
 */
function loadingOf(image) {
  if (loadings.get(image)?.address !== image.getAttribute('src')) startLoading(image);
  return /** @type {Loading} */ (loadings.get(image));
}

/** @type {(image: any) => Decoded | undefined} */
function decodedOf(image) {
  const { isComplete, decoded } = loadingOf(image);
  return isComplete ? decoded : undefined;
}

/** @type {(image: any, side: 'width' | 'height', other: 'width' | 'height') => number} */
function naturalSide(image, side, other) {
  const decoded = decodedOf(image);
  if (!decoded) return 0;

  // An SVG that states no size still has proportions.
  const picture = decoded.converted;
  const otherSide = sizeAttribute(image, other) ?? (decoded.hasSize ? picture[other] : 0);
  return Math.round((picture[side] * otherSide) / picture[other]);
}

/** @type {(image: any, decoded: Decoded, unpacking: Unpacking) => Picture} */
function pictureToUpload(image, decoded, { convertsColors, colorSpace }) {
  if (!decoded.isVector) {
    if (!convertsColors) return decoded.unconverted;
    return colorSpace === 'srgb' ? decoded.converted : decoded.widest;
  }

  // WebGL, "Texture Upload Width and Height".
  const { width, height } = image;
  return width && height ? scaled(decoded.converted, width, height) : blankPicture(width, height);
}

/** @param {object} prototype */
function equipImage(prototype) {
  defineSide(prototype, 'width', (image) => naturalSide(image, 'width', 'height'), 0);
  defineSide(prototype, 'height', (image) => naturalSide(image, 'height', 'width'), 0);
  watchAttributes(prototype, (image, name) => name === 'src' && startLoading(image));

  defineMembers(prototype, {
    get src() {
      const address = this.getAttribute('src') ?? '';
      try {
        return address && resolve(windowOf(this), address).href;
      } catch {
        return address;
      }
    },
    set src(address) {
      this.setAttribute('src', address);
    },
    get currentSrc() {
      return this.src;
    },
    get complete() {
      return loadingOf(this).isComplete;
    },
    get naturalWidth() {
      return decodedOf(this)?.converted.width ?? 0;
    },
    get naturalHeight() {
      return decodedOf(this)?.converted.height ?? 0;
    },

    async decode() {
      const failure = await (loadingOf(this).failure ?? 'It has no src.');
      if (failure) throw domError('EncodingError', `The image cannot be decoded. ${failure}`);
    },

    /** @param {Unpacking} [unpacking] */
    [PICTURE](unpacking) {
      const decoded = decodedOf(this);
      if (!decoded)
        return noPicture('the image has not loaded. Wait for its load event.', unpacking);
      return unpacking ? pictureToUpload(this, decoded, unpacking) : decoded.converted;
    },
  });
}

/** @param {any} window */
function equipElements(window) {
  const { document } = window;

  // A test runner may hand over other classes than the elements have.
  /** @type {(name: string) => object} */
  const prototypeOf = (name) => Object.getPrototypeOf(document.createElement(name));
  equipCanvas(prototypeOf('canvas'));
  equipImage(prototypeOf('img'));
  defineMembers(prototypeOf('video'), {
    /** @param {Unpacking} [unpacking] */
    [PICTURE](unpacking) {
      if (!unpacking) throw new TypeError(NO_VIDEO);
      return noPicture(NO_VIDEO, unpacking);
    },
  });

  const loadMarkup = () => [...document.getElementsByTagName('img')].forEach(loadingOf);
  new window.MutationObserver(loadMarkup).observe(document, { childList: true, subtree: true });
  loadMarkup();
}

module.exports = { equipElements, windowOf };
