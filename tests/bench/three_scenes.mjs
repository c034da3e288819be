// The three.js scenes of the benchmarks. They run unchanged in Node.js and in a page.
import * as THREE from 'three';

export function createRenderer(gl) {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const canvas = { width, height, addEventListener() {}, removeEventListener() {} };
  return new THREE.WebGLRenderer({ canvas, context: gl });
}

function createCamera(aspect, distance) {
  const camera = new THREE.PerspectiveCamera(50, aspect, 1, 200);
  camera.position.z = distance;
  return camera;
}

const hue = (fraction) => new THREE.Color().setHSL(fraction, 0.8, 0.5);

/** 2,000 meshes in 200 materials, a quarter of them transparent. */
export function crowdScene() {
  const geometry = new THREE.TetrahedronGeometry(0.6);
  const materials = Array.from({ length: 200 }, (_, index) => {
    const transparent = index % 4 === 0;
    const opacity = transparent ? 0.5 : 1;
    return new THREE.MeshLambertMaterial({ color: hue(index / 200), transparent, opacity });
  });
  const meshes = Array.from({ length: 2000 }, (_, index) => {
    const mesh = new THREE.Mesh(geometry, materials[index % materials.length]);
    mesh.position.set((index % 50) - 25, Math.floor(index / 50) - 20, index % 7);
    return mesh;
  });

  const scene = new THREE.Scene().add(new THREE.HemisphereLight(0xffffff, 0x404040, 3), ...meshes);
  return { scene, meshes, camera: createCamera(1, 70) };
}

/** Lit shapes before a wall. Each seed gives other shapes, colours and numbers of lights. */
export function stillLife(seed, aspect) {
  const random = () => (seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32;
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const place = (object, depth) => {
    object.position.set(8 * aspect * (random() - 0.5), 7 * (random() - 0.5), depth);
    object.rotation.set(6 * random(), 6 * random(), 0);
    return object;
  };

  const wall = new THREE.MeshStandardMaterial({ color: hue(random()) });
  const scene = new THREE.Scene().add(
    new THREE.Mesh(new THREE.PlaneGeometry(40, 20).translate(0, 0, -3), wall),
    new THREE.HemisphereLight(0xffffff, 0x404040, 1),
  );
  for (let lights = pick([1, 2]); lights > 0; lights--) {
    scene.add(place(new THREE.PointLight(0xffffff, 40), 4));
  }
  for (let shapes = 0; shapes < 12; shapes++) {
    const Shape = pick([THREE.SphereGeometry, THREE.TorusGeometry, THREE.BoxGeometry]);
    const Material = pick([THREE.MeshStandardMaterial, THREE.MeshPhongMaterial]);
    scene.add(place(new THREE.Mesh(new Shape(), new Material({ color: hue(random()) })), random()));
  }
  return { scene, camera: createCamera(aspect, 10) };
}

/** Frees the geometry. The materials stay, so that three.js keeps their programs. */
export function disposeOf(scene) {
  scene.traverse((object) => object.geometry?.dispose());
}

/** Variant 0 to 7 of the physical material. No cache knows the shaders of a new `salt`. */
export function physicalScene(variant, salt) {
  const [clearcoat, sheen, iridescence] = [1, 2, 4].map((bit) => (variant & bit ? 1 : 0));
  const material = new THREE.MeshPhysicalMaterial({ clearcoat, sheen, iridescence });
  material.customProgramCacheKey = () => salt;
  material.onBeforeCompile = (shader) => {
    const tint = (source, output) => source.replace(/}\s*$/, `${output}.x *= 1.000${salt}; }`);
    shader.vertexShader = tint(shader.vertexShader, 'gl_Position');
    shader.fragmentShader = tint(shader.fragmentShader, 'gl_FragColor');
  };

  const scene = new THREE.Scene().add(
    new THREE.Mesh(new THREE.BoxGeometry(), material),
    new THREE.DirectionalLight(),
    new THREE.PointLight(),
  );
  return { scene, camera: createCamera(1, 3) };
}
