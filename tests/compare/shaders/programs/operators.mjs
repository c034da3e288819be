// What GLSL's binary operators mean, and how tightly they bind.
import { demand, exact } from './machine.mjs';
import { isMatrix, isScalar, range } from './types.mjs';

const BINARY_LEVELS = '||, ^^, &&, |, ^, &, == !=, < > <= >=, << >>, + -, * / %'.split(', ');

export const LEVELS = { comma: 0, assignment: 1, choice: 2, prefix: 14, postfix: 15 };

export const levelOf = (operator) =>
  LEVELS.choice + 1 + BINARY_LEVELS.findIndex((level) => level.split(' ').includes(operator));

function divide(a, b, kind) {
  if (kind === 'float') {
    // A driver multiplies by the reciprocal, which is exact only for a power of two.
    demand(Number.isInteger(Math.log2(Math.abs(b))));
    return a / b;
  }
  demand(b !== 0 && !(a === -(2 ** 31) && b === -1));
  return Math.trunc(a / b);
}

function remainder(a, b) {
  demand(a >= 0 && b > 0);
  return a % b;
}

function shiftCount(count) {
  demand(count >= 0 && count < 32);
  return count;
}

export const SCALAR_OPERATORS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b, kind) => (kind === 'float' ? a * b : Math.imul(a, b)),
  '/': divide,
  '%': remainder,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << shiftCount(b),
  '>>': (a, b, kind) => (kind === 'int' ? a >> shiftCount(b) : a >>> shiftCount(b)),
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '^^': (a, b) => a !== b,
};

/** Applies a function to each component. A scalar stands for all of them. */
export function componentwise(apply, ...values) {
  const size = Math.max(...values.map((value) => value.length));
  return range(size).map((i) => apply(...values.map((value) => value[i] ?? value[0])));
}

export const dot = (a, b) => a.reduce((sum, number, i) => sum + exact(number * b[i]), 0);

/** Both are column-major, and share the dimension `inner`. */
export function multiplyMatrices(a, b, inner) {
  const rows = a.length / inner;
  const rowOf = (row) => range(inner).map((k) => a[k * rows + row]);
  return range(b.length / inner).flatMap((column) =>
    range(rows).map((row) => dot(rowOf(row), b.slice(column * inner, (column + 1) * inner))),
  );
}

/** Takes the operands' types, then their values. */
export function operate(operator, [left, right], a, b) {
  if (operator === '==' || operator === '!=') {
    return [a.every((number, i) => number === b[i]) === (operator === '==')];
  }
  const isAlgebraic = [left, right].some(isMatrix) && ![left, right].some(isScalar);
  if (operator === '*' && isAlgebraic) return multiplyMatrices(a, b, right.rows);
  return componentwise((x, y) => SCALAR_OPERATORS[operator](x, y, left.kind), a, b);
}
