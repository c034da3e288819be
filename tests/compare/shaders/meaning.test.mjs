// The form of `./dev compare programs` that needs no Chromium.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeContext } from '../host.mjs';
import { glslangComplaints } from './glslang.mjs';
import { describeMismatch, samePixels } from './mismatch.mjs';
import { generateProgram } from './programs/program.mjs';
import { loadSeeds, SHADER_EXTENSIONS } from './seeds.mjs';
import { onWebgles } from './sides.mjs';

const PROGRAMS = Array.from({ length: 64 }, (_, i) =>
  generateProgram(i + 1, { forChromium: false }),
);

/** Fails with the names of all failures, and the whole text of the first. */
function assertNone(failures) {
  const names = failures.map(({ name }) => name).join(', ');
  assert.ok(failures.length === 0, `failed: ${names}\n${failures[0]?.text}`);
}

async function assertValidTranslations(shaders) {
  const translations = await onWebgles('compile.mjs', 'translate', shaders);
  const outcomes = shaders.map((shader, i) => ({ ...shader, ...translations[i] }));
  const failure = ({ name, source }, why) => ({ name, text: `${why}\n${name}:\n${source}` });

  const refused = outcomes.filter(({ text }) => !text);
  assertNone(refused.map((outcome) => failure(outcome, outcome.died ?? outcome.log)));

  const invalid = glslangComplaints(outcomes).flatMap((complaint, i) =>
    complaint ? failure(outcomes[i], `${complaint}\n${outcomes[i].text}`) : [],
  );
  assertNone(invalid);
}

/** Has the processes of one test run every pass that a quirk can ask for. */
function forceAllQuirks(t) {
  const given = process.env.WEBGLES_QUIRKS ?? '';
  process.env.WEBGLES_QUIRKS = 'all';
  t.after(() => (process.env.WEBGLES_QUIRKS = given));
}

async function assertDrawnAsEvaluated(programs) {
  const results = await onWebgles('draw.mjs', 'draw', programs);
  const wrong = programs.flatMap((program, i) => {
    if (samePixels(results[i].pixels, program.expected)) return [];
    return { name: `seed ${program.seed}`, text: describeMismatch(program, { drawn: results[i] }) };
  });
  assertNone(wrong);
}

const GENERATED_SHADERS = PROGRAMS.flatMap(({ seed, setting, sources }) =>
  Object.entries(sources).map(([stage, source]) => {
    return { name: `seed ${seed} ${stage}`, setting, stage, source };
  }),
);

test('generated programs draw what evaluating them gives', () => assertDrawnAsEvaluated(PROGRAMS));

test('glslang accepts the translations of generated programs', () =>
  assertValidTranslations(GENERATED_SHADERS));

test('with every quirk on, generated programs stay valid and draw the same', async (t) => {
  forceAllQuirks(t);
  await assertValidTranslations(GENERATED_SHADERS);
  await assertDrawnAsEvaluated(PROGRAMS.slice(0, 32));
});

test('glslang accepts the translations of the seed shaders', async (t) => {
  const [webgl, webgl2] = ['webgl', 'webgl2'].map((type) => {
    const isForShaders = (name) => Object.values(SHADER_EXTENSIONS).includes(name);
    return { type, extensions: describeContext(type).extensions.filter(isForShaders) };
  });

  const shaders = [];
  for (const seed of loadSeeds()) {
    const setting = seed.source.startsWith('#version 300') ? webgl2 : webgl;
    const lacking = seed.requires.find((name) => !setting.extensions.includes(name));
    if (lacking) await t.test(seed.name, { skip: `The device has no ${lacking}.` });
    else shaders.push({ ...seed, setting });
  }
  await assertValidTranslations(shaders);
});

test("glslang's refusal is given for the shader that earned it", () => {
  const shaders = ['1.0', '1', '2.0'].map((value) => ({
    stage: 'vert',
    text: `#version 300 es\nvoid main() { gl_PointSize = ${value}; }`,
  }));
  assert.deepEqual(glslangComplaints(shaders).map(Boolean), [false, true, false]);
});
