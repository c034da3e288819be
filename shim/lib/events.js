// The events of a context, for our canvas and for one of a runtime's own DOM.
'use strict';

/** @type {(Base: typeof Event) => typeof globalThis.WebGLContextEvent} */
function defineContextEvent(Base) {
  class WebGLContextEvent extends Base {
    #statusMessage;

    /**
     * @param {string} type
     * @param {WebGLContextEventInit | null} [init]
     */
    constructor(type, init = undefined) {
      if (arguments.length === 0) throw new TypeError('WebGLContextEvent: the type is required.');
      super(type, init ?? {});
      const { statusMessage = '' } = init ?? {};
      this.#statusMessage = `${statusMessage}`;
    }

    get statusMessage() {
      return this.#statusMessage;
    }
  }

  // Deno's Event assigns to it.
  const tag = { value: 'WebGLContextEvent', writable: true, configurable: true };
  Object.defineProperty(WebGLContextEvent.prototype, Symbol.toStringTag, tag);
  return WebGLContextEvent;
}

const WebGLContextEvent = defineContextEvent(Event);

/** @type {WeakMap<Function, typeof globalThis.WebGLContextEvent>} */
const byBase = new WeakMap([[Event, WebGLContextEvent]]);

/** @type {(Base: typeof Event) => typeof globalThis.WebGLContextEvent} */
function contextEventOf(Base) {
  const defined = byBase.get(Base) ?? defineContextEvent(Base);
  byBase.set(Base, defined);
  return defined;
}

/** The member of a canvas without a document that says which Event it dispatches. */
const EVENT_CLASS = Symbol('Event');

/**
 * A DOM dispatches only events of its own, so a foreign canvas gets one made by its window.
 * @type {(canvas: any, type: string, statusMessage: string) => Event}
 */
function createEvent(canvas, type, statusMessage) {
  const Base = canvas[EVENT_CLASS] ?? canvas.ownerDocument?.defaultView?.Event;
  const ContextEvent = Base ? contextEventOf(Base) : WebGLContextEvent;
  return new ContextEvent(type, { cancelable: true, statusMessage });
}

/** @type {(canvas: any, type: string, statusMessage?: string) => Event} */
function dispatch(canvas, type, statusMessage = '') {
  const event = createEvent(canvas, type, statusMessage);
  canvas.dispatchEvent?.(event);
  return event;
}

module.exports = { EVENT_CLASS, WebGLContextEvent, contextEventOf, dispatch };
