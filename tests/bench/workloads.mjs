// Single calls, in loops. They run unchanged in Node.js and in a page.
import { waitFor } from './jobs.mjs';

function useScene(gl) {
  const program = gl.createProgram();
  const sources = {
    [gl.VERTEX_SHADER]: `attribute vec4 position; uniform mat4 matrix;
      void main() { gl_Position = matrix * position; }`,
    [gl.FRAGMENT_SHADER]: 'uniform highp vec4 color; void main() { gl_FragColor = color; }',
  };
  for (const [type, source] of Object.entries(sources)) {
    const shader = gl.createShader(Number(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);

  // Off the canvas, so that raster time does not hide the layer.
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([5, 5, 6, 5, 5, 6]), gl.STATIC_DRAW);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array([0, 1, 2]), gl.STATIC_DRAW);
  return program;
}

// Each gives a function that does its work `count` times, or null where the contender cannot.
// The queries change their argument at each step, so that no remembered answer serves.
const WORKLOADS = {
  getParameter: (gl) => (count) => {
    let sum = 0;
    for (let step = 0; step < count; step++) {
      sum += gl.getParameter(step & 1 ? gl.BLEND_SRC_RGB : gl.STENCIL_FUNC);
    }
    return sum;
  },

  getIndexedParameter(gl) {
    if (!gl.getExtension('OES_draw_buffers_indexed')) return null;
    return (count) => {
      let sum = 0;
      for (let step = 0; step < count; step++) {
        sum += gl.getIndexedParameter(gl.BLEND_SRC_RGB, step & 3);
      }
      return sum;
    };
  },

  getError: (gl) => (count) => {
    let sum = 0;
    for (let step = 0; step < count; step++) sum += gl.getError();
    return sum;
  },

  setThenGet: (gl) => (count) => {
    let sum = 0;
    for (let step = 0; step < count; step++) {
      gl.blendFunc(gl.SRC_ALPHA, step & 1);
      sum += gl.getParameter(gl.BLEND_DST_RGB);
    }
    return sum;
  },

  blendFuncSeparateiOES(gl) {
    const indexed = gl.getExtension('OES_draw_buffers_indexed');
    if (!indexed) return null;
    return (count) => {
      for (let step = 0; step < count; step++) {
        indexed.blendFuncSeparateiOES(1, gl.SRC_ALPHA, step & 1, gl.ZERO, gl.ONE);
      }
    };
  },

  stencilFuncSeparate: (gl) => (count) => {
    for (let step = 0; step < count; step++) {
      gl.stencilFuncSeparate(gl.FRONT, step & 1 ? gl.LESS : gl.GREATER, 0, 0xff);
    }
  },

  uniformsAndDraw(gl) {
    const program = useScene(gl);
    const matrixLocation = gl.getUniformLocation(program, 'matrix');
    const colorLocation = gl.getUniformLocation(program, 'color');
    const matrix = new Float32Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
    return (count) => {
      for (let step = 0; step < count; step++) {
        matrix[12] = step & 7;
        gl.uniformMatrix4fv(matrixLocation, false, matrix);
        gl.uniform4f(colorLocation, step & 1, 0, 0, 1);
        gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
      }
    };
  },
};

// The best nanoseconds for one step of a workload, over turns that each end with a readPixels.
function measure(gl, workload) {
  const work = workload(gl);
  if (!work) return null;

  const time = (count) => {
    const start = performance.now();
    work(count);
    waitFor(gl);
    return performance.now() - start;
  };

  // Long enough for a page's coarse clock; finding the count also warms the code up.
  let count = 1;
  time(1);
  while (Math.min(time(count), time(count)) < 30) count *= 2;

  const best = Math.min(...Array.from({ length: 8 }, () => time(count)));
  if (gl.getError() !== gl.NO_ERROR) throw new Error('a call was refused');
  return { ns: (best * 1e6) / count };
}

/** All on one context, one after another, as a real program mixes its calls. */
export function measureCalls(host) {
  const gl = host.createContext(64, 64);
  const results = {};
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    try {
      results[name] = measure(gl, workload);
    } catch (error) {
      results[name] = error.message;
    }
  }
  return results;
}
