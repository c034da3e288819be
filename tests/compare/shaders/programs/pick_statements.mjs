// Picks a generated shader's statements. Beside what an expression needs, the context has the
// `nesting` that is left, the `jumps` that are allowed, and the `result` type of the function.
import { show } from './checksum.mjs';
import * as nodes from './expressions.mjs';
import { attempt, demand } from './machine.mjs';
import { LEVELS } from './operators.mjs';
import { pickCallOf } from './pick_calls.mjs';
import { pickStructDefinition, pickVariables } from './pick_declarations.mjs';
import { pickConstant, pickExpression } from './pick_expressions.mjs';
import { scalar } from './pick_literals.mjs';
import { pickWrite } from './pick_operations.mjs';
import { pickCopyable, pickKind } from './pick_types.mjs';
import { freshName, nameFor, nested } from './scope.mjs';
import * as statements from './statements.mjs';
import { basic, BOOL, FLOAT, INT, partOf, range, UINT, VOID } from './types.mjs';

const { block, branch, declaration, evaluate, jump } = statements;

/** Statements that show what can be written of `variables`. */
export const showAll = (context, variables) =>
  variables.filter(({ writable }) => writable).map((each) => show(context, nodes.read(each)));

/** Some statements in the context's own scope, then those that show the variables they declare. */
export function pickStatements(context, count) {
  const before = context.scope.own.size;
  const list = range(count).map(() => pickStatement(context));
  return [...list, ...showAll(context, [...context.scope.own.values()].slice(before))];
}

const deeper = (context, changes) => nested(context, { nesting: context.nesting - 1, ...changes });
const pickBody = (context) => block(pickStatements(context, context.random.between(1, 3)));
const pickBlock = (context) => pickBody(deeper(context));

function pickAssignment(context) {
  const { random, scope } = context;
  const variable = random.pick(scope.variables().filter(({ writable }) => writable));
  demand(variable);

  let { type } = variable;
  while (random.chance(0.7)) type = random.pick(type.fields ?? [])?.type ?? partOf(type) ?? type;
  return evaluate(pickWrite(context, type));
}

function pickCallStatement(context) {
  const callee = context.random.pick(context.scope.functions());
  demand(callee);
  const call = pickCallOf({ ...context, depth: 1 }, callee);
  if (callee.result === VOID) return evaluate(call);

  const variable = { name: freshName(context, 'v'), type: callee.result };
  demand(context.scope.canSpell(variable.type));
  const kept = declaration(variable.type.name, [{ variable, text: variable.name, start: call }]);
  return block([kept, show(context, nodes.read(variable))]);
}

function pickShow(context) {
  const type = basic(pickKind(context), context.random.pick([1, 1, 2, 3, 4]));
  return show(context, pickExpression({ ...context, depth: 3 }, type));
}

export function pickReturn(context) {
  const { result } = context;
  return jump('return', result === VOID ? undefined : pickExpression(context, result));
}

function pickJump(context) {
  const word = context.random.pick(context.jumps);
  demand(word);
  const condition = pickExpression(context, BOOL);
  return branch(condition, word === 'return' ? pickReturn(context) : jump(word));
}

function pickBranch(context) {
  const { random } = context;
  const condition = pickExpression(context, BOOL);
  const pickArm = () => (random.chance(0.3) ? pickAssignment(context) : pickBlock(context));
  return branch(condition, pickArm(), random.chance(0.5) ? pickArm() : undefined);
}

const inLoop = (context) => deeper(context, { jumps: [...context.jumps, 'break', 'continue'] });

/** A loop as Appendix A has them. In version 300, its variables may lack a start. */
function pickForLoop(outer) {
  const { random, version } = outer;
  const context = inLoop(outer);
  const type = random.chance(0.85) ? INT : FLOAT;
  const constant = (n) => (type === INT ? pickConstant(context, INT, n) : scalar(context, type, n));
  const [first, stride] = [random.pick([0, 0, 0, 1, -1, 3]), random.pick([1, 1, 1, -1, 2])];

  const isBare = version === 300 && first === 0 && random.chance(0.5);
  const start = isBare ? undefined : constant(first);
  const counter = context.scope.add({ name: nameFor(context, 'i'), type, isLoopIndex: true });
  const declarators = [{ variable: counter, text: counter.name, start }];
  if (version === 300 && random.chance(0.3)) {
    const variable = context.scope.add({ name: nameFor(context, 'v'), type, writable: true });
    declarators.push({ variable, text: variable.name });
  }

  const read = nodes.read(counter);
  const comparison = random.pick(stride > 0 ? ['<', '<', '<=', '!='] : ['>', '>=', '!=']);
  const limit = constant(first + stride * random.between(1, 4));
  const test = nodes.binary(BOOL, read, comparison, limit);
  const step =
    Math.abs(stride) === 1
      ? nodes.increment(read, stride > 0 ? '++' : '--', random.chance(0.5))
      : nodes.assign(read, '+', constant(stride));
  const condition = random.chance(0.1) ? nodes.bracket(test) : test;
  const header = declaration(type.name, declarators);
  const extras = showAll(context, header.declares);
  const body = block([...extras, ...pickStatements(context, random.between(1, 3))]);
  return statements.forLoop(header, condition, step, body);
}

/** A condition that declares a variable, as in `while (bool going = n < 3)`. */
function declaringCondition(context, test) {
  const variable = context.scope.add({ name: freshName(context, 'v'), type: BOOL });
  return {
    text: `bool ${variable.name} = ${nodes.textAt(LEVELS.assignment, test)}`,
    run(machine) {
      machine.create(variable, test.run(machine));
      return nodes.read(variable).run(machine);
    },
  };
}

function pickWhileLoop(outer) {
  const { random } = outer;
  const around = nested(outer);
  const counter = around.scope.add({ name: freshName(around, 'i'), type: INT });
  const counted = nodes.increment(nodes.read(counter), '++', random.chance(0.5));
  const test = nodes.binary(BOOL, counted, '<', scalar(around, INT, random.between(1, 3)));

  const context = inLoop(around);
  const start = declaration('int', [{ variable: counter, text: counter.name }]);
  if (random.chance(0.5)) return block([start, statements.doLoop(pickBody(context), test)]);

  const condition = random.chance(0.3) ? declaringCondition(context, test) : test;
  return block([start, statements.whileLoop(condition, pickBody(context))]);
}

/** Chromium leaves a variable undefined where a label skips its declaration. */
function pickCaseStatements(context) {
  const list = pickStatements(context, context.random.between(1, 2));
  if (context.forChromium) context.scope.hideOwn();
  return list;
}

function pickSwitch(outer) {
  const { random } = outer;
  const type = random.pick([INT, INT, UINT]);
  const selector = nodes.binary(type, pickExpression(outer, type), '&', scalar(outer, type, 3));
  const context = deeper(outer, { jumps: [...outer.jumps, 'break'] });

  const values = [0, 1, 2, 3, undefined];
  const cases = range(random.between(2, 4)).map((i, _, all) => {
    const [value] = values.splice(random.between(0, values.length - 1), 1);
    const label = value === undefined ? undefined : pickConstant(context, type, value);
    const earlier = showAll(context, [...context.scope.own.values()]);
    const ending = i === all.length - 1 || random.chance(0.6) ? [jump('break')] : [];
    return { label, statements: [...earlier, ...pickCaseStatements(context), ...ending] };
  });
  return statements.switchOn(selector, cases);
}

const pickUnusedValue = (context) => evaluate(pickExpression(context, pickCopyable(context)));

/** The weight, the first version that has the statement, the nesting that it takes, and itself. */
const FORMS = [
  [8, 100, 0, pickVariables],
  [1, 100, 0, pickStructDefinition],
  [10, 100, 0, pickAssignment],
  [6, 100, 0, pickCallStatement],
  [5, 100, 0, pickShow],
  [2, 100, 0, pickJump],
  [1, 100, 0, pickUnusedValue],
  [1, 100, 1, pickBlock],
  [4, 100, 1, pickBranch],
  [7, 100, 1, pickForLoop],
  [2, 300, 1, pickWhileLoop],
  [3, 300, 1, pickSwitch],
];

/** Picks until a statement is found that passes `check`, which may throw Undefined. */
export function pickStatement(context, check = () => {}) {
  const { random, version, nesting, scope } = context;
  const possible = FORMS.filter(([, since, takes]) => version >= since && nesting >= takes);
  const forms = possible.map(([weight, , , form]) => [weight, form]);

  for (;;) {
    const before = new Map(scope.own);
    const found = attempt(() => {
      const statement = random.weighted(forms)(context);
      check(statement);
      return statement;
    });
    if (found) return found;
    scope.own = before;
  }
}
