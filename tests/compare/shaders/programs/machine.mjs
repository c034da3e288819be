// The state of one run of a shader in JavaScript, and the rules that keep its result exact.
import { zeroOf } from './types.mjs';

// Eighths up to 512 have 12 bits. So a product of two fits a highp float, and no order in which a
// driver may add or multiply them rounds.
const STEPS_PER_UNIT = 8;
const LARGEST = 512;

/** Thrown where drivers may differ. The generator then tries something else. */
export class Undefined {}

export function demand(condition) {
  if (!condition) throw new Undefined();
}

/** Returns what `make` does, or undefined if that is not defined. */
export function attempt(make) {
  try {
    return make();
  } catch (error) {
    if (error instanceof Undefined) return undefined;
    throw error;
  }
}

export function exact(number) {
  demand(Number.isInteger(number * STEPS_PER_UNIT) && Math.abs(number) <= LARGEST);
  return number;
}

export class Machine {
  /** What each site of `show` has added to the sum, in the order in which they first ran. */
  shown = new Map();
  #cells = new Map();
  #accesses = [];

  constructor(version) {
    this.version = version;
  }

  /** Makes a number a value of a kind. Only version 300 promises that integers wrap around. */
  fit(kind, number) {
    if (kind === 'bool') return Number(Boolean(number));
    if (kind === 'float' || this.version === 100) return exact(number);
    return kind === 'int' ? number | 0 : number >>> 0;
  }

  create(variable, value = zeroOf(variable.type)) {
    this.#cells.set(variable, { value: [...value] });
  }

  /** A place is a cell and the offsets of some of its numbers. Finding one counts as a read. */
  placeOf(variable) {
    const cell = variable.value ? variable : this.#cells.get(variable);
    this.#accesses.push({ cell, writes: false });
    return { cell, offsets: [...cell.value.keys()] };
  }

  load({ cell, offsets }) {
    return offsets.map((offset) => cell.value[offset]);
  }

  store({ cell, offsets }, value) {
    this.#accesses.push({ cell, writes: true });
    offsets.forEach((offset, i) => (cell.value[offset] = value[i]));
    return value;
  }

  /** Runs operands whose order GLSL leaves open. None may write what another touches. */
  unordered(...operands) {
    const earlier = new Map();
    return operands.map((operand) => {
      const start = this.#accesses.length;
      const result = operand(this);
      const own = this.#accesses.slice(start);
      demand(own.every(({ cell, writes }) => !earlier.get(cell) && !(writes && earlier.has(cell))));
      for (const { cell, writes } of own) earlier.set(cell, writes || earlier.get(cell));
      return result;
    });
  }
}
