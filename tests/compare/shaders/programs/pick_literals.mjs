// Picks the plain values of a generated shader.
import { construct, literal } from './expressions.mjs';
import { demand } from './machine.mjs';
import { isCopyable } from './pick_types.mjs';
import { basic, isScalar, range } from './types.mjs';

const LARGE_INTEGERS = [255, 65536, 16777217, 0x12345678, 2 ** 31 - 1];

function spell({ random, version }, kind, number) {
  if (kind === 'bool') return String(Boolean(number));
  if (number < 0) return `-${spell({ random, version }, kind, -number)}`;

  if (kind === 'float') {
    const plain = Number.isInteger(number) ? `${number}.0` : String(number);
    const others = [`${number * 1000}e-3`, plain.replace(/^0|0$/, ''), number.toExponential()];
    const suffix = version === 300 && random.chance(0.1) ? 'f' : '';
    return (random.chance(0.85) ? plain : random.pick(others)) + suffix;
  }
  const others = [`0x${number.toString(16)}`, `0${number.toString(8)}`];
  return (random.chance(0.9) ? number : random.pick(others)) + (kind === 'uint' ? 'u' : '');
}

export const scalar = (context, type, number) =>
  literal(type, number, spell(context, type.kind, number));

export function pickNumber({ random, version }, kind) {
  if (kind === 'bool') return random.between(0, 1);
  if (kind === 'float') return random.between(-4, 8) / random.pick([1, 1, 1, 2]);
  if (version === 300 && random.chance(0.03)) return random.pick(LARGE_INTEGERS);
  return random.between(kind === 'uint' ? 0 : -2, 6);
}

/** The types that a struct's or an array's constructor takes. */
export function membersOf(context, type) {
  demand(isCopyable(context, type) && context.scope.canSpell(type));
  return type.fields?.map((field) => field.type) ?? Array(type.length).fill(type.element);
}

/** A literal, or a constructor of literals. */
export function pickLiteral(context, type) {
  if (isScalar(type)) return scalar(context, type, pickNumber(context, type.kind));

  const members = type.kind
    ? range(context.random.chance(0.3) ? 1 : type.size).map(() => basic(type.kind))
    : membersOf(context, type);
  return construct(type, members.map((member) => pickLiteral(context, member)));
}
