// Worker, on worker_threads. thread.js is its other end.
'use strict';

const path = require('node:path');
const threads = require('node:worker_threads');
const { load, resolve } = require('./addresses.js');
const { defineHandlers } = require('./define.js');
const { Placeholders, pack, unpack } = require('./messages.js');
const { searchedFrom } = require('./peers.js');
const { report } = require('./tasks.js');

/** @param {any} scope */
function defineWorker(scope) {
  class Worker extends /** @type {typeof EventTarget} */ (scope.EventTarget) {
    #placeholders = new Placeholders();
    #channel = new threads.MessageChannel();

    /** @type {threads.Worker | undefined} */
    #thread;

    #sentCount = 0;
    #isTerminated = false;

    /**
     * @param {unknown} address
     * @param {WorkerOptions} [options]
     */
    constructor(address, options = undefined) {
      super();
      const url = resolve(scope, address);
      const base = url.protocol === 'file:' ? url.href : resolve(scope, '.').href;
      const { type = 'classic', name = '' } = options ?? {};

      load(scope, url).then(
        ({ bytes }) => this.#start({ bytes, url: url.href, base, type, name }),
        (error) => this.#fail(error),
      );
    }

    /** @type {(message: unknown, options?: unknown) => void} */
    postMessage(message, options = undefined) {
      this.#channel.port1.postMessage(...pack(message, options, this.#placeholders));
      this.#sentCount++;
      this.#thread?.ref();
    }

    terminate() {
      this.#isTerminated = true;
      this.#channel.port1.close();
      this.#thread?.terminate();
    }

    /** @param {object} script */
    #start(script) {
      if (this.#isTerminated) return;

      const { port1, port2: port } = this.#channel;
      const thread = new threads.Worker(path.join(__dirname, 'thread.js'), {
        workerData: { ...script, port, searchedFrom },
        transferList: [port],
        execArgv: [], // or a preloaded webgles/register would give it a document
      });
      port1.on('message', (packed) => this.#hear(packed)).unref();
      thread.on('error', (error) => this.#fail(error));
      thread.on('exit', () => this.#drain());
      this.#thread = thread;
    }

    /** The last messages of a worker that closed itself. */
    #drain() {
      const { port1 } = this.#channel;
      for (let last; (last = threads.receiveMessageOnPort(port1));) this.#hear(last.message);
    }

    /** @param {any} packed */
    #hear(packed) {
      if (this.#isTerminated) return;

      if ('data' in packed) {
        this.dispatchEvent(unpack(scope, packed, this.#placeholders));
      } else if ('error' in packed) {
        this.#fail(packed.error);
      } else {
        this.#placeholders.show(packed.pictures);

        // A worker that only waits for messages does not keep the process alive.
        if (packed.idleAfter === this.#sentCount) this.#thread?.unref();
      }
    }

    /**
     * One that no listener hears is uncaught, or the script would end as if all were well.
     * @param {any} error
     */
    #fail(error) {
      const event = new scope.Event('error', { cancelable: true });
      this.dispatchEvent(Object.assign(event, { error, message: `${error?.message ?? error}` }));
      if (!this.#hearsErrors) report(error);
    }

    #hearsErrors = false;

    /** @type {EventTarget['addEventListener']} */
    addEventListener(type, listener, options) {
      if (type === 'error') this.#hearsErrors = true;
      super.addEventListener(type, listener, options);
    }
  }

  defineHandlers(Worker.prototype, 'error message messageerror');
  return Worker;
}

module.exports = { defineWorker };
