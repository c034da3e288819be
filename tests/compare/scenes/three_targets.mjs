import * as THREE from 'three';
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js';
import { createKnot, createStage } from './three_stage.mjs';

/** Fills the canvas with a GLSL expression of `at` and the named textures. */
function show(renderer, textures, expression) {
  const names = Object.keys(textures);
  const material = new THREE.ShaderMaterial({
    uniforms: Object.fromEntries(names.map((name) => [name, { value: textures[name] }])),
    vertexShader: 'varying vec2 at; void main() { at = uv; gl_Position = vec4(position, 1); }',
    fragmentShader: `
      varying vec2 at;
      uniform sampler2D ${names.join(', ')};
      void main() { gl_FragColor = vec4(${expression}, 1); }`,
  });
  renderer.setRenderTarget(null);
  new FullScreenQuad(material).render(renderer);
  return renderer.getContext();
}

/** One pass fills a G-buffer, whose colour, normals and depth are shown side by side. */
export function severalTargets(canvas) {
  const stage = createStage(canvas);
  const { width, height } = canvas;
  const depthTexture = new THREE.DepthTexture(width, height);
  const target = new THREE.WebGLRenderTarget(width, height, { count: 2, depthTexture });
  target.textures[1].type = THREE.HalfFloatType;

  stage.add(createKnot(), new THREE.MeshBasicMaterial(), [0, 1.4, 1]).scale.set(2.4, 1.2, 1.2);
  stage.scene.background = null;
  stage.scene.overrideMaterial = new THREE.ShaderMaterial({
    glslVersion: THREE.GLSL3,
    vertexShader: `
      out vec3 facing;
      out vec2 at;
      void main() {
        facing = normalMatrix * normal;
        at = uv;
        gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1);
      }`,
    fragmentShader: `
      in vec3 facing;
      in vec2 at;
      layout(location = 0) out vec4 albedo;
      layout(location = 1) out vec4 surface;
      void main() {
        albedo = vec4(0.9, 0.4 + 0.3 * sin(at.x * 120.0), 0.1, 1);
        surface = vec4(normalize(facing), 1);
      }`,
  });
  stage.render(target);

  const [albedo, normals] = target.textures;
  return show(
    stage.renderer,
    { albedo, normals, depth: depthTexture },
    `at.x < 0.4 ? texture(albedo, at).rgb
       : at.x < 0.6 ? texture(normals, at).xyz * 0.5 + 0.5
       : vec3(1.0 - texture(depth, at).r) * 10.0`,
  );
}

/** Glowing balls add up to far more than 1 in a float32 target, which is then tone-mapped. */
export function floatTarget(canvas) {
  const stage = createStage(canvas);
  const ball = new THREE.SphereGeometry(1.3, 32, 24);
  [
    [8, 0.5, 0.1],
    [0.1, 8, 0.5],
    [0.5, 0.1, 8],
  ].forEach((color, i) => {
    const glow = new THREE.MeshBasicMaterial({
      color: new THREE.Color(...color),
      blending: THREE.AdditiveBlending,
      transparent: true,
      depthWrite: false,
    });
    stage.add(ball, glow, [(i - 1) * 1.1, i === 1 ? 2.4 : 1.3, 0]);
  });

  const target = new THREE.WebGLRenderTarget(canvas.width, canvas.height, {
    type: THREE.FloatType,
    minFilter: THREE.NearestFilter,
    magFilter: THREE.NearestFilter,
  });
  stage.render(target);
  return show(
    stage.renderer,
    { light: target.texture },
    'sqrt(texture(light, at).rgb / (texture(light, at).rgb + 2.0))',
  );
}

/** Thin spokes on an antialiased canvas, beside a screen that shows a multisampled target. */
export function multisampling(canvas) {
  const stage = createStage(canvas, { antialias: true });
  const spoke = new THREE.BoxGeometry(0.04, 3.6, 0.04);
  const yellow = new THREE.MeshBasicMaterial({ color: 0xffff00 });
  for (let i = 0; i < 16; i++) {
    stage.add(spoke, yellow, [-2.2, 2, 0]).rotation.z = (i * Math.PI) / 16;
  }

  const target = new THREE.WebGLRenderTarget(192, 128, { samples: 4 });
  stage.render(target);
  const screen = new THREE.MeshBasicMaterial({ map: target.texture, color: 0xffc0c0 });
  stage.add(new THREE.PlaneGeometry(4.2, 2.8), screen, [2.2, 2, 0]).rotation.y = -0.3;
  return stage.render();
}
