import createRegl from 'regl';
import { checker } from './checker.mjs';

const CELLS = 64;

const LANDSCAPE = `
  precision highp float;
  float heightAt(vec2 p) {
    return 0.22 * sin(p.x * 4.0) * cos(p.y * 3.0) + 0.06 * sin(p.x * 11.0 + p.y * 7.0);
  }
  vec4 project(vec3 p) {
    float away = 2.2 + p.z * 0.8 - p.y * 0.6;
    return vec4(p.x * 1.7, (p.y * 0.8 + p.z * 0.6) * 2.4 + 0.2, away - 2.0, away);
  }`;

function createGrid() {
  const points = [];
  const triangles = [];
  for (let row = 0; row <= CELLS; row++) {
    for (let column = 0; column <= CELLS; column++) {
      const corner = points.push([(2 * column) / CELLS - 1, (2 * row) / CELLS - 1]) - 1;
      const above = corner + CELLS + 1;
      if (row === CELLS || column === CELLS) continue;
      triangles.push([corner, corner + 1, above], [above, corner + 1, above + 1]);
    }
  }
  return { points, triangles };
}

function drawGround(regl, { points, triangles }) {
  const data = checker(64, [255, 255, 255], [215, 215, 215]);
  regl({
    vert: `${LANDSCAPE}
      attribute vec2 point;
      varying vec3 place;
      void main() {
        place = vec3(point.x, heightAt(point), point.y);
        gl_Position = project(place);
      }`,
    frag: `#extension GL_OES_standard_derivatives : enable
      precision highp float;
      uniform sampler2D fields;
      varying vec3 place;
      void main() {
        float light = abs(dot(normalize(cross(dFdx(place), dFdy(place))), vec3(0.6, 0.8, 0.0)));
        vec3 soil = mix(vec3(0.2, 0.6, 0.2), vec3(0.9, 0.8, 0.6), smoothstep(0.05, 0.25, place.y));
        gl_FragColor = vec4(soil * texture2D(fields, place.xz).rgb * (0.3 + 0.7 * light), 1);
      }`,
    attributes: { point: points },
    elements: triangles,
    uniforms: {
      fields: regl.texture({ data, width: 64, height: 64, min: 'mipmap', wrap: 'repeat' }),
    },
  })();
}

function drawTrees(regl, { points }) {
  const roots = points.filter((point, i) => i % 37 === 0);
  regl({
    vert: `${LANDSCAPE}
      attribute vec2 corner, root;
      void main() { gl_Position = project(vec3(corner + vec2(root.x, heightAt(root)), root.y)); }`,
    frag: 'void main() { gl_FragColor = vec4(0.0, 0.25, 0.1, 1.0); }',
    attributes: {
      corner: [-0.02, 0, 0.02, 0, 0, 0.1],
      root: { buffer: regl.buffer(roots), divisor: 1 },
    },
    count: 3,
    instances: roots.length,
  })();
}

function drawWater(regl) {
  regl({
    vert: `${LANDSCAPE}
      attribute vec2 point;
      void main() { gl_Position = project(vec3(point.x, -0.08, point.y)); }`,
    frag: 'void main() { gl_FragColor = vec4(0.0, 0.2, 0.6, 0.7); }',
    attributes: { point: [-1, -1, 1, -1, -1, 1, 1, 1] },
    primitive: 'triangle strip',
    count: 4,
    blend: { enable: true, func: { src: 'one', dst: 'one minus src alpha' } },
  })();
}

/** WebGL 1 with extensions: hills, instanced trees and blended water, then a vignette pass. */
export function terrain(canvas) {
  const gl = canvas.getContext('webgl', { antialias: false });
  const extensions = ['ANGLE_instanced_arrays', 'OES_standard_derivatives'];
  const regl = createRegl({ gl, extensions });
  const view = regl.framebuffer(canvas.width, canvas.height);
  const grid = createGrid();

  view.use(() => {
    regl.clear({ color: [0.6, 0.8, 1, 1], depth: 1 });
    drawGround(regl, grid);
    drawTrees(regl, grid);
    drawWater(regl);
  });
  regl({
    vert: `
      attribute vec2 point;
      varying vec2 at;
      void main() { gl_Position = vec4(at = point, 0, 1); }`,
    frag: `
      precision highp float;
      uniform sampler2D view;
      varying vec2 at;
      void main() {
        gl_FragColor = vec4(texture2D(view, at * 0.5 + 0.5).rgb * (1.0 - 0.2 * dot(at, at)), 1);
      }`,
    attributes: { point: [-1, -1, 3, -1, -1, 3] },
    uniforms: { view },
    count: 3,
  })();
  return gl;
}
