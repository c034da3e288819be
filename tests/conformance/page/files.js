// The part of XMLHttpRequest and fetch that the suite uses, reading from disk alone.
// jsdom's own synchronous request starts a process for each file.
'use strict';

const { readFileSync } = require('node:fs');

function installFileRequests(pageUrl) {
  const read = (url) => readFileSync(new URL(url, pageUrl));

  globalThis.fetch = async (url) => new Response(read(url));

  globalThis.XMLHttpRequest = class XMLHttpRequest {
    readyState = 0;
    status = 0;
    responseText = '';
    #url;
    #isAsync;

    open(method, url, isAsync = true) {
      this.#url = url;
      this.#isAsync = isAsync;
      this.readyState = 1;
    }

    overrideMimeType() {}

    send() {
      if (this.#isAsync) setImmediate(() => this.#complete());
      else this.#complete();
    }

    #complete() {
      try {
        this.responseText = new TextDecoder().decode(read(this.#url));
        this.status = 200;
      } catch {
        this.status = 404;
      }
      this.readyState = 4;
      this.onreadystatechange?.();
      this.onload?.();
    }
  };
}

module.exports = { installFileRequests };
