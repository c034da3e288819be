// Writes the two shaders of three.js's physical material: physical_shaders.mjs VERTEX FRAGMENT
import { writeFileSync } from 'node:fs';
import { createCanvas } from '../../shim/index.mjs';
import { createRenderer, physicalScene } from './three_scenes.mjs';

const renderer = createRenderer(createCanvas(1, 1).getContext('webgl2'));
const { scene, camera } = physicalScene(7, '0');
renderer.compile(scene, camera);

const [{ vertexShader, fragmentShader }] = renderer.info.programs;
[vertexShader, fragmentShader].forEach((shader, index) => {
  writeFileSync(process.argv[2 + index], renderer.getContext().getShaderSource(shader));
});
