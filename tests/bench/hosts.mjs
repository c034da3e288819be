// What the benchmarks ask of each contender, and the one function that they all run.
import { JOBS, measureJob, servePictures } from './jobs.mjs';
import { measureCalls } from './workloads.mjs';

const PLAIN = { antialias: false };

export const pageHost = {
  hasEncoder: true,
  createContext(width, height, attributes = PLAIN) {
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    return canvas.getContext('webgl2', attributes);
  },
  destroy: (gl) => gl.getExtension('WEBGL_lose_context').loseContext(),
  toPng: async (gl) => (await new Promise((resolve) => gl.canvas.toBlob(resolve))).arrayBuffer(),
};

/** `gl` has no encoder, so its users call one themselves. */
async function encodeWithSharp(gl) {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const pixels = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);

  const { default: sharp } = await import('sharp');
  return sharp(pixels, { raw: { width, height, channels: 4 } })
    .flip()
    .png()
    .toBuffer();
}

/** For webgles or `gl`, by the package's function. */
export function nodeHost(create) {
  const hasEncoder = 'createCanvas' in create;
  return {
    hasEncoder,
    createContext: (width, height, attributes = PLAIN) =>
      create(width, height, { createWebGL2Context: true, ...attributes }),
    destroy: (gl) => gl.getExtension('STACKGL_destroy_context').destroy(),
    toPng: hasEncoder ? (gl) => gl.canvas.toBufferAsync() : encodeWithSharp,
  };
}

/** `part` is a job's name, 'calls' or 'server'. Each row gets `{ ns, bytes }`, null or an error. */
export async function measure(part, host = pageHost) {
  if (part === 'calls') return measureCalls(host);
  try {
    return { [part]: await (part in JOBS ? measureJob(host, part) : servePictures(host)) };
  } catch (error) {
    return { [part]: error.message };
  }
}
