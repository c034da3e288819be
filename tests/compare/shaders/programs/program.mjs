// Generates a valid program, and the pixels that it must draw.
//
// The program draws a row of points. A pixel's red and green are the fragment shader's checksum,
// and its blue and alpha the vertex shader's.
import { createRandom } from '../random.mjs';
import { bytesOf } from './checksum.mjs';
import { read } from './expressions.mjs';
import { pickType } from './pick_types.mjs';
import { freshName, Scope } from './scope.mjs';
import { generateShader } from './shader.mjs';
import { declare, FLOAT, isInteger, range, zeroOf } from './types.mjs';

const WIDTH = 4;

const WORDS = {
  100: { attribute: 'attribute', vert: 'varying', frag: 'varying' },
  300: { attribute: 'in', vert: 'out', frag: 'in' },
};

function pickVaryings(shared) {
  const { random, version } = shared;
  const suits = (type) => {
    const single = type.element ?? type;
    return type.size <= 9 && (single.kind === 'float' || (version === 300 && isInteger(single)));
  };
  return range(3).map(() => ({
    name: freshName(shared, 'w'),
    type: pickType({ ...shared, scope: new Scope() }, suits),
    isShown: false,
    writable: true,
    isUnused: random.chance(0.25),
  }));
}

function declareVaryings({ version }, stage, varyings) {
  const own = ['pixel', 'vertexSum'].map((name) => ({ name, type: FLOAT }));
  return [...own, ...varyings].map(({ name, type }) => {
    const flat = isInteger(type.element ?? type) ? 'flat ' : '';
    return `${flat}${WORDS[version][stage]} ${declare(name, type)};`;
  });
}

function generateVertexShader(shared, varyings) {
  const place = { name: 'place', type: FLOAT, isNeverHidden: true };
  const unwritten = varyings.map((varying) => [varying, zeroOf(varying.type)]);
  return generateShader(shared, {
    stage: 'vert',
    inputs: range(WIDTH).map((x) => new Map([[place, [x]], ...unwritten])),
    header: [
      `${WORDS[shared.version].attribute} float place;`,
      ...declareVaryings(shared, 'vert', varyings),
    ],
    footer: [
      'pixel = place;',
      'vertexSum = sum;',
      'gl_PointSize = 1.0;',
      `gl_Position = vec4((place + 0.5) * 2.0 / ${WIDTH}.0 - 1.0, 0, 0, 1);`,
    ],
  });
}

/** The output is added to, and half of the last pixel is never written: both rely on its zero. */
function generateFragmentShader(shared, varyings, vertices) {
  const pixel = { name: 'pixel', type: FLOAT, isNeverHidden: true };
  const received = varyings.map(({ name, type }) => ({ name, type, isShown: true }));
  const inputs = vertices.map((machine, x) => {
    const values = received.map((variable, i) => [variable, read(varyings[i]).run(machine)]);
    return new Map([[pixel, [x]], ...values]);
  });

  const is300 = shared.version === 300;
  const output = is300 ? 'color' : shared.random.pick(['gl_FragColor', 'gl_FragData[0]']);
  return generateShader(shared, {
    stage: 'frag',
    inputs,
    header: [...declareVaryings(shared, 'frag', varyings), ...(is300 ? ['out vec4 color;'] : [])],
    footer: [
      `${output}.rg += toBytes(sum);`,
      `if (pixel < ${WIDTH - 1}.0) ${output}.ba = toBytes(vertexSum);`,
    ],
  });
}

/**
 * An even seed gives version 300, and an odd one version 100, for WebGL 1 and 2 in turn.
 * `forChromium` leaves out what Chromium does not define.
 */
export function generateProgram(seed, { forChromium }) {
  const version = seed % 2 === 0 ? 300 : 100;
  let sites = 0;
  const nextSite = () => ++sites;
  const shared = { random: createRandom(seed), version, taken: new Set(), nextSite, forChromium };
  const varyings = pickVaryings(shared);
  const vertex = generateVertexShader(shared, varyings);
  const fragment = generateFragmentShader(shared, varyings, vertex.machines);

  const pixelsAt = (watched) =>
    range(WIDTH).map((x) => [
      ...bytesOf(fragment.machines[x], watched),
      ...(x < WIDTH - 1 ? bytesOf(vertex.machines[x], watched) : [0, 0]),
    ]);
  const machines = [...vertex.machines, ...fragment.machines];
  const reached = new Set(machines.flatMap(({ shown }) => [...shown.keys()]));
  return {
    seed,
    setting: { type: seed % 4 === 1 ? 'webgl' : 'webgl2', extensions: [] },
    sources: { vert: vertex.source, frag: fragment.source },
    uniforms: [...vertex.uniforms, ...fragment.uniforms],
    expected: pixelsAt(0),
    expectedBySite: [...reached].map((site) => [site, pixelsAt(site)]),
  };
}
