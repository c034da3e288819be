// Whole jobs. They run unchanged in Node.js and in a page.
//
// Each takes a host, and gives `{ run, prepare, steps }`, or null where the host cannot do it.
// `prepare` is not timed, and its result goes to `run`. That may return the size of a file.
import {
  createRenderer,
  crowdScene,
  disposeOf,
  physicalScene,
  stillLife,
} from './three_scenes.mjs';

const pixel = new Uint8Array(4);
export const waitFor = (gl) => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);

let lastSalt = 0;

/** The two sources of each variant, as three.js writes them. */
function physicalSources(host) {
  const gl = host.createContext(1, 1);
  const renderer = createRenderer(gl);
  for (let variant = 0; variant < 8; variant++) {
    const { scene, camera } = physicalScene(variant, '0');
    renderer.compile(scene, camera);
  }
  return renderer.info.programs.map(({ vertexShader, fragmentShader }) =>
    [vertexShader, fragmentShader].map((shader) => gl.getShaderSource(shader)),
  );
}

function link(gl, sources) {
  const program = gl.createProgram();
  sources.forEach((source, index) => {
    const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  return program;
}

export const JOBS = {
  toDataURL(host) {
    if (!host.hasEncoder) return null;

    const gl = host.createContext(1920, 1080, { antialias: true });
    const renderer = createRenderer(gl);
    const { scene, camera } = stillLife(7, 1920 / 1080);
    return {
      prepare: () => (renderer.render(scene, camera), waitFor(gl)),
      run: () => 0.75 * gl.canvas.toDataURL().length,
    };
  },

  compile(host) {
    const variants = physicalSources(host);
    const gl = host.createContext(64, 64);
    const salted = (source) => source.replace('.x *= 1.0000;', `.x *= 1.000${lastSalt};`);
    return {
      prepare: () => (lastSalt++, variants.map((sources) => sources.map(salted))),
      run(fresh) {
        for (const program of fresh.map((sources) => link(gl, sources))) {
          if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error('a link failed');
        }
        waitFor(gl);
      },
    };
  },

  firstFrame(host) {
    let gl;
    return {
      prepare: () => (gl && host.destroy(gl), physicalScene(7, `${++lastSalt}`)),
      run({ scene, camera }) {
        gl = host.createContext(512, 512);
        createRenderer(gl).render(scene, camera);
        waitFor(gl);
      },
    };
  },

  context: (host) => ({
    run() {
      const gl = host.createContext(512, 512);
      gl.clearColor(0, 1, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      waitFor(gl);
      host.destroy(gl);
    },
  }),

  buffers(host) {
    const gl = host.createContext(64, 64);
    const data = new Float32Array(64);
    return {
      run() {
        const buffers = Array.from({ length: 5000 }, () => gl.createBuffer());
        for (const buffer of buffers) {
          gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
          gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW);
        }
        for (const buffer of buffers) gl.deleteBuffer(buffer);
        waitFor(gl);
      },
    };
  },

  frame(host) {
    const gl = host.createContext(64, 64);
    const renderer = createRenderer(gl);
    const { scene, camera, meshes } = crowdScene();

    // Several in a row, so that a contender can run one frame while the page makes the next.
    const steps = 10;
    return {
      steps,
      run() {
        for (let step = 0; step < steps; step++) {
          for (const mesh of meshes) mesh.rotation.y += 0.01;
          renderer.render(scene, camera);
        }
        if (renderer.info.render.calls !== meshes.length) throw new Error('meshes were skipped');
        waitFor(gl);
      },
    };
  },

  bufferSubData(host) {
    const gl = host.createContext(64, 64);
    const data = new Float32Array(64);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, 2 ** 20, gl.DYNAMIC_DRAW);
    return {
      run() {
        for (let i = 0; i < 20000; i++) gl.bufferSubData(gl.ARRAY_BUFFER, 256 * (i & 4095), data);
        waitFor(gl);
      },
    };
  },

  texSubImage2D(host) {
    const gl = host.createContext(64, 64);
    const { TEXTURE_2D, RGBA, UNSIGNED_BYTE } = gl;
    const data = new Uint8Array(32 * 32 * 4);
    gl.bindTexture(TEXTURE_2D, gl.createTexture());
    gl.texImage2D(TEXTURE_2D, 0, RGBA, 1024, 1024, 0, RGBA, UNSIGNED_BYTE, null);
    return {
      run() {
        for (let i = 0; i < 5000; i++) {
          const [x, y] = [32 * (i & 31), i & 992];
          gl.texSubImage2D(TEXTURE_2D, 0, x, y, 32, 32, RGBA, UNSIGNED_BYTE, data);
        }
        waitFor(gl);
      },
    };
  },
};

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** The median nanoseconds of the turns in about a second, after as long to warm up. */
export async function measureJob(host, name) {
  const job = JOBS[name](host);
  if (!job) return null;

  let times, bytes;
  for (let pass = 0; pass < 2; pass++) {
    times = [];
    for (const end = performance.now() + 1000; times.length < 3 || performance.now() < end;) {
      const prepared = job.prepare?.();
      const start = performance.now();
      bytes = job.run(prepared);
      times.push((performance.now() - start) / (job.steps ?? 1));
      await nextTask();
    }
  }
  return { ns: 1e6 * times.sort((a, b) => a - b)[times.length >> 1], bytes };
}

/** What a server does: it draws different scenes on one context, and makes a PNG of each. */
export async function servePictures(host, count = 200) {
  const start = performance.now();
  const gl = host.createContext(512, 512); // not antialiased, which `gl` cannot do
  const renderer = createRenderer(gl);

  let bytes = 0;
  const saving = [];
  for (let seed = 1; seed <= count; seed++) {
    const { scene, camera } = stillLife(seed, 1);
    renderer.render(scene, camera);
    saving.push(host.toPng(gl).then((file) => (bytes += file.byteLength)));
    disposeOf(scene);

    // The next picture is drawn while this one is encoded.
    await saving.at(-2);
  }
  await saving.at(-1);
  return { ns: (1e6 * (performance.now() - start)) / count, bytes: bytes / count };
}
