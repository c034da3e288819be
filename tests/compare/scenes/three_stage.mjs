import * as THREE from 'three';
import { checker } from './checker.mjs';

/** A renderer, and a lit scene with a checkered floor. */
export function createStage(canvas, rendererOptions = {}) {
  const renderer = new THREE.WebGLRenderer({ canvas, ...rendererOptions });
  const camera = new THREE.PerspectiveCamera(40, canvas.width / canvas.height, 0.5, 60);
  camera.position.set(0, 4, 9);
  camera.lookAt(0, 0.8, 0);

  const sun = new THREE.DirectionalLight(0xffffff, 2);
  sun.position.set(-4, 7, 3);

  const tiles = new THREE.DataTexture(checker(64, [210, 210, 200], [140, 145, 150]), 64, 64);
  Object.assign(tiles, {
    colorSpace: THREE.SRGBColorSpace,
    generateMipmaps: true,
    minFilter: THREE.LinearMipmapLinearFilter,
    needsUpdate: true,
  });
  const floorMaterial = new THREE.MeshStandardMaterial({ map: tiles });
  const floor = new THREE.Mesh(new THREE.PlaneGeometry(12, 12), floorMaterial);
  floor.rotation.x = -Math.PI / 2;
  floor.receiveShadow = true;

  const scene = new THREE.Scene();
  scene.background = new THREE.Color(0x203048);
  scene.add(sun, floor, new THREE.HemisphereLight(0xbfd4ff, 0x403020, 0.6));

  return {
    renderer,
    scene,
    camera,
    sun,
    add(geometry, material, position) {
      const mesh = new THREE.Mesh(geometry, material);
      mesh.position.set(...position);
      scene.add(mesh);
      return mesh;
    },
    render(target = null) {
      renderer.setRenderTarget(target);
      renderer.render(scene, camera);
      return renderer.getContext();
    },
  };
}

export function createKnot() {
  return new THREE.TorusKnotGeometry(0.9, 0.3, 96, 16);
}
