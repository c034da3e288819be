// FontFace and the set of fonts, for text on 2D canvases.
'use strict';

const { Buffer } = require('node:buffer');
const { load, resolve } = require('./addresses.js');
const { domError } = require('./define.js');
const { peer } = require('./peers.js');

/** @param {any} scope */
function defineFontFace(scope) {
  return class FontFace {
    status = 'unloaded';
    #source;

    /** @type {Promise<FontFace> | undefined} */
    #loaded;

    /**
     * @param {string} family
     * @param {any} source CSS's `url(...)`, or the file's bytes
     * @param {FontFaceDescriptors} [descriptors]
     */
    constructor(family, source, descriptors = undefined) {
      Object.assign(this, { style: 'normal', weight: 'normal' }, descriptors);
      this.family = family;
      this.#source = source;
      if (typeof source !== 'string') this.load().catch(() => {}); // `loaded` tells
    }

    get loaded() {
      return this.load();
    }

    load() {
      return (this.#loaded ??= this.#register());
    }

    async #readBytes() {
      const source = this.#source;
      if (typeof source !== 'string') {
        return new Uint8Array(source.buffer ?? source, source.byteOffset, source.byteLength);
      }
      const [, , address] = /url\(\s*(['"]?)(.*?)\1\s*\)/.exec(source) ?? [];
      return (await load(scope, resolve(scope, address))).bytes;
    }

    async #register() {
      this.status = 'loading';
      const bytes = await this.#readBytes().catch(() => null);
      const name = this.family.replace(/^['"]|['"]$/g, '');
      const isFont = bytes?.length && peer('canvas').GlobalFonts.register(Buffer.from(bytes), name);

      this.status = isFont ? 'loaded' : 'error';
      if (!isFont) throw domError('NetworkError', `The font ${name} cannot be loaded.`);
      return this;
    }
  };
}

/** A face can be used once it has loaded, whether or not it is in here. */
class FontFaceSet extends Set {
  get ready() {
    const started = [...this].filter(({ status }) => status === 'loading');
    return Promise.allSettled(started.map(({ loaded }) => loaded)).then(() => this);
  }

  /** @param {string} font as in CSS */
  load(font) {
    return Promise.all(this.#facesOf(font).map((face) => face.load()));
  }

  /** @param {string} font */
  check(font) {
    return this.#facesOf(font).every(({ status }) => status === 'loaded');
  }

  /** @param {string} font */
  #facesOf(font) {
    return [...this].filter(({ family }) => font.includes(family));
  }
}

module.exports = { FontFaceSet, defineFontFace };
