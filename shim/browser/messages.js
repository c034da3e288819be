// Messages between threads. Node clones all but the images and canvases, which go as plain objects.
'use strict';

const threads = require('node:worker_threads');
const { ImageData, createBitmap, pictureOfBitmap } = require('./bitmaps.js');
const { defineMembers, domError } = require('./define.js');
const { isTainted } = require('./origins.js');
const { surfaceOf } = require('./surface.js');
const { setImmediate } = require('./tasks.js');

/** @import { Picture } from '../lib/images.js' */

const STAND_IN = 'webgles.standIn';

/** @type {(value: any) => string} */
const kindOf = (value) => Object.prototype.toString.call(value).slice('[object '.length, -1);

/**
 * A copy in which `replace` has had its say on each object. Parts that it leaves alone are shared.
 * @type {(value: any, replace: (object: any) => unknown, seen?: Map<object, unknown>) => any}
 */
function mapObjects(value, replace, seen = new Map()) {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (seen.has(value)) return seen.get(value);

  const replaced = replace(value);
  seen.set(value, replaced ?? value);
  if (replaced || !/^(Array|Object)$/.test(kindOf(value))) return replaced ?? value;

  let result = value;
  for (const key of Object.keys(value)) {
    const part = mapObjects(value[key], replace, seen);
    if (Object.is(part, value[key])) continue;
    if (result === value) result = Array.isArray(value) ? [...value] : { ...value };
    result[key] = part;
  }
  seen.set(value, result);
  return result;
}

/** The far end of each canvas that controls an element of another thread. */
class Placeholders {
  /** @type {any[]} Canvases that were sent away. Their elements show what comes back. */
  #sent = [];

  /** @type {Map<number, object>} */
  #received = new Map();

  /** @type {(canvas: object) => number} */
  send(canvas) {
    return surfaceOf(canvas).placeholder ? this.#sent.push(canvas) : 0;
  }

  /** @type {(number: number, canvas: object) => void} */
  receive(number, canvas) {
    if (!number) return;
    surfaceOf(canvas).placeholder = { isConnected: true };
    this.#received.set(number, canvas);
  }

  /** @returns {[number, Picture][]} */
  takePictures() {
    return [...this.#received].map(([number, canvas]) => [number, surfaceOf(canvas).lastPicture()]);
  }

  /** @param {[number, Picture][]} pictures */
  show(pictures) {
    for (const [number, picture] of pictures)
      surfaceOf(this.#sent[number - 1]).borrowed = () => picture;
  }
}

/** @type {(object: any, transfers: unknown[], placeholders: Placeholders) => object | undefined} */
function toStandIn(object, transfers, placeholders) {
  const kind = kindOf(object);
  if (!/^(ImageData|ImageBitmap|OffscreenCanvas)$/.test(kind)) return undefined;

  const { data, width, height, colorSpace } = object;
  if (kind === 'ImageData') return { [STAND_IN]: kind, data, width, height, colorSpace };
  if (kind === 'ImageBitmap') {
    const picture = pictureOfBitmap(object);
    if (!picture) throw domError('DataCloneError', 'The ImageBitmap is closed.');
    if (isTainted(object)) throw domError('DataCloneError', 'The bitmap is of another origin.');
    return { [STAND_IN]: kind, picture };
  }

  if (!transfers.includes(object) || surfaceOf(object).kind) {
    throw domError('DataCloneError', 'An OffscreenCanvas must be transferred, with no context.');
  }
  return { [STAND_IN]: kind, width, height, number: placeholders.send(object) };
}

/**
 * The arguments for Node's postMessage.
 * @type {(message: unknown, options: any, placeholders: Placeholders) => [object, any[]]}
 */
function pack(message, options, placeholders) {
  const transfers = [...(options?.[Symbol.iterator] ? options : (options?.transfer ?? []))];
  const data = mapObjects(message, (object) => toStandIn(object, transfers, placeholders));
  for (const each of transfers) if (kindOf(each) === 'ImageBitmap') each.close();

  const ports = transfers.filter((each) => each instanceof threads.MessagePort);
  const native = transfers.filter((each) => !/^(ImageBitmap|OffscreenCanvas)$/.test(kindOf(each)));
  return [{ data, ports, pictures: placeholders.takePictures() }, native];
}

/** @type {(scope: any, packed: any, placeholders: Placeholders) => Event} */
function unpack(scope, { data: packed, ports, pictures }, placeholders) {
  placeholders.show(pictures);
  const data = mapObjects(packed, ({ [STAND_IN]: kind, ...parts }) => {
    if (kind === 'ImageData') return new ImageData(parts.data, parts.width, parts.height, parts);
    if (kind === 'ImageBitmap') return createBitmap(parts.picture);
    if (kind !== 'OffscreenCanvas') return undefined;

    const canvas = new scope.OffscreenCanvas(parts.width, parts.height);
    placeholders.receive(parts.number, canvas);
    return canvas;
  });
  return Object.defineProperties(new scope.MessageEvent('message'), {
    data: { value: data, enumerable: true },
    ports: { value: ports, enumerable: true },
  });
}

/** Node's, but a port that only listens does not keep a finished script alive. */
class MessageChannel extends threads.MessageChannel {
  constructor() {
    super();
    for (const port of [this.port1, this.port2]) {
      const { postMessage, unref } = port;
      defineMembers(port, {
        ref: () => unref.call(port),

        /** @param {[unknown]} values */
        postMessage(...values) {
          postMessage.apply(port, values);
          setImmediate(() => setImmediate(() => {})); // a turn of the loop, in which it arrives
        },
      });
    }
  }
}

module.exports = { MessageChannel, Placeholders, pack, unpack };
