// A seeded walk over blend, mask and stencil calls, legal and illegal, with draws into a
// framebuffer of mixed formats. It returns what it saw at each step.
import { createCanvas, release } from './host.mjs';

const SIZE = 2;
const FORMATS = ['RGBA8', 'RGBA16F', 'RGBA32F'];
const SLOTS = [0, 1, 2];

const FACTORS = ['SRC', 'DST', 'CONSTANT']
  .flatMap((source) => [`${source}_COLOR`, `${source}_ALPHA`])
  .flatMap((name) => [name, `ONE_MINUS_${name}`])
  .concat('ZERO', 'ONE', 'SRC_ALPHA_SATURATE');
const EQUATIONS = ['FUNC_ADD', 'FUNC_SUBTRACT', 'FUNC_REVERSE_SUBTRACT', 'MIN', 'MAX'];
const TESTS = ['NEVER', 'LESS', 'EQUAL', 'LEQUAL', 'GREATER', 'NOTEQUAL', 'GEQUAL', 'ALWAYS'];
const OPERATIONS = ['KEEP', 'ZERO', 'REPLACE', 'INCR', 'INCR_WRAP', 'DECR', 'DECR_WRAP', 'INVERT'];
// Nothing at all, ES 3.2's MULTIPLY, and an enum whose low byte is SRC_ALPHA's.
const ILLEGAL_ENUMS = [7, 0x9294, 0x8302];

const BLEND_QUERIES = ['SRC', 'DST', 'EQUATION']
  .flatMap((part) => [`BLEND_${part}_RGB`, `BLEND_${part}_ALPHA`])
  .concat('COLOR_WRITEMASK');
const STENCIL_QUERIES = ['FUNC', 'REF', 'VALUE_MASK', 'WRITEMASK']
  .concat('FAIL', 'PASS_DEPTH_FAIL', 'PASS_DEPTH_PASS')
  .flatMap((part) => [`STENCIL_${part}`, `STENCIL_BACK_${part}`]);
const QUERIES = ['BLEND', 'BLEND_COLOR', 'STENCIL_TEST', 'STENCIL_CLEAR_VALUE']
  .concat(BLEND_QUERIES, STENCIL_QUERIES);

/** Each call with the kinds of its arguments. A call that is listed twice is twice as likely. */
const CALLS = [
  'enable capability',
  'disable capability',
  'enableiOES blend slot',
  'enableiOES blend slot',
  'disableiOES blend slot',
  'blendFunc factor factor',
  'blendFuncSeparate factor factor factor factor',
  'blendFunciOES slot factor factor',
  'blendFuncSeparateiOES slot factor factor factor factor',
  'blendEquation equation',
  'blendEquationSeparate equation equation',
  'blendEquationiOES slot equation',
  'blendEquationSeparateiOES slot equation equation',
  'blendColor channel channel channel channel',
  'colorMask flag flag flag flag',
  'colorMaskiOES slot flag flag flag flag',
  'stencilFunc test reference mask',
  'stencilFunc test reference mask',
  'stencilFuncSeparate face test reference mask',
  'stencilOp operation operation operation',
  'stencilOpSeparate face operation operation operation',
  'stencilMask mask',
  'stencilMask mask',
  'stencilMaskSeparate face mask',
  'clearStencil reference',
  'clearColor channel channel channel channel',
  'clear planes',
  'drawBuffers attachments',
  ...Array(8).fill('draw winding channel channel channel channel'),
].map((line) => line.split(' '));

/** Returns a function that picks from a list, by a linear congruential generator. */
function createPicker(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

/** Enums are made as names, so that a trace can be read. */
function createArgumentMakers(pick) {
  const from = (legal) => () => pick(legal);
  const mostly = (legal, illegal = ILLEGAL_ENUMS) => {
    const lists = [illegal, ...Array(15).fill(legal)];
    return () => pick(pick(lists));
  };
  return {
    capability: mostly(['BLEND', 'STENCIL_TEST']),
    blend: mostly(['BLEND'], ['STENCIL_TEST', ...ILLEGAL_ENUMS]),
    slot: mostly([...SLOTS, ...SLOTS, 3], [64, -1]),
    factor: mostly(FACTORS),
    equation: mostly(EQUATIONS),
    test: mostly([...TESTS, 'ALWAYS', 'ALWAYS']),
    operation: mostly(OPERATIONS),
    face: mostly(['FRONT', 'BACK', 'FRONT_AND_BACK']),
    planes: mostly(['COLOR_BUFFER_BIT', 'STENCIL_BUFFER_BIT'], [1]),
    channel: from([0, 0.125, 0.25, 0.5, 0.75, 1, 1.5, -0.25]),
    flag: from([true, true, true, false]),
    reference: from([0, 1, 2, 255, 300, -1]),
    mask: from([0xff, 0xff, 0x1ff, 0x0f, 0]),
    winding: from(['CW', 'CCW']),
    attachments: () => SLOTS.map((i) => pick(['NONE', ...Array(3).fill(`COLOR_ATTACHMENT${i}`)])),
  };
}

function attachTargets(gl, formats) {
  const attach = (point, format) => {
    const renderbuffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, SIZE, SIZE);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, renderbuffer);
  };
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  formats.forEach((format, i) => attach(gl.COLOR_ATTACHMENT0 + i, gl[format]));
  attach(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8);
  gl.drawBuffers(SLOTS.map((i) => gl.COLOR_ATTACHMENT0 + i));
}

/** Returns a function that covers the targets with a front or a back face. */
function prepareDrawing(gl) {
  const program = gl.createProgram();
  const sources = {
    [gl.VERTEX_SHADER]: `#version 300 es
      void main() { gl_Position = vec4(ivec2(gl_VertexID & 1, gl_VertexID >> 1) * 4 - 1, 0, 1); }`,
    [gl.FRAGMENT_SHADER]: `#version 300 es
      precision highp float;
      uniform vec4 color;
      out vec4 slots[3];
      void main() { slots[0] = color; slots[1] = color.gbar; slots[2] = color.barg; }`,
  };
  for (const [type, source] of Object.entries(sources)) {
    const shader = gl.createShader(Number(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);

  const location = gl.getUniformLocation(program, 'color');
  return (winding, ...color) => {
    gl.frontFace(winding);
    gl.uniform4fv(location, color);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };
}

function readQueries(gl) {
  const seen = {};
  for (const name of QUERIES) seen[name] = String(gl.getParameter(gl[name]));
  for (const name of BLEND_QUERIES) {
    for (const i of SLOTS) seen[`${name}[${i}]`] = String(gl.getIndexedParameter(gl[name], i));
  }
  return seen;
}

function readTargets(gl, formats) {
  return formats.map((format, i) => {
    const [type, pixel] =
      format === 'RGBA8' ? [gl.UNSIGNED_BYTE, new Uint8Array(4)] : [gl.FLOAT, new Float32Array(4)];
    gl.readBuffer(gl.COLOR_ATTACHMENT0 + i);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, type, pixel);
    return `${format} ${pixel}`;
  });
}

/**
 * Chromium 156 drops an enable or disable of BLEND that repeats the last one, even when an indexed
 * call has changed a buffer since. The opposite call in front of it makes it a change.
 */
function defeatBlendCache(gl) {
  const { enable, disable } = gl;
  const after = (opposite, wanted) => (capability) => {
    if (capability === gl.BLEND) opposite.call(gl, capability);
    wanted.call(gl, capability);
  };
  Object.assign(gl, { enable: after(disable, enable), disable: after(enable, disable) });
}

/**
 * OES_draw_buffers_indexed forbids a mix of constant colour and constant alpha among the active
 * draw buffers, and Chromium 156 counts the others too. No walk draws where that could show.
 */
function inactiveBufferMixesConstants(gl) {
  const buffers = Array.from({ length: gl.getParameter(gl.MAX_DRAW_BUFFERS) }, (_, i) => {
    const factors = [gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB].map((n) => gl.getIndexedParameter(n, i));
    const uses = (name) => factors.includes(gl[name]) || factors.includes(gl[`ONE_MINUS_${name}`]);
    const active = gl.getParameter(gl.DRAW_BUFFER0 + i) !== gl.NONE;
    return { active, color: uses('CONSTANT_COLOR'), alpha: uses('CONSTANT_ALPHA') };
  });
  return buffers.some((a) => buffers.some((b) => a.color && b.alpha && !(a.active && b.active)));
}

export function walk(seed, steps) {
  const gl = createCanvas(SIZE, SIZE).getContext('webgl2', { antialias: false, onWarning: null });
  gl.getExtension('EXT_color_buffer_float');
  const indexed = gl.getExtension('OES_draw_buffers_indexed');
  if (!navigator.userAgent.includes('webgles')) defeatBlendCache(gl);

  const pick = createPicker(seed);
  const makers = createArgumentMakers(pick);
  const formats = SLOTS.map((i) => FORMATS[(i + seed) % FORMATS.length]);
  attachTargets(gl, formats);
  const own = { draw: prepareDrawing(gl) };
  const valueOf = (given) => (Array.isArray(given) ? given.map(valueOf) : (gl[given] ?? given));

  const trace = Array.from({ length: steps }, () => {
    const [name, ...kinds] = pick(CALLS);
    const given = kinds.map((kind) => makers[kind]());
    if (name === 'draw' && inactiveBufferMixesConstants(gl)) return { call: 'no draw', error: 0 };

    const owner = [own, indexed, gl].find((candidate) => name in candidate);
    owner[name](...given.map(valueOf));

    const error = gl.getError();
    const paints = name === 'draw' || name === 'clear';
    const seen = paints ? { pixels: readTargets(gl, formats).join('; ') } : readQueries(gl);
    return { call: `${name}(${given.join(', ')})`, error, ...seen };
  });
  release(gl);
  return trace;
}
