import * as exported from 'twgl.js';
import { checker } from './checker.mjs';

// Node.js gets its CommonJS build.
const { default: twgl = exported } = { ...exported };
const { m4, primitives } = twgl;
const EYE = [0, 2, 7];

const VERTEX_SHADER = `#version 300 es
  uniform Camera { mat4 viewProjection; vec3 eye; };
  uniform mat4 world;
  in vec4 position;
  in vec3 normal;
  in vec2 texcoord;
  out vec3 facing, sight;
  out vec2 at;
  void main() {
    facing = mat3(world) * normal;
    sight = (world * position).xyz - eye;
    at = texcoord;
    gl_Position = viewProjection * world * position;
  }`;

const FRAGMENT_SHADER = `#version 300 es
  precision highp float;
  uniform sampler2D pattern;
  uniform samplerCube room;
  uniform struct { vec3 tint; float mirror; } material;
  in vec3 facing, sight;
  in vec2 at;
  out vec4 color;
  void main() {
    vec3 normal = normalize(facing);
    float light = 0.3 + 0.7 * max(dot(normal, vec3(0.36, 0.8, 0.48)), 0.0);
    vec3 matte = material.tint * texture(pattern, at).rgb * light;
    color = vec4(mix(matte, texture(room, reflect(sight, normal)).rgb, material.mirror), 1);
  }`;

function createRoom(gl) {
  const walls = [
    [255, 80, 60],
    [60, 220, 220],
    [250, 250, 250],
    [70, 60, 50],
    [70, 110, 255],
    [255, 220, 60],
  ];
  const src = walls.flatMap((color) => [...checker(32, color, color.map((value) => value * 0.7))]);
  const size = { width: 32, height: 32, depth: 1 };
  return twgl.createTexture(gl, { target: gl.TEXTURE_CUBE_MAP, src, ...size });
}

/** WebGL 2: a uniform block, a uniform struct, vertex arrays and a mipmapped cube map. */
export function reflections(canvas) {
  const gl = canvas.getContext('webgl2');
  const program = twgl.createProgramInfo(gl, [VERTEX_SHADER, FRAGMENT_SHADER]);
  gl.useProgram(program.program);

  const camera = twgl.createUniformBlockInfo(gl, program, 'Camera');
  const projection = m4.perspective(0.65, canvas.width / canvas.height, 1, 20);
  const view = m4.inverse(m4.lookAt(EYE, [0, 0, 0], [0, 1, 0]));
  twgl.setBlockUniforms(camera, { viewProjection: m4.multiply(projection, view), eye: EYE });
  twgl.setUniformBlock(gl, program, camera);

  const src = checker(64, [255, 255, 255], [150, 150, 150]);
  twgl.setUniforms(program, { pattern: twgl.createTexture(gl, { src }), room: createRoom(gl) });

  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.CULL_FACE);
  gl.clearColor(0.1, 0.1, 0.15, 1);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  [
    [primitives.createCubeBufferInfo(gl, 1.3), { tint: [1, 0.2, 0.1], mirror: 0 }],
    [primitives.createSphereBufferInfo(gl, 1.1, 48, 32), { tint: [1, 1, 1], mirror: 1 }],
    [primitives.createTorusBufferInfo(gl, 0.7, 0.3, 32, 16), { tint: [0.1, 1, 0.3], mirror: 0.2 }],
  ].forEach(([buffers, material], i) => {
    const shape = twgl.createVertexArrayInfo(gl, program, buffers);
    const world = m4.axisRotate(m4.translation([(i - 1) * 2.3, 0, 0]), [1, 1, 0], 0.8);
    twgl.setBuffersAndAttributes(gl, program, shape);
    twgl.setUniforms(program, { world, material });
    twgl.drawBufferInfo(gl, shape);
  });
  return gl;
}
