import { checker, color, mix, normalLocal, positionLocal, sin, uv } from 'three/tsl';
import * as THREE from 'three/webgpu';

/** The WebGPU renderer, on its WebGL 2 back end. It is left running, as a script would leave it. */
export async function nodeMaterials(canvas) {
  const renderer = new THREE.WebGPURenderer({ canvas, forceWebGL: true });
  await renderer.init();

  const material = new THREE.MeshStandardNodeMaterial({ roughness: 0.4 });
  material.colorNode = mix(color(0xe04020), color(0x20a0e0), checker(uv().mul(6)));
  material.positionNode = positionLocal.add(normalLocal.mul(sin(positionLocal.y.mul(9)).mul(0.08)));

  const scene = new THREE.Scene();
  scene.background = new THREE.Color(0x203048);
  const sun = new THREE.DirectionalLight(0xffffff, 3);
  sun.position.set(-2, 3, 4);
  scene.add(sun, new THREE.AmbientLight(0xffffff, 0.4));
  scene.add(new THREE.Mesh(new THREE.SphereGeometry(1, 64, 64), material));

  const camera = new THREE.PerspectiveCamera(40, canvas.width / canvas.height, 0.5, 20);
  camera.position.z = 4;
  await new Promise(requestAnimationFrame);
  renderer.render(scene, camera);
  return renderer.getContext();
}
