// The sizes of elements, which libraries draw by, and the observers of them. There is no true
// layout: every box lies at the origin, with no margin, border or padding.
'use strict';

const { defineMembers, defineValues } = require('./define.js');
const { windowOf } = require('./elements.js');
const { finishers } = require('./frames.js');
const { nextTask, report } = require('./tasks.js');

/** @typedef {'width' | 'height'} Side */

const OF_THE_DOM = Symbol('the computed style without sizes');
const EDGE =
  /^((margin|padding)-?(left|right|top|bottom)|border-?(left|right|top|bottom)-?width)$/i;

/** @type {(element: any, property: string) => string} */
function styleOf(element, property) {
  const inline = element.style?.[property];
  if (inline || !element.ownerDocument.styleSheets?.length) return inline ?? '';
  const computed = windowOf(element).getComputedStyle(element);
  return (computed[OF_THE_DOM] ?? computed)[property] ?? '';
}

/** @type {(element: any, side: Side) => number} */
function sideOfParent(element, side) {
  if (element.parentElement) return sideOf(element.parentElement, side);
  return windowOf(element)[side === 'width' ? 'innerWidth' : 'innerHeight'];
}

/** @type {(element: any, side: Side) => number | undefined} */
function styledSide(element, side) {
  const [, amount, unit] = /^([\d.]+)(px|%|[dsl]?v[wh]|r?em)?$/.exec(styleOf(element, side)) ?? [];
  if (amount === undefined) return undefined;

  const { innerWidth, innerHeight } = windowOf(element);
  if (unit === '%') return (+amount * sideOfParent(element, side)) / 100;
  if (unit?.includes('v')) return (+amount * (unit.endsWith('w') ? innerWidth : innerHeight)) / 100;
  return unit?.endsWith('em') ? 16 * +amount : +amount;
}

/**
 * Without a style, a canvas or an image has its own size, and any other element fills its parent.
 * @type {(element: any, side: Side) => number}
 */
function sideOf(element, side) {
  const styled = styledSide(element, side);
  if (styled !== undefined) return styled;
  if (element.localName !== 'canvas' && element.localName !== 'img')
    return sideOfParent(element, side);

  const other = side === 'width' ? 'height' : 'width';
  const scale = (styledSide(element, other) ?? element[other]) / element[other];
  return element[side] * (Number.isFinite(scale) ? scale : 1);
}

/** @param {any} element */
function boxOf(element) {
  const [width, height] = [sideOf(element, 'width'), sideOf(element, 'height')];
  return { x: 0, y: 0, left: 0, top: 0, right: width, bottom: height, width, height };
}

/**
 * A computed style with the sizes in pixels, as a browser gives them.
 * @type {(element: any, style: any) => object}
 */
function withSizes(element, style) {
  /** @type {(name: any, value: any) => unknown} */
  function resolve(name, value) {
    if (name === 'width' || name === 'height') return `${sideOf(element, name)}px`;
    return typeof name === 'string' && EDGE.test(name) && !/px$/.test(value) ? '0px' : value;
  }

  return new Proxy(style, {
    get(_, name) {
      if (name === OF_THE_DOM) return style;
      if (name === 'getPropertyValue') {
        return (/** @type {string} */ asked) => resolve(asked, style.getPropertyValue(asked));
      }
      return typeof style[name] === 'function'
        ? style[name].bind(style)
        : resolve(name, style[name]);
    },
  });
}

/** @typedef {(entries: object[], observer: Observer) => void} Callback */

/** Tells of each target once, and again after any frame in which its size has changed. */
class Observer {
  /** @type {Map<any, string>} With the size that was last told. */
  #targets = new Map();
  #callback;

  #check = () => {
    const changed = [...this.#targets].filter(([target, told]) => {
      const { width, height } = boxOf(target);
      return this.#targets.set(target, this.summarize(width, height)).get(target) !== told;
    });
    if (changed.length > 0)
      this.#callback(
        changed.map(([target]) => entryOf(target)),
        this,
      );
    return false;
  };

  /** @param {Callback} callback */
  constructor(callback) {
    this.#callback = callback;
  }

  /** @type {(width: number, height: number) => string} */
  summarize(width, height) {
    return `${width} ${height}`;
  }

  /** @param {object} target */
  observe(target) {
    this.#targets.set(target, '');
    finishers.add(this.#check);
    nextTask().then(this.#check).catch(report);
  }

  /** @param {object} target */
  unobserve(target) {
    this.#targets.delete(target);
    if (this.#targets.size === 0) finishers.delete(this.#check);
  }

  disconnect() {
    for (const target of [...this.#targets.keys()]) this.unobserve(target);
  }
}

/**
 * The members that both kinds of observer give.
 * @param {any} target
 */
function entryOf(target) {
  const box = boxOf(target);
  const size = [{ inlineSize: box.width, blockSize: box.height }];
  const { devicePixelRatio: ratio } = windowOf(target);
  const pixels = {
    inlineSize: Math.round(box.width * ratio),
    blockSize: Math.round(box.height * ratio),
  };
  return {
    target,
    contentRect: box,
    borderBoxSize: size,
    contentBoxSize: size,
    devicePixelContentBoxSize: [pixels],
    boundingClientRect: box,
    intersectionRect: box,
    intersectionRatio: 1,
    isIntersecting: true,
  };
}

class ResizeObserver extends Observer {}

/** Everything is in view, always. */
class IntersectionObserver extends Observer {
  summarize() {
    return 'in view';
  }

  takeRecords() {
    return [];
  }
}

/** @param {any} window */
function equipLayout(window) {
  const { prototype } = window.HTMLElement;
  for (const [name, side] of /** @type {const} */ ([
    ['Width', 'width'],
    ['Height', 'height'],
  ])) {
    for (const kind of ['client', 'offset']) {
      defineMembers(prototype, {
        get [kind + name]() {
          return Math.round(sideOf(this, side));
        },
      });
    }
  }

  defineMembers(prototype, {
    getBoundingClientRect() {
      return boxOf(this);
    },
    getClientRects() {
      return [boxOf(this)];
    },
  });

  const compute = window.getComputedStyle.bind(window);
  defineValues(window, {
    IntersectionObserver,
    ResizeObserver,
    getComputedStyle: (/** @type {object} */ element) => withSizes(element, compute(element)),
  });
}

module.exports = { equipLayout };
