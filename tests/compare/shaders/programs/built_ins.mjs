// The built-in functions whose results are exact, and what they compute.
import { demand, exact } from './machine.mjs';
import { componentwise, dot, multiplyMatrices, SCALAR_OPERATORS } from './operators.mjs';
import { pickKind } from './pick_types.mjs';
import { basic, BOOL, FLOAT, isMatrix, isVector, range } from './types.mjs';

function clamp(x, low, high) {
  demand(low <= high);
  return Math.min(Math.max(x, low), high);
}

function round(x) {
  demand(Math.abs(x % 1) !== 0.5);
  return Math.round(x);
}

const roundEven = (x) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));
const mod = (x, y) => x - y * Math.floor(SCALAR_OPERATORS['/'](x, y, 'float'));
const mix = (x, y, share) => exact(x * (1 - share)) + exact(y * share);

/**
 * The name, the parameters (T is the result's type, S that or its scalar), the kinds that it takes
 * in version 100 and in version 300, and what it makes of one component.
 */
const COMPONENTWISE = [
  ['abs', 'T', 'float', 'float int', Math.abs],
  ['sign', 'T', 'float', 'float int', Math.sign],
  ['floor', 'T', 'float', 'float', Math.floor],
  ['ceil', 'T', 'float', 'float', Math.ceil],
  ['fract', 'T', 'float', 'float', (x) => x - Math.floor(x)],
  ['trunc', 'T', '', 'float', Math.trunc],
  ['round', 'T', '', 'float', round],
  ['roundEven', 'T', '', 'float', roundEven],
  ['mod', 'TS', 'float', 'float', mod],
  ['min', 'TS', 'float', 'float int uint', Math.min],
  ['max', 'TS', 'float', 'float int uint', Math.max],
  ['clamp', 'TSS', 'float', 'float int uint', clamp],
  ['mix', 'TTS', 'float', 'float', mix],
  ['step', 'ST', 'float', 'float', (edge, x) => Number(x >= edge)],
];

const COMPARISONS = {
  lessThan: (a, b) => a < b,
  lessThanEqual: (a, b) => a <= b,
  greaterThan: (a, b) => a > b,
  greaterThanEqual: (a, b) => a >= b,
  equal: (a, b) => a === b,
  notEqual: (a, b) => a !== b,
};

/** Functions that drivers only approximate, each with the range of arguments that it gets. */
export const APPROXIMATE = [
  ['sin', -3, 3, Math.sin],
  ['cos', -3, 3, Math.cos],
  ['tan', -1, 1, Math.tan],
  ['asin', -1, 1, Math.asin],
  ['acos', -1, 1, Math.acos],
  ['atan', -4, 4, Math.atan],
  ['exp', -2, 2, Math.exp],
  ['exp2', -2, 3, (x) => 2 ** x],
  ['log', 1, 9, Math.log],
  ['log2', 1, 9, Math.log2],
  ['sqrt', 1, 9, Math.sqrt],
  ['inversesqrt', 1, 9, (x) => 1 / Math.sqrt(x)],
  ['degrees', -1, 1, (x) => (x * 180) / Math.PI],
  ['radians', 9, 99, (x) => (x * Math.PI) / 180],
];

const each = (apply) => componentwise.bind(null, apply);
const det2 = (a, b, c, d) => exact(a * d) - exact(b * c);

function cross(a, b) {
  return [1, 2, 0].map((i) => det2(a[i], a[(i + 1) % 3], b[i], b[(i + 1) % 3]));
}

function* givingMatrix({ version }, type) {
  yield ['matrixCompMult', [type, type], each((a, b) => a * b)];
  if (version === 100) return;

  const { rows, columns, size } = type;
  const transpose = (m) => range(size).map((i) => m[(i % rows) * columns + Math.floor(i / rows)]);
  yield ['transpose', [basic('float', columns, rows)], transpose];
  const vectors = [basic('float', rows), basic('float', columns)];
  yield ['outerProduct', vectors, (a, b) => multiplyMatrices(a, b, 1)];
}

function* givingBooleans(context, type) {
  if (type === BOOL) {
    const flags = basic('bool', context.random.between(2, 4));
    yield ['any', [flags], (value) => [value.some(Boolean)]];
    yield ['all', [flags], (value) => [value.every(Boolean)]];
    return;
  }
  yield ['not', [type], each((a) => !a)];
  const compared = basic(pickKind(context), type.rows);
  for (const [name, compare] of Object.entries(COMPARISONS)) {
    const isOrdered = compared.kind !== 'bool' || /^(not)?equal$/i.test(name);
    if (isOrdered) yield [name, [compared, compared], each(compare)];
  }
}

function* givingNumbers({ random, version }, type) {
  const loose = random.pick([type, basic(type.kind)]);
  for (const [name, parameters, in100, in300, apply] of COMPONENTWISE) {
    if (!(version === 100 ? in100 : in300).split(' ').includes(type.kind)) continue;
    yield [name, [...parameters].map((letter) => (letter === 'T' ? type : loose)), each(apply)];
  }
  if (type.kind !== 'float') return;

  const vector = basic('float', random.between(2, 4));
  if (type === FLOAT) yield ['dot', [vector, vector], (a, b) => [dot(a, b)]];
  if (isVector(type) && type.rows === 3) yield ['cross', [type, type], cross];
  if (version === 100) return;

  yield ['mix', [type, type, basic('bool', type.rows)], each((x, y, flag) => (flag ? y : x))];
  if (type === FLOAT) yield ['determinant', [basic('float', 2, 2)], (m) => [det2(...m)]];
}

/** Rows of [name, parameter types, compute] for the functions that return a basic type. */
export function builtInsGiving(context, type) {
  if (isMatrix(type)) return [...givingMatrix(context, type)];
  return [...(type.kind === 'bool' ? givingBooleans : givingNumbers)(context, type)];
}
