// The check `shaders`: slips in valid shaders get Chromium's verdict. See docs/conformance.md.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeContext } from '../host.mjs';
import { generateProgram } from './programs/program.mjs';
import { createRandom } from './random.mjs';
import { report } from './report.mjs';
import { loadSeeds, SHADER_EXTENSIONS } from './seeds.mjs';
import { onBothSides } from './sides.mjs';
import { slip } from './slips.mjs';
import { tally } from './tally.mjs';

const BATCH = 5000;
const GENERATED_PROGRAMS = 6;
const HOST = fileURLToPath(new URL('../host.mjs', import.meta.url));

/** Each kind of context, bare and with the shader extensions that both sides have. */
async function findSettings(chromium) {
  const settings = [];
  for (const type of ['webgl', 'webgl2']) {
    const sides = [describeContext(type), await chromium.call(HOST, 'describeContext', type)];
    const isShared = (name) => sides.every(({ extensions }) => extensions.includes(name));
    const extensions = Object.values(SHADER_EXTENSIONS).filter(isShared);
    settings.push({ type, extensions: [] }, { type, extensions });
  }
  return settings;
}

/** They have no partner, since their links are slow and few slips would touch their interface. */
function generateSeeds(first) {
  return Array.from({ length: GENERATED_PROGRAMS }, (_, i) => first + i).flatMap((seed) => {
    const { sources } = generateProgram(seed, { forChromium: true });
    return Object.entries(sources).map(([stage, source]) => ({
      name: `program-${seed}.${stage}`,
      stage,
      source,
    }));
  });
}

async function judgeAll(trials) {
  const outcomes = [];
  for (let start = 0; start < trials.length; start += BATCH) {
    const batch = trials.slice(start, start + BATCH);
    outcomes.push(...(await onBothSides('compile.mjs', 'judge', batch)));
  }
  return outcomes;
}

/** Groups the trials that Chromium accepts by seed. It must accept each seed somewhere. */
function validTrialsOf(seeds, outcomes) {
  return seeds.map(({ name }) => {
    const own = outcomes.filter((outcome) => outcome.name === name);
    const valid = own.filter(({ theirs }) => theirs.ok && theirs.link?.ok !== false);
    if (valid.length > 0) return valid;

    const logs = new Set(own.map(({ theirs }) => theirs.link?.log ?? theirs.log));
    throw new Error(`Chromium refuses the seed ${name}:\n${[...logs].join('\n')}`);
  });
}

export async function compareVerdicts(chromium, { seed, shaders, output }) {
  const settings = await findSettings(chromium);
  const isOffered = (name) => settings.some(({ extensions }) => extensions.includes(name));
  const written = loadSeeds().filter(({ requires }) => requires.every(isOffered));
  const seeds = [...written, ...generateSeeds(seed)];

  const unslipped = seeds.flatMap((valid) =>
    settings.map((setting) => ({ ...valid, setting, slip: 'no slip', lines: [] })),
  );
  const first = await judgeAll(unslipped);
  const starts = validTrialsOf(seeds, first);

  const trials = Array.from({ length: shaders }, (_, i) => {
    const random = createRandom(seed, i);
    const { name, stage, source, partner, setting } = random.pick(random.pick(starts));
    return { name, stage, partner, setting, ...slip(source, random) };
  });
  const slipped = await judgeAll(trials);
  const outcomes = [...first, ...slipped].map((outcome, number) => ({ ...outcome, number }));

  const folder = path.resolve(output, 'shaders');
  const groups = report(folder, outcomes);
  if (groups.length > 0) console.log(`${groups.join('\n')}\nAll are in ${folder}\n`);
  const { ok, lines } = tally(outcomes);
  return { ok, text: lines.join('\n    ') };
}
