// Picks calls: of constructors, of built-in functions and of a shader's own.
import { APPROXIMATE, builtInsGiving } from './built_ins.mjs';
import * as nodes from './expressions.mjs';
import { demand } from './machine.mjs';
import { CONSTANT, pickExpression, PURE, valueOf } from './pick_expressions.mjs';
import { membersOf, scalar } from './pick_literals.mjs';
import { pickOperand } from './pick_operations.mjs';
import { pickAccess, pickIndex, pickPart } from './pick_parts.mjs';
import { pickBasic, pickKind } from './pick_types.mjs';
import { IMAGES } from './textures.mjs';
import { basic, FLOAT, INT, isMatrix, isScalar, reaches } from './types.mjs';

export function pickConstructor(context, type) {
  const { random } = context;
  const from = (members) => nodes.construct(type, members.map((t) => pickExpression(context, t)));
  if (!type.kind) return from(membersOf(context, type));

  const single = pickBasic(context);
  const isEnough = isScalar(single) || single.size >= type.size;
  if (random.chance(0.5) && (isEnough || [single, type].every(isMatrix))) return from([single]);

  const members = [];
  for (let left = type.size; left > 0; left -= members.at(-1).size) {
    members.push(basic(pickKind(context), random.between(1, Math.min(left + 1, 4))));
  }
  return from(members);
}

export function pickBuiltIn(context, type) {
  const [name, parameters, compute] = context.random.pick(builtInsGiving(context, type)) ?? [];
  demand(name && context.scope.seesBuiltIn(name));

  const operands = parameters.map((parameter, i) =>
    name === 'mod' && i === 1
      ? pickOperand(context, '/', parameter)
      : pickExpression(context, parameter),
  );
  return nodes.builtIn(type, name, operands, compute);
}

export function pickModf(context, type) {
  demand(context.version === 300 && !isMatrix(type));
  return nodes.modf(pickExpression(context, type), pickAccess(context, type, true));
}

/** An approximate function of a constant, cut to an integer well away from where it would tip. */
export function pickApproximation(context) {
  const [name, low, high, compute] = context.random.pick(APPROXIMATE);
  const argument = scalar(context, FLOAT, context.random.between(low * 4, high * 4) / 4);
  const scaled = compute(valueOf(context, argument)[0]) * 8;
  demand(Math.abs(scaled - Math.round(scaled)) > 0.1);
  return nodes.literal(INT, Math.trunc(scaled), `int(${name}(${argument.text}) * 8.0)`);
}

export function pickLength(context) {
  const array = context.random.pick(context.scope.variables().filter(({ type }) => type.element));
  demand(array);
  return nodes.literal(INT, array.type.length, `${array.name}.length()`);
}

export function pickTexel(context, type) {
  const [name, may] = context.version === 100 ? ['texture2D', PURE] : ['texture', CONSTANT];
  demand(context.scope.seesBuiltIn(name));
  const texel = nodes.index(nodes.read(IMAGES), pickIndex({ ...context, may }, IMAGES.type.length));
  const lookup = { ...texel, text: `${name}(${texel.text}, vec2(0.5))`, constant: false };
  return pickPart(context, lookup, type, {});
}

export function pickCallOf(context, callee) {
  const operands = callee.parameters.map(({ type, direction }) =>
    direction.endsWith('out') ? pickAccess(context, type, true) : pickExpression(context, type),
  );
  return nodes.call(callee, operands);
}

export function pickCall(context, type) {
  const fitting = context.scope.functions().filter(({ result }) => reaches(result, type));
  demand(fitting.length > 0);
  return pickPart(context, pickCallOf(context, context.random.pick(fitting)), type, {});
}
