// The document: a tree of elements with no layout, of which canvases and images do something.
'use strict';

const { load } = require('./files.js');
const native = require('./native.js');
const { queueTask } = require('./tasks.js');

/** The window's, in pixels. */
const viewport = { width: native.width, height: native.height };

class HTMLElement extends EventTarget {
  /** @type {HTMLElement | null} */
  parentNode = null;

  /** @type {HTMLElement[]} */
  children = [];

  /** @type {Record<string, string>} */
  style = {};
  id = '';

  /** @param {string} name */
  constructor(name) {
    super();
    this.tagName = name.toUpperCase();
  }

  get ownerDocument() {
    return document;
  }

  getRootNode() {
    return document;
  }

  get clientWidth() {
    return viewport.width;
  }

  get clientHeight() {
    return viewport.height;
  }

  getBoundingClientRect() {
    const { clientWidth: width, clientHeight: height } = this;
    return { x: 0, y: 0, left: 0, top: 0, right: width, bottom: height, width, height };
  }

  /** @type {(name: string, value: unknown) => void} */
  setAttribute(name, value) {
    if (name !== 'style') Reflect.set(this, name, `${value}`);
  }

  /** @type {(child: HTMLElement) => HTMLElement} */
  appendChild(child) {
    child.remove();
    child.parentNode = this;
    this.children.push(child);
    return child;
  }

  /** @param {HTMLElement[]} children */
  append(...children) {
    for (const child of children) this.appendChild(child);
  }

  /** @param {HTMLElement} child */
  removeChild(child) {
    child.remove();
    return child;
  }

  remove() {
    this.parentNode?.children.splice(this.parentNode.children.indexOf(this), 1);
    this.parentNode = null;
  }

  /**
   * It knows a tag's name, `#id`, and the two together.
   * @type {(selector: string) => HTMLElement[]}
   */
  querySelectorAll(selector) {
    const [name, id] = selector.trim().split('#');
    return this.children.flatMap((child) => {
      const suits = (!name || child.tagName === name.toUpperCase()) && (!id || child.id === id);
      return [...(suits ? [child] : []), ...child.querySelectorAll(selector)];
    });
  }

  /** @param {string} selector */
  querySelector(selector) {
    return this.querySelectorAll(selector)[0] ?? null;
  }

  // The canvas that is shown gets all input anyway.
  setPointerCapture() {}
  releasePointerCapture() {}
  focus() {}
}

// --- Canvases ---

/** @type {(element: object | undefined) => object | undefined} */
let contextOf;

/** @type {WeakRef<HTMLCanvasElement>[]} Those with a context, oldest first. */
let drawn = [];

/** @type {(value: any, fallback: number) => number} */
const toSize = (value, fallback) => ((value | 0) < 0 ? fallback : value | 0);

class HTMLCanvasElement extends HTMLElement {
  #width = 300;
  #height = 150;

  /** @type {object | undefined} */
  #context;

  static {
    contextOf = (element) => (element && #context in element ? element.#context : undefined);
  }

  constructor() {
    super('canvas');
  }

  get width() {
    return this.#width;
  }

  set width(value) {
    this.#resize(toSize(value, 300), this.#height);
  }

  get height() {
    return this.#height;
  }

  set height(value) {
    this.#resize(this.#width, toSize(value, 150));
  }

  /** The page's own canvas fills the window, as if its style said so. */
  get clientWidth() {
    return this === firstCanvas ? viewport.width : this.#width;
  }

  get clientHeight() {
    return this === firstCanvas ? viewport.height : this.#height;
  }

  /** Until it has a context, it is a blank texture source. */
  get data() {
    return new Uint8Array(4 * this.#width * this.#height);
  }

  /** @type {(type: string, attributes?: unknown) => object | null} */
  getContext(type, attributes = undefined) {
    const gl = native.getContext(this, type, attributes);
    if (gl && !this.#context) {
      this.#context = gl;
      drawn.push(new WeakRef(this));
    }
    return gl;
  }

  /** @type {(width: number, height: number) => void} */
  #resize(width, height) {
    this.#width = width;
    this.#height = height;
    if (this.#context) native.resize(this.#context, width, height);
  }
}

/**
 * The document's last canvas that has a context, or else the oldest that has one.
 * @returns {HTMLElement}
 */
function shownCanvas() {
  const placed = document.querySelectorAll('canvas').findLast(contextOf);
  return placed ?? drawn.map((canvas) => canvas.deref()).find(Boolean) ?? firstCanvas;
}

const shownContext = () => contextOf(shownCanvas());

function presentAll() {
  drawn = drawn.filter((reference) => {
    const gl = contextOf(reference.deref());
    if (gl) native.present(gl);
    return gl;
  });
}

// --- Images ---

class HTMLImageElement extends HTMLElement {
  width = 0;
  height = 0;
  naturalWidth = 0;
  naturalHeight = 0;
  complete = true;

  /** The binding takes any object with a size and RGBA bytes as a texture source. */
  data = new Uint8Array(0);

  #source = '';

  /** @type {Promise<boolean>} */
  #decoded = Promise.resolve(false);

  constructor() {
    super('img');
  }

  get src() {
    return this.#source;
  }

  set src(address) {
    this.#source = `${address}`;
    this.complete = false;

    /** @type {Promise<boolean>} */
    const decoded = new Promise((resolve) => {
      queueTask(() => resolve(this.#decoded === decoded && this.#load()));
    });
    this.#decoded = decoded;
  }

  async decode() {
    if (!(await this.#decoded)) throw new Error(`${this.#source} is no PNG that can be read.`);
  }

  #load() {
    const isLocal = !/^(?!file:|data:)[a-z][\w+.-]*:/i.test(this.#source);
    const bytes = isLocal ? load(this.#source) : null;
    const image = bytes?.byteLength ? native.decodeImage(bytes) : null;

    this.width = this.naturalWidth = image?.width ?? 0;
    this.height = this.naturalHeight = image?.height ?? 0;
    this.data = new Uint8Array(image?.pixels ?? new ArrayBuffer(0));
    this.complete = true;
    this.dispatchEvent(new Event(image ? 'load' : 'error'));
    return Boolean(image);
  }
}

// --- The document ---

class Document extends HTMLElement {
  readyState = 'loading';
  documentElement = this.appendChild(new HTMLElement('html'));
  head = this.documentElement.appendChild(new HTMLElement('head'));
  body = this.documentElement.appendChild(new HTMLElement('body'));

  /** @type {(name: string) => HTMLElement} */
  createElement(name) {
    if (/^canvas$/i.test(name)) return new HTMLCanvasElement();
    return /^img$/i.test(name) ? new HTMLImageElement() : new HTMLElement(name);
  }

  /** @type {(namespace: string, name: string) => HTMLElement} */
  createElementNS(namespace, name) {
    return this.createElement(name);
  }

  /** @param {string} id */
  getElementById(id) {
    return this.querySelector(`#${id}`);
  }
}

/** @type {Document} */
const document = new Document('#document');

/** @type {HTMLCanvasElement} */
const firstCanvas = Object.assign(new HTMLCanvasElement(), viewport, { id: 'canvas' });
document.body.appendChild(firstCanvas);

const globals = {
  HTMLCanvasElement,
  HTMLElement,
  HTMLImageElement,
  Image: HTMLImageElement,
  document,
};

module.exports = { globals, presentAll, shownCanvas, shownContext, viewport };
