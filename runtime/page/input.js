// Turns what window.c reports into the DOM's events.
'use strict';

const { shownCanvas, viewport } = require('./elements.js');
const { queueTask } = require('./tasks.js');

const PIXELS_IN_A_NOTCH = 100;

/** The DOM's `button` for each of GLFW's, whose order is that of the bits in `buttons`. */
const BUTTONS = [0, 2, 1, 3, 4];

/** @type {(first: number, names: string) => [number, string][]} */
const numbered = (first, names) => names.split(' ').map((name, i) => [first + i, name]);

/** The `code` of each of GLFW's keys, but for letters, digits and function keys. */
const CODES = new Map([
  ...numbered(32, 'Space'),
  ...numbered(39, 'Quote'),
  ...numbered(44, 'Comma Minus Period Slash'),
  ...numbered(59, 'Semicolon'),
  ...numbered(61, 'Equal'),
  ...numbered(91, 'BracketLeft Backslash BracketRight'),
  ...numbered(96, 'Backquote'),
  ...numbered(256, 'Escape Enter Tab Backspace Insert Delete ArrowRight ArrowLeft ArrowDown'),
  ...numbered(265, 'ArrowUp PageUp PageDown Home End'),
  ...numbered(340, 'ShiftLeft ControlLeft AltLeft MetaLeft'),
  ...numbered(344, 'ShiftRight ControlRight AltRight MetaRight'),
]);

/** @type {(key: number) => string} */
function codeOf(key) {
  const character = key < 128 ? String.fromCharCode(key) : '';
  if (/\d/.test(character)) return `Digit${character}`;
  if (/[A-Z]/.test(character)) return `Key${character}`;
  return key >= 290 && key < 314 ? `F${key - 289}` : (CODES.get(key) ?? 'Unidentified');
}

const pointer = { x: 0, y: 0, buttons: 0 };
let held = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

/**
 * The event starts at the canvas that is shown, and bubbles to the window.
 * @type {(type: string, fields: object) => void}
 */
function send(type, fields) {
  const event = Object.assign(new Event(type, { bubbles: true, cancelable: true }), held, fields);
  queueTask(() => {
    /** @type {any} */
    let target = shownCanvas();
    for (; target && event.bubbles; target = target.parentNode) target.dispatchEvent(event);
    if (event.bubbles) dispatchEvent(event);
  });
}

/** @type {(types: string[], fields: object) => void} */
function sendAtPointer(types, fields) {
  const { x, y, buttons } = pointer;
  const place = { clientX: x, clientY: y, pageX: x, pageY: y, offsetX: x, offsetY: y, buttons };
  const device = { pointerId: 1, pointerType: 'mouse', isPrimary: true };
  for (const type of types) send(type, { ...place, ...device, ...fields });
}

/** @typedef {{x: number, y: number, code: number, action: number, text: string}} Input */

/** @type {Record<string, (input: Input) => void>} */
const HANDLERS = {
  resize({ x: width, y: height }) {
    queueTask(() => {
      Object.assign(viewport, { width, height });
      dispatchEvent(new Event('resize'));
    });
  },

  move({ x, y }) {
    const movement = { movementX: x - pointer.x, movementY: y - pointer.y, button: -1 };
    Object.assign(pointer, { x, y });
    sendAtPointer(['pointermove', 'mousemove'], movement);
  },

  button({ x, y, code, action }) {
    const buttons = action ? pointer.buttons | (1 << code) : pointer.buttons & ~(1 << code);
    Object.assign(pointer, { x, y, buttons });

    const types = action ? ['pointerdown', 'mousedown'] : ['pointerup', 'mouseup'];
    if (!action && code === 0) types.push('click');
    sendAtPointer(types, { button: BUTTONS[code] ?? code });
  },

  scroll({ x, y }) {
    const deltas = { deltaX: -x * PIXELS_IN_A_NOTCH, deltaY: -y * PIXELS_IN_A_NOTCH, deltaMode: 0 };
    sendAtPointer(['wheel'], deltas);
  },

  key({ code: number, action, text }) {
    const code = codeOf(number);
    const named = code === 'Space' ? ' ' : code.replace(/^(Shift|Control|Alt|Meta).*/, '$1');
    const key = (held.shiftKey ? text.toUpperCase() : text) || named;
    send(action ? 'keydown' : 'keyup', { code, key, repeat: action === 2 });
  },
};

/** @type {(type: string, ...members: [number, number, number, number, number, string]) => void} */
function queueInput(type, x, y, code, action, modifiers, text) {
  if (type === 'key' || type === 'button') {
    const [shiftKey, ctrlKey, altKey, metaKey] = [1, 2, 4, 8].map((bit) =>
      Boolean(modifiers & bit),
    );
    held = { shiftKey, ctrlKey, altKey, metaKey };
  }
  HANDLERS[type]({ x, y, code, action, text });
}

module.exports = { queueInput };
