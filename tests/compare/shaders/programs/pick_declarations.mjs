// Picks a generated shader's declarations of variables and structs, and adds them to the scope.
import { read } from './expressions.mjs';
import { CONSTANT, pickConstant, pickExpression, valueOf } from './pick_expressions.mjs';
import { isCopyable, pickCopyable, pickStruct, pickType } from './pick_types.mjs';
import { nameFor } from './scope.mjs';
import { declaration, inert } from './statements.mjs';
import { declarator, defineStruct, INT, range } from './types.mjs';

/** The name is added last: it is not in scope in its own length or start, as in `int x = x;`. */
function pickDeclarator(context, type, isConstant) {
  const { random, scope, may } = context;
  const name = nameFor(context, 'v');
  const length = type.element && pickConstant(context, INT, type.length).text;

  let start;
  const hidden = scope.find(name);
  if (isCopyable(context, type) && (isConstant || random.chance(0.5))) {
    const copies = hidden?.type === type && !isConstant;
    const limited = { ...context, may: isConstant ? CONSTANT : may };
    start = copies ? read(hidden) : pickExpression(limited, type);
  }
  const traits = isConstant ? { value: valueOf(context, start) } : { writable: true };
  const variable = scope.add({ name, type, ...traits });
  return { variable, text: declarator(name, type, length), start };
}

function pickDeclarators(context, type, isConstant = false) {
  const count = context.random.pick([1, 1, 1, 2]);
  return range(count).map(() => pickDeclarator(context, type, isConstant));
}

export function pickVariables(context) {
  const isConstant = context.random.chance(0.15);
  const type = isConstant ? pickCopyable(context) : pickType(context);
  const specifier = `${isConstant ? 'const ' : ''}${(type.element ?? type).name}`;
  return declaration(specifier, pickDeclarators(context, type, isConstant));
}

export function pickStructDefinition(context) {
  const struct = pickStruct(context, nameFor(context, 'S'));
  context.scope.add({ name: struct.name, struct });
  if (context.random.chance(0.5)) return inert(`${defineStruct(struct)};`);
  return declaration(defineStruct(struct), pickDeclarators(context, struct));
}
