// Compiles and links, on either side.
import { createCanvas } from '../host.mjs';

const contexts = new Map();

/** One context is kept for each setting, until the process ends. */
export function contextFor({ type, extensions = [] }) {
  const key = [type, ...extensions].join();
  if (!contexts.has(key)) {
    const gl = createCanvas(1, 1).getContext(type, { antialias: false, onWarning: null });
    for (const name of extensions) gl.getExtension(name);
    contexts.set(key, gl);
  }
  return contexts.get(key);
}

export function compile(gl, stage, source) {
  const shader = gl.createShader(stage === 'vert' ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}

export function link(gl, shaders) {
  const program = gl.createProgram();
  for (const shader of shaders) gl.attachShader(program, shader);
  gl.linkProgram(program);
  return program;
}

export class LostContext extends Error {}

/** When Chromium's GPU process dies, every compile fails well before `isContextLost` says so. */
export function assertAlive(gl) {
  const shader = compile(gl, 'vert', 'void main() {}');
  if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new LostContext();
  gl.deleteShader(shader);
}

function judgeLink(gl, shader, { stage, partner }) {
  const other = compile(gl, stage === 'vert' ? 'frag' : 'vert', partner);
  const program = link(gl, [shader, other]);
  const ok = gl.getProgramParameter(program, gl.LINK_STATUS);
  const log = gl.getProgramInfoLog(program);
  gl.deleteProgram(program);
  gl.deleteShader(other);
  return { ok, log };
}

/** Returns `ok` and the `log`, and the same in `link` if the shader compiles and has a partner. */
export function judge(trial) {
  const gl = contextFor(trial.setting);
  const shader = compile(gl, trial.stage, trial.source);
  const ok = gl.getShaderParameter(shader, gl.COMPILE_STATUS);
  const verdict = { ok, log: gl.getShaderInfoLog(shader) };
  if (ok && trial.partner) verdict.link = judgeLink(gl, shader, trial);
  gl.deleteShader(shader);

  const last = verdict.link ?? verdict;
  if (!last.ok && !last.log) assertAlive(gl);
  return verdict;
}

/** Returns the `text` that the driver gets, or else the `log`. */
export function translate({ setting, stage, source }) {
  const gl = contextFor(setting);
  const shader = compile(gl, stage, source);
  const result = gl.getShaderParameter(shader, gl.COMPILE_STATUS)
    ? { text: gl.getExtension('WEBGL_debug_shaders').getTranslatedShaderSource(shader) }
    : { log: gl.getShaderInfoLog(shader) };
  gl.deleteShader(shader);
  return result;
}
