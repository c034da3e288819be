// The transparency demo as a page: ./dev run demos/transparency/page.mjs
// main.c tells how it works. Tab switches to ordinary blending, and Space starts the motion.

const GLASS_PIECES = 96;
const [NIGHT, DAY] = [0, 1];

const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector('canvas'));
const attributes = { alpha: false, depth: false, antialias: false };
const gl = /** @type {WebGL2RenderingContext} */ (canvas.getContext('webgl2', attributes));
const indexed = gl.getExtension('OES_draw_buffers_indexed');
if (!indexed || !gl.getExtension('EXT_color_buffer_float')) {
  throw new Error('This page needs OES_draw_buffers_indexed and EXT_color_buffer_float.');
}
const sumFormat = gl.getExtension('EXT_float_blend') ? gl.RGBA32F : gl.RGBA16F;

// --- Programs and the pane of glass ---

/** @param {string} name */
const readShader = async (name) => (await fetch(new URL(`${name}.glsl`, import.meta.url))).text();

/** @param {string[]} names of the files that make up both stages */
async function createProgram(...names) {
  const code = (await Promise.all(['../common/prelude', ...names].map(readShader))).join('\n');
  const program = gl.createProgram();
  for (const stage of /** @type {const} */ (['VERTEX', 'FRAGMENT'])) {
    const shader = /** @type {WebGLShader} */ (gl.createShader(gl[`${stage}_SHADER`]));
    gl.shaderSource(shader, `#version 300 es\n#define ${stage}\n${code}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }

  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
  throw new Error(`${names.at(-1)}: ${gl.getProgramInfoLog(program)}`);
}

const portal = await createProgram('world', 'portal');
const backdrop = await createProgram('world', 'backdrop');
const glass = await createProgram('world', 'glass');
const composite = await createProgram('composite');
const developer = await createProgram('../common/film');

/** @type {(columns: number, rows: number) => (instances: number) => void} */
function createGrid(columns, rows) {
  const points = [];
  const indices = [];
  for (let y = 0, at = 0; y <= rows; y++) {
    for (let x = 0; x <= columns; x++, at++) {
      points.push(x / columns, y / rows);
      const above = at + columns + 1;
      if (x < columns && y < rows) indices.push(at, at + 1, above + 1, at, above + 1, above);
    }
  }

  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(points), gl.STATIC_DRAW);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(indices), gl.STATIC_DRAW);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  return (instances) =>
    gl.drawElementsInstanced(gl.TRIANGLES, indices.length, gl.UNSIGNED_SHORT, 0, instances);
}

const drawPanes = createGrid(14, 36);
const drawCover = () => gl.drawArrays(gl.TRIANGLES, 0, 3);

/** @param {string} name */
const uniform = (name) => gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), name);

/** @param {Record<string, WebGLTexture | null>} textures by the names of their samplers */
function setTextures(textures) {
  Object.entries(textures).forEach(([name, texture], unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.uniform1i(uniform(name), unit);
  });
}

// --- The targets of one view: the scene, or its mirror image for the water ---

/**
 * @type {(width: number, height: number, format: number, point?: number, levels?: number)
 *   => WebGLTexture}
 */
function attachTexture(width, height, format, point = 0, levels = 1) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, levels, format, width, height);

  const isSmooth = levels > 1;
  const shrinking = isSmooth ? gl.LINEAR_MIPMAP_LINEAR : gl.NEAREST;
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, shrinking);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, isSmooth ? gl.LINEAR : gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + point, gl.TEXTURE_2D, texture, 0);
  return texture;
}

/** @param {WebGLRenderbuffer | null} stencil */
function bindNewFramebuffer(stencil) {
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, stencil);
  return framebuffer;
}

/**
 * The collector frees the targets of an earlier size.
 * @param {number} width
 * @param {number} height
 */
function createView(width, height) {
  const stencil = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, stencil);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH24_STENCIL8, width, height);

  const opaque = bindNewFramebuffer(stencil);
  const behind = attachTexture(width, height, gl.RGBA16F);

  const transparent = bindNewFramebuffer(stencil);
  const sum = attachTexture(width, height, sumFormat, 0);
  const revealage = attachTexture(width, height, sumFormat, 1);
  gl.drawBuffers([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1]);

  const result = bindNewFramebuffer(null);
  const film = attachTexture(width, height, gl.RGBA16F, 0, 32 - Math.clz32(width | height));
  return { width, height, opaque, behind, transparent, sum, revealage, result, film };
}

// --- Drawing ---

const now = { time: 0, isPaused: true, isOrdinary: false };

/** @type {(program: WebGLProgram, up: number) => void} `up` is -1 for the mirror image. */
function useCamera(program, up) {
  const aspect = canvas.width / canvas.height;
  const zoom = 3.4 * Math.min(aspect, 1);
  gl.useProgram(program);
  gl.uniform3f(uniform('eye'), 1.6 * Math.sin(0.15 * now.time), 0.62 * up, 7);
  gl.uniform3f(uniform('target'), 0, 0.95 * up, 0);
  gl.uniform2f(uniform('zoom'), zoom / aspect, zoom);
  gl.uniform1f(uniform('time'), now.time);
}

/** @type {(up: number, reflection: WebGLTexture | null) => void} */
function drawBackdrop(up, reflection) {
  gl.clear(gl.STENCIL_BUFFER_BIT);
  gl.enable(gl.STENCIL_TEST);
  gl.stencilFunc(gl.ALWAYS, DAY, 0xff);
  gl.stencilOp(gl.KEEP, gl.KEEP, gl.REPLACE);
  gl.colorMask(false, false, false, false);
  useCamera(portal, up);
  drawPanes(1);
  gl.colorMask(true, true, true, true);
  gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP);

  useCamera(backdrop, up);
  setTextures({ reflection });
  for (const side of [NIGHT, DAY]) {
    gl.stencilFunc(gl.EQUAL, side, 0xff);
    gl.uniform1i(uniform('day'), side);
    drawCover();
  }
}

/** @param {number} up */
function drawGlass(up) {
  gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
  gl.clearBufferfv(gl.COLOR, 1, [1, 1, 1, 1]);

  gl.enable(gl.BLEND);
  if (now.isOrdinary) {
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  } else {
    // One target adds up the light, and the other multiplies what gets through.
    indexed?.blendFuncSeparateiOES(0, gl.ONE, gl.ONE, gl.ONE, gl.ONE);
    indexed?.blendFuncSeparateiOES(1, gl.ZERO, gl.SRC_COLOR, gl.ZERO, gl.ONE);
  }

  useCamera(glass, up);
  gl.uniform1i(uniform('ordinary'), Number(now.isOrdinary));
  for (const side of [NIGHT, DAY]) {
    gl.stencilFunc(side === DAY ? gl.EQUAL : gl.ALWAYS, DAY, 0xff);
    gl.uniform1i(uniform('day'), side);
    drawPanes(GLASS_PIECES);
  }
  gl.disable(gl.BLEND);
  gl.disable(gl.STENCIL_TEST);
}

/** @type {(view: ReturnType<createView>, up: number, reflection: WebGLTexture | null) => void} */
function drawView(view, up, reflection) {
  gl.viewport(0, 0, view.width, view.height);
  gl.bindFramebuffer(gl.FRAMEBUFFER, view.opaque);
  drawBackdrop(up, reflection);
  gl.bindFramebuffer(gl.FRAMEBUFFER, view.transparent);
  drawGlass(up);

  gl.bindFramebuffer(gl.FRAMEBUFFER, view.result);
  gl.useProgram(composite);
  setTextures({ backdrop: view.behind, sum: view.sum, revealage: view.revealage });
  drawCover();

  gl.bindTexture(gl.TEXTURE_2D, view.film);
  gl.generateMipmap(gl.TEXTURE_2D);
}

/** @type {ReturnType<createView>[]} The scene's and the mirror image's. */
let views = [];
let lastTime = 0;
let request = 0;

/** @param {number} time */
function drawFrame(time) {
  if (!now.isPaused && lastTime) now.time += (time - lastTime) / 1000;
  lastTime = now.isPaused ? 0 : time;

  const [direct, mirrored] = views;
  drawView(mirrored, -1, null);
  drawView(direct, 1, mirrored.film);

  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.viewport(0, 0, canvas.width, canvas.height);
  gl.useProgram(developer);
  setTextures({ film: direct.film });
  drawCover();
  if (!now.isPaused) request = requestAnimationFrame(drawFrame);
}

/** A still picture is smoothed by drawing four pixels for each. */
function configure() {
  canvas.width = innerWidth;
  canvas.height = innerHeight;
  const scale = now.isPaused && innerWidth + innerHeight <= 3200 ? 2 : 1;
  views = [scale, scale / 2].map((by) =>
    createView(Math.ceil(innerWidth * by), Math.ceil(innerHeight * by)),
  );

  cancelAnimationFrame(request);
  request = requestAnimationFrame(drawFrame);
}

addEventListener('resize', configure);
addEventListener('keydown', ({ code }) => {
  if (code === 'Tab') now.isOrdinary = !now.isOrdinary;
  if (code === 'Space') now.isPaused = !now.isPaused;
  configure();
});
configure();
