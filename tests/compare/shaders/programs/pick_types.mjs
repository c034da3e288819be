// Picks the types of a generated shader.
import { arrayOf, basic, hasArray, range, structOf } from './types.mjs';

/** Larger values only slow the driver's compiler. */
const MOST_NUMBERS = 20;

export function pickKind({ random, version }) {
  const kinds = ['float', 'float', 'int', 'int', 'bool'];
  return random.pick(version === 300 ? [...kinds, 'uint'] : kinds);
}

/** A matrix's number of rows or columns, given the other. Version 100 has only square ones. */
export const pickSide = ({ random, version }, other) =>
  version === 300 && random.chance(0.5) ? random.between(2, 4) : other;

export function pickBasic(context) {
  const { random } = context;
  const rows = random.pick([2, 2, 3, 3, 4]);
  if (random.chance(0.12)) return basic('float', rows, pickSide(context, rows));
  return basic(pickKind(context), random.chance(0.55) ? 1 : rows);
}

/** Any type that the scope can spell, from those that `suits`. */
export function pickType(context, suits = () => true) {
  const { random, scope } = context;
  for (;;) {
    const struct = random.chance(0.2) && random.pick(scope.structs());
    const element = struct || pickBasic(context);
    const type = random.chance(0.25) ? arrayOf(element, random.between(1, 4)) : element;
    if (type.size <= MOST_NUMBERS && suits(type)) return type;
  }
}

/** Version 100 cannot construct, assign, compare or return what holds an array. */
export const isCopyable = ({ version }, type) => version === 300 || !hasArray(type);

export const pickCopyable = (context) => pickType(context, (type) => isCopyable(context, type));

function depthOf(type) {
  const { fields } = type.element ?? type;
  return fields ? 1 + Math.max(...fields.map((field) => depthOf(field.type))) : 0;
}

export function pickStruct(context, name) {
  const suits = (type) =>
    type.size <= 6 && depthOf(type) < 3 && (type.element ?? type).name !== name;
  return structOf(name, range(context.random.between(1, 3)).map(() => pickType(context, suits)));
}
