// The events of a context, for our canvas and for one of a runtime's own DOM.
'use strict';

class WebGLContextEvent extends Event {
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

  get [Symbol.toStringTag]() {
    return 'WebGLContextEvent';
  }
}

/**
 * A DOM dispatches only events of its own, so a foreign canvas gets one made by its window.
 * @type {(canvas: any, type: string, statusMessage: string) => Event}
 */
function createEvent(canvas, type, statusMessage) {
  const init = { cancelable: true, statusMessage };
  const window = canvas.ownerDocument?.defaultView;
  if (!window?.Event || window.Event === Event) return new WebGLContextEvent(type, init);

  const event = new window.Event(type, init);
  return Object.defineProperty(event, 'statusMessage', { value: statusMessage, enumerable: true });
}

/** @type {(canvas: any, type: string, statusMessage?: string) => Event} */
function dispatch(canvas, type, statusMessage = '') {
  const event = createEvent(canvas, type, statusMessage);
  canvas.dispatchEvent?.(event);
  return event;
}

module.exports = { WebGLContextEvent, dispatch };
