// Picks a generated shader's expressions.
//
// A context has the `random` stream, the `version`, the `stage`, the `scope`, the `depth` that is
// left, and what the expression `may` be: CONSTANT, PURE or ANYTHING.
import * as nodes from './expressions.mjs';
import { attempt, Machine } from './machine.mjs';
import * as calls from './pick_calls.mjs';
import { pickLiteral, scalar } from './pick_literals.mjs';
import * as operations from './pick_operations.mjs';
import { pickAccess, pickPartOfValue } from './pick_parts.mjs';
import { basic, BOOL, INT, isNumeric, reaches } from './types.mjs';

/** PURE is what may start a global of version 100: no call of an own function, and no writing. */
export const [CONSTANT, PURE, ANYTHING] = [0, 1, 2];

export const valueOf = ({ version }, node) => node.run(new Machine(version));

/** An integer constant expression with a given value. */
export function pickConstant(context, type, wanted) {
  if (context.random.chance(0.7)) return scalar(context, type, wanted);

  const node = pickExpression({ ...context, may: CONSTANT, depth: 2 }, type);
  const excess = valueOf(context, node)[0] - wanted;
  if (Math.abs(excess) > 500) return scalar(context, type, wanted);
  return nodes.binary(type, node, excess < 0 ? '+' : '-', scalar(context, type, Math.abs(excess)));
}

const isAny = () => true;
const isBasic = (type) => Boolean(type.kind);
const isBool = (type) => type === BOOL;

/** The weight, what the context must allow, the types that it can give, and the function. */
const FORMS = [
  [1, CONSTANT, isAny, pickLiteral],
  [8, CONSTANT, isAny, pickAccess],
  [2, CONSTANT, isAny, pickPartOfValue],
  [3, CONSTANT, isAny, calls.pickConstructor],
  [9, CONSTANT, isNumeric, operations.pickArithmetic],
  [2, CONSTANT, (type) => type.kind === 'float' && type.rows > 1, operations.pickMatrixProduct],
  [2, CONSTANT, (type) => isNumeric(type) || isBool(type), operations.pickPrefix],
  [14, CONSTANT, isBool, operations.pickComparison],
  [8, CONSTANT, isBool, operations.pickLogical],
  [2, CONSTANT, isBasic, operations.pickChoice],
  [4, CONSTANT, isBasic, calls.pickBuiltIn],
  [1, CONSTANT, (type) => type === INT, calls.pickApproximation],
  [1, CONSTANT, (type, { version }) => type === INT && version === 300, calls.pickLength],
  [1, CONSTANT, isAny, (context, type) => nodes.bracket(pickExpression(context, type))],
  [1, ANYTHING, (type) => reaches(basic('float', 4), type), calls.pickTexel],
  [1, ANYTHING, (type) => type.kind === 'float', calls.pickModf],
  [3, ANYTHING, isAny, calls.pickCall],
  [3, ANYTHING, isAny, operations.pickWrite],
  [1, ANYTHING, isBasic, operations.pickComma],
];

const LEAF_FORMS = [
  [1, pickLiteral],
  [4, pickAccess],
];

const TRIES = 8;

export function pickExpression(context, type) {
  const isPossible = ([, least, gives]) => context.may >= least && gives(type, context);
  const forms =
    context.depth > 0
      ? FORMS.filter(isPossible).map(([weight, , , form]) => [weight, form])
      : LEAF_FORMS;

  for (let i = 0; i < TRIES; i++) {
    const found = attempt(() => {
      const node = context.random.weighted(forms)({ ...context, depth: context.depth - 1 }, type);
      // A compiler works a constant out even where it never runs, so it must be defined there too.
      if (node.constant) valueOf(context, node);
      return node;
    });
    if (found) return found;
  }
  return pickLiteral(context, type);
}
