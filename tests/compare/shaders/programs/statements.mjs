// The nodes of statements. Each has its `lines`, and `run(machine)`, which returns the jump that
// ended it, if any: `{ word, value }`.
import { textAt } from './expressions.mjs';
import { LEVELS } from './operators.mjs';

export const indent = (lines) => lines.map((line) => `    ${line}`);

/** Text that does nothing when it runs. */
export const inert = (...lines) => ({ lines, run() {} });

export const evaluate = (node) => ({
  lines: [`${node.text};`],
  run: (machine) => void node.run(machine),
});

export const jump = (word, node) => ({
  lines: [node ? `${word} ${node.text};` : `${word};`],
  run: (machine) => ({ word, value: node?.run(machine) }),
});

/** Each declarator is `{ variable, text, start }`. One with no `start` is zero. */
export function declaration(specifier, declarators) {
  const texts = declarators.map(({ text, start }) =>
    start ? `${text} = ${textAt(LEVELS.assignment, start)}` : text,
  );
  return {
    lines: [`${specifier} ${texts.join(', ')};`],
    declares: declarators.map(({ variable }) => variable),
    run(machine) {
      for (const { variable, start } of declarators) machine.create(variable, start?.run(machine));
    },
  };
}

export const sequence = (statements) => ({
  lines: statements.flatMap(({ lines }) => lines),
  run(machine) {
    for (const statement of statements) {
      const ending = statement.run(machine);
      if (ending) return ending;
    }
  },
});

export function block(statements) {
  const { lines, run } = sequence(statements);
  return { lines: ['{', ...indent(lines), '}'], run };
}

/** The lines of a statement, with `head` in front of the first. */
export const headed = (head, { lines: [first, ...rest] }) => [`${head} ${first}`, ...rest];

export const branch = (condition, yes, no) => ({
  lines: [...headed(`if (${condition.text})`, yes), ...(no ? headed('else', no) : [])],
  run: (machine) => (condition.run(machine)[0] ? yes : no)?.run(machine),
});

function repeat(machine, condition, body, step) {
  do {
    const ending = body.run(machine);
    if (ending?.word === 'break') return undefined;
    if (ending?.word === 'return') return ending;
    step?.run(machine);
  } while (condition.run(machine)[0]);
}

export const whileLoop = (condition, body, step) => ({
  lines: headed(`while (${condition.text})`, body),
  run(machine) {
    return condition.run(machine)[0] ? repeat(machine, condition, body, step) : undefined;
  },
});

export const forLoop = (start, condition, step, body) => ({
  lines: headed(`for (${start.lines[0]} ${condition.text}; ${step.text})`, body),
  run: sequence([start, whileLoop(condition, body, step)]).run,
});

export const doLoop = (body, condition) => ({
  lines: [...headed('do', body), `while (${condition.text});`],
  run: (machine) => repeat(machine, condition, body),
});

/** Each case is `{ label, statements }`. The default has no label. */
export const switchOn = (selector, cases) => ({
  lines: [
    `switch (${selector.text}) {`,
    ...cases.flatMap(({ label, statements }) => [
      label ? `case ${label.text}:` : 'default:',
      ...indent(sequence(statements).lines),
    ]),
    '}',
  ],
  run(machine) {
    const [value] = selector.run(machine);
    const matching = cases.findIndex(({ label }) => label?.run(machine)[0] === value);
    const first = matching >= 0 ? matching : cases.findIndex(({ label }) => !label);
    if (first < 0) return undefined;

    const statementsOf = (some) => some.flatMap(({ statements }) => statements);
    const skipped = statementsOf(cases.slice(0, first)).flatMap(({ declares }) => declares ?? []);
    for (const variable of skipped) machine.create(variable);

    const ending = sequence(statementsOf(cases.slice(first))).run(machine);
    return ending?.word === 'break' ? undefined : ending;
  },
});
