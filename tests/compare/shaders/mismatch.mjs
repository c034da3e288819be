// Says what went wrong with a generated program.

const MOST_LINES_SHOWN = 3;

export const samePixels = (a, b) => Boolean(a && b) && String(a) === String(b);

/** What `draw` returned, with the first calls of `show` that had a wrong value. */
export function describeResult({ sources }, { died, log, pixels, wrongSites = [] }) {
  if (!pixels) return died ?? log.trim();

  const calls = wrongSites.slice(0, MOST_LINES_SHOWN).flatMap((site) =>
    Object.entries(sources).flatMap(([stage, source]) => {
      const lines = source.split('\n').map((line) => line.trim());
      const isSite = (line) => line.startsWith('show(') && line.endsWith(` ${site}.0);`);
      const at = lines.findIndex(isSite);
      return at < 0 ? [] : `  wrong at ${stage}:${at + 1}: ${lines[at]}`;
    }),
  );
  return [pixels.join('  '), ...calls].join('\n');
}

/** The seed, each side's result by name, and all that it takes to draw the program again. */
export function describeMismatch(program, results) {
  const { seed, setting, expected, uniforms, sources } = program;
  const numbered = (source) =>
    source.split('\n').map((line, i) => `${String(i + 1).padStart(4)}  ${line}`);
  return [
    `seed ${seed}, on ${setting.type}`,
    `expected: ${expected.join('  ')}`,
    ...Object.entries(results).map(([side, got]) => `${side}: ${describeResult(program, got)}`),
    `uniforms: ${uniforms.map(({ name, numbers }) => `${name} = ${numbers}`).join('; ')}`,
    ...Object.entries(sources).flatMap(([stage, source]) => [`${stage}:`, ...numbered(source)]),
  ].join('\n');
}
