// The nodes of expressions. Each has a `type`, its `text`, the `level` at which that binds, whether
// it is `constant`, and `run(machine)` for its value. One that can be written has `place(machine)`.
import { demand } from './machine.mjs';
import { levelOf, LEVELS, operate } from './operators.mjs';
import { BOOL, isMatrix, isScalar, partOf, range, zeroOf } from './types.mjs';

/** The text, in brackets only if it needs them. */
export const textAt = (level, node) => (node.level < level ? `(${node.text})` : node.text);

const listOf = (nodes) => nodes.map((node) => textAt(LEVELS.assignment, node)).join(', ');
const areConstant = (nodes) => nodes.every((node) => node.constant);
const fitted = (machine, { kind }, value) =>
  kind ? value.map((number) => machine.fit(kind, number)) : value;

/** A node whose value `compute` makes from those of all its operands. */
function pure(type, text, level, operands, compute) {
  const run = (machine) => {
    const values = machine.unordered(...operands.map((operand) => operand.run));
    return fitted(machine, type, compute(...values));
  };
  return { type, text, level, constant: areConstant(operands), run };
}

export function literal(type, number, text) {
  const level = text.startsWith('-') ? LEVELS.prefix : LEVELS.postfix;
  return pure(type, text, level, [], () => [number]);
}

export function read(variable) {
  const place = (machine) => machine.placeOf(variable);
  return {
    type: variable.type,
    text: variable.name,
    level: LEVELS.postfix,
    constant: Boolean(variable.value),
    run: (machine) => machine.load(place(machine)),
    place,
  };
}

export const bracket = (node) => ({ ...node, text: `(${node.text})`, level: LEVELS.postfix });

/** The part of `base` at the offsets that `offsetsIn(machine)` gives. */
function select(base, type, suffix, offsetsIn) {
  return {
    type,
    text: textAt(LEVELS.postfix, base) + suffix,
    level: LEVELS.postfix,
    constant: base.constant,
    run(machine) {
      const [value, chosen] = machine.unordered(base.run, offsetsIn);
      return chosen.map((i) => value[i]);
    },
    place(machine) {
      const [{ cell, offsets }, chosen] = machine.unordered(base.place, offsetsIn);
      return { cell, offsets: chosen.map((i) => offsets[i]) };
    },
  };
}

export const field = (base, { name, type, offset }) =>
  select(base, type, `.${name}`, () => range(type.size, offset));

export const swizzle = (base, type, letters, chosen) =>
  select(base, type, `.${chosen.map((i) => letters[i]).join('')}`, () => chosen);

/** An index out of range means the nearest element. */
export function index(base, position) {
  const type = partOf(base.type);
  const last = base.type.size / type.size - 1;
  const node = select(base, type, `[${textAt(LEVELS.assignment, position)}]`, (machine) => {
    const [wanted] = position.run(machine);
    return range(type.size, Math.min(Math.max(wanted, 0), last) * type.size);
  });
  return { ...node, constant: areConstant([base, position]) };
}

const PREFIXES = { '-': (a) => -a, '+': (a) => a, '!': (a) => !a, '~': (a) => ~a };

export function prefix(operator, operand) {
  const text = textAt(LEVELS.prefix, operand);
  const gap = text.startsWith(operator) ? ' ' : '';
  const compute = (value) => value.map(PREFIXES[operator]);
  return pure(operand.type, operator + gap + text, LEVELS.prefix, [operand], compute);
}

const infix = (level, left, operator, right) =>
  `${textAt(level, left)} ${operator} ${textAt(level + 1, right)}`;

export function binary(type, left, operator, right) {
  const level = levelOf(operator);
  const compute = (a, b) => operate(operator, [left.type, right.type], a, b);
  return pure(type, infix(level, left, operator, right), level, [left, right], compute);
}

export function shortCircuit(left, operator, right) {
  const decisive = Number(operator === '||');
  const run = (machine) => (left.run(machine)[0] === decisive ? [decisive] : right.run(machine));
  return { ...binary(BOOL, left, operator, right), run };
}

export const choice = (condition, yes, no) => ({
  type: yes.type,
  text: `${textAt(LEVELS.choice + 1, condition)} ? ${yes.text} : ${listOf([no])}`,
  level: LEVELS.choice,
  constant: areConstant([condition, yes, no]),
  run: (machine) => (condition.run(machine)[0] ? yes : no).run(machine),
});

export const comma = (first, second) => ({
  type: second.type,
  text: `${first.text}, ${listOf([second])}`,
  level: LEVELS.comma,
  last: second.last ?? second,
  run(machine) {
    first.run(machine);
    return second.run(machine);
  },
});

/** `operator` is empty for a plain assignment. */
export const assign = (target, operator, source) => ({
  type: target.type,
  text: `${target.text} ${operator}= ${listOf([source])}`,
  level: LEVELS.assignment,
  run(machine) {
    const [place, value] = machine.unordered(target.place, source.run);
    if (!operator) return machine.store(place, value);

    const result = operate(operator, [target.type, source.type], machine.load(place), value);
    return machine.store(place, fitted(machine, target.type, result));
  },
});

export const increment = (target, operator, isPrefix) => ({
  type: target.type,
  text: isPrefix ? operator + target.text : target.text + operator,
  level: isPrefix ? LEVELS.prefix : LEVELS.postfix,
  run(machine) {
    const place = target.place(machine);
    const before = machine.load(place);
    const after = before.map((number) => number + (operator === '++' ? 1 : -1));
    const stored = machine.store(place, fitted(machine, target.type, after));
    return isPrefix ? stored : before;
  },
});

export const builtIn = (type, name, operands, compute) =>
  pure(type, `${name}(${listOf(operands)})`, LEVELS.postfix, operands, compute);

/** The one built-in function that writes to an argument. */
export const modf = (operand, target) => ({
  type: operand.type,
  text: `modf(${listOf([operand, target])})`,
  level: LEVELS.postfix,
  run(machine) {
    const [value, place] = machine.unordered(operand.run, target.place);
    machine.store(place, value.map(Math.trunc));
    return value.map((number) => number % 1);
  },
});

/** The numbers of a constructor that has one argument, of type `from`. */
function spread(type, from, value) {
  const cells = range(type.size).map((i) => [Math.floor(i / type.rows), i % type.rows]);
  if (isScalar(from)) return cells.map(([x, y]) => (isMatrix(type) && x !== y ? 0 : value[0]));
  if (!isMatrix(type) || !isMatrix(from)) return value;

  const isGiven = (x, y) => x < from.columns && y < from.rows;
  return cells.map(([x, y]) => (isGiven(x, y) ? value[x * from.rows + y] : Number(x === y)));
}

function convert(to, from, number) {
  if (from !== 'float' || to === 'float' || to === 'bool') return number;
  demand(to === 'int' || number >= 0);
  return Math.trunc(number);
}

export function construct(type, parts) {
  return builtIn(type, type.name, parts, (...values) => {
    if (!type.kind) return values.flat();

    const numbers = values.flatMap((value, i) =>
      value.map((number) => convert(type.kind, parts[i].type.kind, number)),
    );
    return (parts.length > 1 ? numbers : spread(type, parts[0].type, numbers)).slice(0, type.size);
  });
}

/**
 * Calls a function that has a `name`, a `result` type, `parameters` and a `body`. An `out`
 * parameter starts at zero, and so is the result where the body returns none.
 */
export const call = ({ name, result, parameters, body }, operands) => ({
  type: result,
  text: `${name}(${listOf(operands)})`,
  level: LEVELS.postfix,
  run(machine) {
    const isCopiedBack = (i) => parameters[i].direction.endsWith('out');
    const given = machine.unordered(
      ...operands.map((operand, i) => () => {
        if (!isCopiedBack(i)) return { value: operand.run(machine) };
        // Storing what is there already counts as a write, so no other argument may touch it.
        const place = operand.place(machine);
        return { place, value: machine.store(place, machine.load(place)) };
      }),
    );
    parameters.forEach((parameter, i) => {
      machine.create(parameter, parameter.direction === 'out' ? undefined : given[i].value);
    });

    const returned = body.run(machine)?.value ?? zeroOf(result);
    given.forEach(({ place }, i) => {
      if (place) machine.store(place, read(parameters[i]).run(machine));
    });
    return returned;
  },
});
