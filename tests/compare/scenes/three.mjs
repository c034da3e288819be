import * as THREE from 'three';
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';
import { createKnot, createStage } from './three_stage.mjs';

export function materials(canvas) {
  const stage = createStage(canvas);
  const prefilter = new THREE.PMREMGenerator(stage.renderer);
  const envMap = prefilter.fromScene(new RoomEnvironment(), 0, 0.1, 100, { size: 64 }).texture;

  const ball = new THREE.SphereGeometry(0.85, 32, 24);
  [
    new THREE.MeshLambertMaterial({ color: 0xd02020 }),
    new THREE.MeshPhongMaterial({ color: 0x20b040, shininess: 80, specular: 0x808080 }),
    new THREE.MeshToonMaterial({ color: 0x2050e0 }),
    new THREE.MeshStandardMaterial({ color: 0xffc040, metalness: 1, roughness: 0.25, envMap }),
    new THREE.MeshPhysicalMaterial({ transmission: 1, thickness: 1, roughness: 0.1, envMap }),
    new THREE.MeshPhysicalMaterial({ color: 0x801090, clearcoat: 1, sheen: 0.3, envMap }),
  ].forEach((material, i) => {
    stage.add(ball, material, [((i % 3) - 1) * 2.4, 0.85, i < 3 ? -1.8 : 1.8]);
  });
  stage.renderer.toneMapping = THREE.ACESFilmicToneMapping;
  return stage.render();
}

export function shadows(canvas) {
  const stage = createStage(canvas);
  stage.sun.position.set(-3, 4, -6);
  const spot = new THREE.SpotLight(0xffb070, 90, 0, 0.5, 0.3);
  spot.position.set(5, 6, 1);
  const bulb = new THREE.PointLight(0x70a0ff, 12);
  bulb.position.set(0, 2.5, -3);
  stage.scene.add(spot, bulb);

  const orange = new THREE.MeshStandardMaterial({ color: 0xe06020, roughness: 0.4 });
  const knot = stage.add(createKnot(), orange, [0, 1.8, 0]);
  const pillar = stage.add(new THREE.BoxGeometry(0.7, 2, 0.7), orange, [-3, 1, 1]);
  for (const caster of [stage.sun, spot, bulb, knot, pillar]) caster.castShadow = true;
  stage.renderer.shadowMap.enabled = true;
  return stage.render();
}

export function instancing(canvas) {
  const SIDE = 20;
  const stage = createStage(canvas);
  const box = new THREE.BoxGeometry(0.28, 0.28, 0.28);
  const boxes = new THREE.InstancedMesh(box, new THREE.MeshStandardMaterial(), SIDE * SIDE);
  for (let i = 0; i < boxes.count; i++) {
    const x = ((i % SIDE) - SIDE / 2 + 0.5) * 0.35;
    const z = (Math.floor(i / SIDE) - SIDE / 2 + 0.5) * 0.35;
    const y = 1 + 0.5 * Math.cos(2 * Math.hypot(x, z));
    boxes.setMatrixAt(i, new THREE.Matrix4().makeRotationY(x).setPosition(x, y, z));
    boxes.setColorAt(i, new THREE.Color().setHSL((i % SIDE) / (SIDE * 1.4), 0.9, 0.4));
  }
  stage.scene.add(boxes);
  return stage.render();
}
