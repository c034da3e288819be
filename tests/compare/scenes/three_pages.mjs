// What a page does besides drawing: loading files, and animating.

import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { createKnot, createStage } from './three_stage.mjs';

const asset = (name) => new URL(`assets/${name}`, import.meta.url).href;

/** The model's texture comes through fetch and an ImageBitmap, and the sign's through an Image. */
export async function model(canvas) {
  const stage = createStage(canvas, { antialias: true });
  const { scene: crate } = await new GLTFLoader().loadAsync(asset('crate.gltf'));
  crate.position.set(-1.5, 1.3, 1);
  crate.rotation.y = 0.6;
  stage.scene.add(crate);

  const map = await new THREE.TextureLoader().loadAsync(asset('crate.png'));
  map.colorSpace = THREE.SRGBColorSpace;
  stage.add(new THREE.PlaneGeometry(3, 3), new THREE.MeshBasicMaterial({ map }), [2.4, 1.6, 0]);
  return stage.render();
}

/** It never clears, so each frame shows only if the one before it has ended. */
export function animation(canvas) {
  const FRAMES = 12;
  const stage = createStage(canvas);
  const controls = new OrbitControls(stage.camera, canvas);
  const knot = stage.add(createKnot(), new THREE.MeshNormalMaterial(), [-3, 1.8, 0]);
  stage.scene.background = null;
  stage.renderer.autoClear = false;

  let count = 0;
  return new Promise((resolve) => {
    stage.renderer.setAnimationLoop(() => {
      knot.position.x += 0.4;
      knot.rotation.y += 0.2;
      controls.update();
      const gl = stage.render();
      if (++count < FRAMES) return;

      stage.renderer.setAnimationLoop(null);
      resolve(gl);
    });
  });
}
