// XMLHttpRequest and FileReader, on fetch and on Node's Blob.
'use strict';

const { Blob, Buffer } = require('node:buffer');
const { TextDecoder } = require('node:util');
const { nodeGlobal } = require('../node/host.js');
const { loadNow, resolve } = require('./addresses.js');
const { defineHandlers, defineValues, domError } = require('./define.js');
const { fetchGlobals, inThisRealm } = require('./fetch.js');
const { nextTask, report } = require('./tasks.js');

const { AbortController, Headers } = nodeGlobal;

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };
const PROGRESS_EVENTS = 'abort error load loadend loadstart progress timeout';

/** @typedef {{bytes: Uint8Array, headers: Headers, status: number, statusText: string}} Reply */

/** @type {(scope: any, target: EventTarget, types: string, loaded?: number) => void} */
function fire(scope, target, types, loaded = 0) {
  for (const type of types.split(' ')) {
    target.dispatchEvent(
      new scope.ProgressEvent(type, { lengthComputable: true, loaded, total: loaded }),
    );
  }
}

/** @type {(bytes: Uint8Array, headers: Headers, kind: string) => unknown} */
function decodeBody(bytes, headers, kind) {
  if (kind === 'arraybuffer') return new Uint8Array(bytes).buffer;
  if (kind === 'blob') return new Blob([bytes], { type: headers.get('content-type') ?? '' });

  const text = new TextDecoder().decode(bytes);
  try {
    return kind === 'json' ? JSON.parse(text) : text;
  } catch {
    return null;
  }
}

/** @param {any} scope */
function defineRequest(scope) {
  const { fetch } = fetchGlobals(scope);

  class XMLHttpRequest extends /** @type {typeof EventTarget} */ (scope.EventTarget) {
    readyState = STATES.UNSENT;
    status = 0;
    statusText = '';
    responseType = '';
    responseURL = '';
    responseText = '';
    timeout = 0;
    withCredentials = false;
    upload = new scope.EventTarget();

    /** @type {unknown} */
    response = null;

    #method = 'GET';
    #waits = true;
    #sent = new Headers();
    #received = new Headers();

    /** @type {AbortController | null} While a request is under way. */
    #controller = null;

    /** @type {(method: string, address: unknown, waits?: boolean) => void} */
    open(method, address, waits = true) {
      this.#controller?.abort();
      this.#controller = null;
      this.#method = method;
      this.#waits = waits;
      this.#sent = new Headers();
      this.responseURL = resolve(scope, address).href;
      this.#enter(STATES.OPENED);
    }

    /** @type {(name: string, value: string) => void} */
    setRequestHeader(name, value) {
      this.#sent.append(name, value);
    }

    /** @param {string} name */
    getResponseHeader(name) {
      return this.#received.get(name);
    }

    getAllResponseHeaders() {
      let text = '';
      this.#received.forEach((value, name) => (text += `${name}: ${value}\r\n`));
      return text;
    }

    /** Text is always read as UTF-8. */
    overrideMimeType() {}

    /** @param {BodyInit | null} body */
    send(body = null) {
      if (this.readyState !== STATES.OPENED || this.#controller) {
        throw domError('InvalidStateError', 'send: open the request first.');
      }
      if (this.#waits) this.#sendAndWait(body).catch(report);
      else this.#finish(this.#readNow());
    }

    abort() {
      if (!this.#controller) return;
      this.#controller.abort();
      this.#finish('abort');
      this.readyState = STATES.UNSENT;
    }

    /** @returns {Reply} */
    #readNow() {
      try {
        const { bytes, type } = loadNow(scope, resolve(scope, this.responseURL));
        return {
          bytes,
          headers: new Headers({ 'content-type': type }),
          status: 200,
          statusText: 'OK',
        };
      } catch (error) {
        this.readyState = STATES.DONE;
        throw domError('NetworkError', `send: ${/** @type {Error} */ (error).message}`);
      }
    }

    /** @param {BodyInit | null} given */
    async #sendAndWait(given) {
      const controller = (this.#controller = new AbortController());
      const limits = this.timeout > 0 ? [nodeGlobal.AbortSignal.timeout(this.timeout)] : [];
      const signal = nodeGlobal.AbortSignal.any([controller.signal, ...limits]);
      const body = /^(GET|HEAD)$/i.test(this.#method) ? null : given;
      fire(scope, this, 'loadstart');

      /** @type {Reply | string} */
      let reply;
      try {
        const init = { method: this.#method, headers: this.#sent, body, signal };
        const response = await fetch(this.responseURL, init);
        const { headers, status, statusText } = response;
        reply = {
          bytes: new Uint8Array(await response.arrayBuffer()),
          headers,
          status,
          statusText,
        };
      } catch {
        reply = signal.aborted ? 'timeout' : 'error';
      }
      await nextTask();
      if (this.#controller === controller) this.#finish(reply);
    }

    /** @param {Reply | string} reply or the event that says why there is none */
    #finish(reply) {
      this.#controller = null;
      if (typeof reply === 'string') {
        this.status = 0;
        this.#enter(STATES.DONE);
        return fire(scope, this, `${reply} loadend`);
      }

      const { bytes, headers, status, statusText } = reply;
      Object.assign(this, { status, statusText });
      this.#received = headers;
      this.#enter(STATES.HEADERS_RECEIVED);

      this.response = decodeBody(bytes, headers, this.responseType);
      if (typeof this.response === 'string') this.responseText = this.response;
      this.#enter(STATES.LOADING);
      fire(scope, this, 'progress', bytes.length);
      this.#enter(STATES.DONE);
      fire(scope, this, 'load loadend', bytes.length);
    }

    /** @param {number} state */
    #enter(state) {
      this.readyState = state;
      this.dispatchEvent(new scope.Event('readystatechange'));
    }
  }

  defineHandlers(XMLHttpRequest.prototype, `readystatechange ${PROGRESS_EVENTS}`);
  for (const target of [XMLHttpRequest, XMLHttpRequest.prototype]) defineValues(target, STATES);
  return XMLHttpRequest;
}

/** @param {any} scope */
function defineReader(scope) {
  class FileReader extends /** @type {typeof EventTarget} */ (scope.EventTarget) {
    readyState = 0;
    error = null;

    /** @type {unknown} */
    result = null;

    /** @type {Blob | null} */
    #blob = null;

    /** @param {Blob} blob */
    readAsArrayBuffer(blob) {
      this.#read(blob, inThisRealm);
    }

    /** @type {(blob: Blob, encoding?: string) => void} */
    readAsText(blob, encoding = undefined) {
      this.#read(blob, (bytes) => new TextDecoder(encoding).decode(bytes));
    }

    /** @param {Blob} blob */
    readAsBinaryString(blob) {
      this.#read(blob, (bytes) => Buffer.from(bytes).toString('latin1'));
    }

    /** @param {Blob} blob */
    readAsDataURL(blob) {
      const start = `data:${blob?.type || 'application/octet-stream'};base64,`;
      this.#read(blob, (bytes) => start + Buffer.from(bytes).toString('base64'));
    }

    abort() {
      if (this.#blob) this.#finish(null, 'abort loadend');
    }

    /** @type {(blob: Blob, convert: (bytes: ArrayBuffer) => unknown) => void} */
    #read(blob, convert) {
      if (typeof blob?.arrayBuffer !== 'function') throw new TypeError('FileReader needs a Blob.');
      this.readyState = 1;
      this.#blob = blob;
      Promise.all([blob.arrayBuffer(), nextTask()])
        .then(([bytes]) => this.#blob === blob && this.#finish(convert(bytes), 'load loadend'))
        .catch(report);
    }

    /** @type {(result: unknown, events: string) => void} */
    #finish(result, events) {
      const size = this.#blob?.size;
      Object.assign(this, { result, readyState: 2 });
      this.#blob = null;
      fire(scope, this, events, size);
    }
  }

  defineHandlers(FileReader.prototype, PROGRESS_EVENTS);
  return FileReader;
}

/** @param {any} scope */
const requestGlobals = (scope) => ({
  FileReader: defineReader(scope),
  XMLHttpRequest: defineRequest(scope),
});

module.exports = { requestGlobals };
