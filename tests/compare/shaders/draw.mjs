// Draws a generated program, on either side.
import { assertAlive, compile, contextFor, link } from './compile.mjs';
import { TEXELS } from './programs/textures.mjs';

const SUFFIXES = { float: 'fv', int: 'iv', uint: 'uiv', bool: 'iv' };

const prepared = new WeakSet();

function prepare(gl, width) {
  prepared.add(gl);
  gl.canvas.width = width;
  gl.viewport(0, 0, width, 1);
  gl.disable(gl.DITHER);
  gl.clearColor(0.2, 0.4, 0.6, 0.8);

  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.from(Array(width).keys()), gl.STATIC_DRAW);
  gl.vertexAttribPointer(0, 1, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);

  TEXELS.forEach((texel, unit) => {
    const bytes = Uint8Array.from(texel, (channel) => channel * 255);
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  });
}

function setUniform(gl, program, { name, kind, rows, columns, numbers }) {
  const location = gl.getUniformLocation(program, name);
  if (columns === 1) return gl[`uniform${rows}${SUFFIXES[kind]}`](location, numbers);

  const shape = rows === columns ? rows : `${columns}x${rows}`;
  return gl[`uniformMatrix${shape}fv`](location, false, numbers);
}

function readPixels(gl, program, watched) {
  const { width } = gl.canvas;
  gl.uniform1f(gl.getUniformLocation(program, 'watched'), watched);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.drawArrays(gl.POINTS, 0, width);

  const bytes = new Uint8Array(4 * width);
  gl.readPixels(0, 0, width, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  return Array.from({ length: width }, (_, x) => [...bytes.subarray(4 * x, 4 * x + 4)]);
}

function render(gl, program, { uniforms, expected, expectedBySite }) {
  gl.useProgram(program);
  gl.uniform1iv(gl.getUniformLocation(program, 'images'), [...TEXELS.keys()]);
  for (const uniform of uniforms) setUniform(gl, program, uniform);
  const pixels = readPixels(gl, program, 0);

  const error = gl.getError();
  if (error) return { log: `GL error ${error}` };
  if (String(pixels) === String(expected)) return { pixels };

  const isWrong = ([site, wanted]) => String(readPixels(gl, program, site)) !== String(wanted);
  return { pixels, wrongSites: expectedBySite.filter(isWrong).map(([site]) => site) };
}

/** Returns a `log`, or else the `pixels` and, if they are not as expected, the `wrongSites`. */
export function draw(generated) {
  const { setting, sources, expected } = generated;
  const gl = contextFor(setting);
  if (!prepared.has(gl)) prepare(gl, expected.length);

  const shaders = Object.entries(sources).map(([stage, source]) => compile(gl, stage, source));
  const program = link(gl, shaders);
  const logs = () => [...shaders.map((s) => gl.getShaderInfoLog(s)), gl.getProgramInfoLog(program)];
  const isLinked = gl.getProgramParameter(program, gl.LINK_STATUS);
  const result = isLinked ? render(gl, program, generated) : { log: logs().join('\n') };

  for (const shader of shaders) gl.deleteShader(shader);
  gl.deleteProgram(program);
  assertAlive(gl);
  return result;
}
