// Node's fetch, with relative and local addresses, and with results of this realm.
'use strict';

const { nodeGlobal } = require('../node/host.js');
const { isLocal, load, resolve } = require('./addresses.js');

const { AbortController, AbortSignal, Headers, fetch: fetchRemote } = nodeGlobal;
const { Request: NodeRequest, Response: NodeResponse } = nodeGlobal;

/** @type {(buffer: ArrayBuffer) => ArrayBuffer} */
const inThisRealm = (buffer) =>
  buffer instanceof ArrayBuffer ? buffer : new Uint8Array(new Uint8Array(buffer)).buffer;

class Response extends NodeResponse {
  /** @param {unknown} value */
  static [Symbol.hasInstance](value) {
    return value instanceof NodeResponse;
  }

  async arrayBuffer() {
    return inThisRealm(await super.arrayBuffer());
  }

  async json() {
    return JSON.parse(await this.text());
  }
}

/**
 * Node's Request takes no signal of a DOM's own.
 * @type {(signal: any) => AbortSignal | null | undefined}
 */
function toNodeSignal(signal) {
  if (!signal || signal instanceof AbortSignal) return signal;

  const controller = new AbortController();
  if (signal.aborted) controller.abort(signal.reason);
  signal.addEventListener('abort', () => controller.abort(signal.reason));
  return controller.signal;
}

/** @type {(scope: any, request: Request) => Promise<globalThis.Response>} */
async function fetchLocal(scope, { url, method, signal }) {
  signal.throwIfAborted();
  const { bytes, type } = await load(scope, new nodeGlobal.URL(url)).catch((cause) => {
    throw new TypeError(`Failed to fetch: ${cause.message}`, { cause });
  });
  signal.throwIfAborted();

  const headers = { 'content-length': `${bytes.length}`, ...(type && { 'content-type': type }) };
  const body = /** @type {BodyInit | null} */ (method === 'HEAD' ? null : bytes);
  const response = new Response(body, { headers, statusText: 'OK' });
  return Object.defineProperty(response, 'url', { value: url });
}

/** @param {any} scope */
function fetchGlobals(scope) {
  class Request extends NodeRequest {
    /**
     * @param {any} input
     * @param {RequestInit} [init]
     */
    constructor(input, init = undefined) {
      const target = input instanceof NodeRequest ? input : resolve(scope, input).href;
      super(target, init?.signal ? { ...init, signal: toNodeSignal(init.signal) } : init);
    }
  }

  /** @type {(input: unknown, init?: RequestInit) => Promise<globalThis.Response>} */
  async function fetch(input, init = undefined) {
    const request = new Request(input, init);
    if (isLocal(new nodeGlobal.URL(request.url))) return fetchLocal(scope, request);
    return Object.setPrototypeOf(await fetchRemote(request), Response.prototype);
  }

  return { Headers, Request, Response, fetch };
}

module.exports = { fetchGlobals, inThisRealm };
