// Picks variables, and the fields, indices and swizzles that lead to a part of a value.
import * as nodes from './expressions.mjs';
import { demand } from './machine.mjs';
import { CONSTANT, pickConstant, pickExpression } from './pick_expressions.mjs';
import { scalar } from './pick_literals.mjs';
import { pickCopyable } from './pick_types.mjs';
import { basic, INT, isVector, partOf, range, reaches, UINT } from './types.mjs';

/** Appendix A allows an index made of loop indices and constants. */
function pickLoopIndex(context) {
  const { random, scope } = context;
  const counter = random.pick(scope.variables().filter(({ isLoopIndex }) => isLoopIndex));
  if (!counter) return undefined;

  const read = nodes.read(counter);
  const whole = counter.type === INT ? read : nodes.construct(INT, [read]);
  if (random.chance(0.4)) return whole;
  return nodes.binary(INT, whole, random.pick('+-*'), scalar(context, INT, random.between(1, 3)));
}

/** A constant index is in range, since another is an error. Any other index need not be. */
export function pickIndex(context, count, isFree) {
  const { random, version, may, depth } = context;
  const type = version === 300 && random.chance(0.2) ? UINT : INT;
  const inRange = () => pickConstant(context, type, random.between(0, count - 1));
  if (may === CONSTANT || depth < -1 || random.chance(0.25)) return inRange();

  const node = isFree ? pickExpression(context, type) : pickLoopIndex(context);
  // Chromium takes `(x++, -1)` for a constant index too.
  return node && !(node.last ?? node).constant ? node : inRange();
}

function pickSwizzle({ random }, base, type, isWritten) {
  const left = range(base.type.rows);
  const chosen = range(type.rows).map(() => {
    const at = random.between(0, left.length - 1);
    return isWritten ? left.splice(at, 1)[0] : left[at];
  });
  return nodes.swizzle(base, type, random.pick(['xyzw', 'rgba', 'stpq']), chosen);
}

/** Follows fields, indices and swizzles from `base` down to `type`. */
export function pickPart(context, base, type, { isWritten, isUniform }) {
  const { random, version, stage } = context;

  let node = base;
  while (node.type !== type || (isVector(type) && random.chance(0.2))) {
    const from = node.type;
    if (from.fields) {
      const leading = from.fields.filter((field) => reaches(field.type, type));
      node = nodes.field(node, random.pick(leading));
    } else if (isVector(from) && (isVector(type) || random.chance(0.4))) {
      const through = basic(from.kind, random.between(type.rows, from.rows));
      node = pickSwizzle(context, node, through, isWritten);
    } else {
      const isFree = version === 300 || (isUniform && stage === 'vert' && node === base);
      node = nodes.index(node, pickIndex(context, from.size / partOf(from).size, isFree));
    }
  }
  return node;
}

export function pickAccess(context, type, isWritten = false) {
  const { random, scope, may } = context;
  const isAllowed = (variable) =>
    isWritten ? variable.writable : may !== CONSTANT || variable.value;
  const candidates = scope.variables().filter((v) => isAllowed(v) && reaches(v.type, type));
  demand(candidates.length > 0);

  // The later of two, since what was declared last is most often local.
  const at = Math.max(...[0, 1].map(() => random.between(0, candidates.length - 1)));
  const { isUniform } = candidates[at];
  return pickPart(context, nodes.read(candidates[at]), type, { isWritten, isUniform });
}

export function pickPartOfValue(context, type) {
  const whole = pickCopyable(context);
  demand(whole !== type && reaches(whole, type));
  return pickPart(context, pickExpression(context, whole), type, {});
}
