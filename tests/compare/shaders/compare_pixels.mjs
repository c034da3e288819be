// The check `programs`: generated programs draw Chromium's pixels. See docs/conformance.md.
import fs from 'node:fs';
import path from 'node:path';
import { describeMismatch, describeResult, samePixels } from './mismatch.mjs';
import { generateProgram } from './programs/program.mjs';
import { onBothSides } from './sides.mjs';

const BATCH = 200;

function writeProgram(folder, outcome) {
  const { seed, sources, ours, theirs } = outcome;
  const description = describeMismatch(outcome, { webgles: ours, Chromium: theirs });
  fs.writeFileSync(path.join(folder, `${seed}.txt`), `${description}\n`);
  for (const [stage, source] of Object.entries(sources)) {
    fs.writeFileSync(path.join(folder, `${seed}.${stage}`), source);
  }
  return description;
}

function summarize(outcome) {
  const sides = Object.entries({ webgles: outcome.ours, Chromium: outcome.theirs });
  const wrong = sides.filter(([, { pixels }]) => !samePixels(pixels, outcome.expected));
  const texts = wrong.map(([side, result]) => `${side}: ${describeResult(outcome, result)}`);
  return `seed ${outcome.seed}, ${texts.join('\n')}`;
}

export async function comparePixels({ seed, programs: count, output }) {
  const odd = [];
  for (let done = 0; done < count; done += BATCH) {
    const programs = Array.from({ length: Math.min(BATCH, count - done) }, (_, i) =>
      generateProgram(seed + done + i, { forChromium: true }),
    );
    const outcomes = await onBothSides('draw.mjs', 'draw', programs);
    const isOdd = ({ ours, theirs, expected }) =>
      [ours, theirs].some(({ pixels }) => !samePixels(pixels, expected));
    odd.push(...outcomes.filter(isOdd));
  }

  const folder = path.resolve(output, 'programs');
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const [first] = odd.map((outcome) => writeProgram(folder, outcome));
  if (first) console.log(`${first}\n${odd.map(summarize).join('\n')}\nAll are in ${folder}\n`);

  const differing = odd.filter(({ ours, theirs }) => !samePixels(ours.pixels, theirs.pixels));
  const unexpected = (side) => odd.filter((o) => !samePixels(o[side].pixels, o.expected)).length;
  return {
    ok: differing.length === 0,
    text:
      `${differing.length} of ${count} draw other pixels than Chromium; webgles departs from ` +
      `the JavaScript evaluation in ${unexpected('ours')}, and Chromium in ${unexpected('theirs')}`,
  };
}
