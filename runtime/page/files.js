// Addresses, and fetching what they name: local files and data. There is no network.
'use strict';

const native = require('./native.js');

const PAGE_ADDRESS = `file://${native.script}`;

/** @type {(text: string) => string} */
const unescaped = (text) => text.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);

/** @type {(path: string) => string} */
function withoutDots(path) {
  const kept = [];
  const parts = path.split('/').slice(1);
  for (const part of parts) {
    if (part === '..') kept.pop();
    else if (part !== '.') kept.push(part);
  }
  if (/^\.\.?$/.test(parts.at(-1) ?? '')) kept.push('');
  return `/${kept.join('/')}`;
}

/** It resolves the addresses of files, and keeps any other as it is. */
class URL {
  /**
   * @param {unknown} address
   * @param {unknown} [base]
   */
  constructor(address, base = undefined) {
    const [, scheme, rest] = /** @type {string[]} */ (
      /^([a-z][\w+.-]*:)?(.*)$/is.exec(`${address}`)
    );
    if (!scheme && base === undefined) throw new TypeError(`Invalid URL: ${address}`);

    const from = scheme ? undefined : new URL(base);
    const [, path, search = '', hash = ''] = /** @type {string[]} */ (
      /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(rest)
    );

    /** @type {string} */
    this.protocol = from?.protocol ?? scheme.toLowerCase();

    /** @type {string} */
    this.pathname = path;
    if (this.protocol === 'file:') {
      const folder = path.startsWith('/') ? '' : (from?.pathname.replace(/[^/]*$/, '') ?? '/');
      this.pathname = withoutDots(folder + path.replace(/^\/\//, ''));
    }
    this.search = search;
    this.hash = hash;
  }

  get href() {
    const slashes = this.protocol === 'file:' ? '//' : '';
    return this.protocol + slashes + this.pathname + this.search + this.hash;
  }

  toString() {
    return this.href;
  }
}

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** @type {(text: string) => ArrayBuffer} */
function fromBase64(text) {
  const digits = text.replace(/[^A-Za-z\d+/]/g, '');
  const bytes = new Uint8Array((digits.length * 3) >> 2);
  for (let at = 0, bits = 0; at < digits.length; at++) {
    bits = (bits << 6) | BASE_64.indexOf(digits[at]);
    if (at % 4) bytes[(at * 3) >> 2] = bits >> (6 - 2 * (at % 4));
  }
  return bytes.buffer;
}

/**
 * Null if there is no such file.
 * @type {(address: unknown) => ArrayBuffer | null}
 */
function load(address) {
  const { protocol, pathname, href } = new URL(address, PAGE_ADDRESS);
  if (protocol === 'file:') return native.readBytes(unescaped(pathname));
  if (protocol !== 'data:') throw new TypeError(`Only local files can be loaded, and not ${href}.`);

  const [type, ...parts] = href.split(',');
  const content = unescaped(parts.join());
  return type.endsWith(';base64') ? fromBase64(content) : native.encodeText(content);
}

class TextDecoder {
  /** @type {(data?: ArrayBuffer | ArrayBufferView) => string} */
  decode(data = new ArrayBuffer(0)) {
    const bytes = ArrayBuffer.isView(data)
      ? data.buffer.slice(data.byteOffset, data.byteOffset + data.byteLength)
      : data;
    return native.decodeText(/** @type {ArrayBuffer} */ (bytes)).replace(/^\ufeff/, '');
  }
}

class TextEncoder {
  encode(text = '') {
    return new Uint8Array(native.encodeText(`${text}`.toWellFormed()));
  }
}

/** A local file needs none, but loaders build them. */
class Headers extends Map {
  constructor(fields = {}) {
    super(Object.entries(fields));
  }
}

class Request {
  /** @param {unknown} address */
  constructor(address) {
    this.url = new URL(address, PAGE_ADDRESS).href;
  }
}

/** A file is read at once, so there is never a load to stop. */
class AbortController {
  signal = Object.assign(new EventTarget(), { aborted: false });

  abort() {
    this.signal.aborted = true;
    this.signal.dispatchEvent(new Event('abort'));
  }
}

class Response {
  #bytes;
  headers = new Headers();

  /**
   * @param {string} url
   * @param {ArrayBuffer | null} bytes
   */
  constructor(url, bytes) {
    this.#bytes = bytes ?? new ArrayBuffer(0);
    this.url = url;
    this.ok = bytes !== null;
    this.status = this.ok ? 200 : 404;
    this.statusText = this.ok ? 'OK' : 'Not Found';
  }

  async arrayBuffer() {
    return this.#bytes;
  }

  async text() {
    return new TextDecoder().decode(this.#bytes);
  }

  async json() {
    return JSON.parse(await this.text());
  }
}

/** @param {unknown} wanted */
async function fetch(wanted) {
  const { url } = wanted instanceof Request ? wanted : new Request(wanted);
  return new Response(url, load(url));
}

const globals = {
  AbortController,
  AbortSignal: EventTarget,
  Headers,
  Request,
  TextDecoder,
  TextEncoder,
  URL,
  fetch,
  location: new URL(PAGE_ADDRESS),
};

module.exports = { globals, load };
