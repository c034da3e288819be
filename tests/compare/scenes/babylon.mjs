import BABYLON from 'babylonjs';

const { Color3, MeshBuilder, Vector3 } = BABYLON;

/** A render loop, a texture from a file, one drawn in 2D, a physical material and shadows. */
export async function courtyard(canvas) {
  const engine = new BABYLON.Engine(canvas, true, { preserveDrawingBuffer: true });
  const scene = new BABYLON.Scene(engine);
  const camera = new BABYLON.ArcRotateCamera('eye', -1.2, 1.1, 8, Vector3.Up(), scene);
  camera.attachControl(canvas);
  new BABYLON.HemisphericLight('sky', Vector3.Up(), scene).intensity = 0.5;
  const sun = new BABYLON.DirectionalLight('sun', new Vector3(-1, -2, 1), scene);

  const paving = new BABYLON.DynamicTexture('paving', 64, scene);
  const pen = paving.getContext();
  for (let i = 0; i < 4; i++) {
    pen.fillStyle = i % 2 ? '#789' : '#cba';
    pen.fillRect(8 * i, 8 * i, 64 - 16 * i, 64 - 16 * i);
  }
  paving.update();
  const ground = MeshBuilder.CreateGround('ground', { width: 8, height: 8 }, scene);
  ground.material = Object.assign(new BABYLON.StandardMaterial('stone'), {
    diffuseTexture: paving,
  });
  ground.receiveShadows = true;

  const crate = MeshBuilder.CreateBox('crate', { size: 2 }, scene);
  const diffuseTexture = new BABYLON.Texture(new URL('assets/crate.png', import.meta.url).href);
  crate.material = Object.assign(new BABYLON.StandardMaterial('wood'), { diffuseTexture });
  crate.position.set(-1.5, 1, 0);

  const ball = MeshBuilder.CreateSphere('ball', { diameter: 2 }, scene);
  const finish = { albedoColor: new Color3(0.1, 0.4, 0.9), metallic: 0.2, roughness: 0.3 };
  ball.material = Object.assign(new BABYLON.PBRMaterial('enamel'), finish);
  ball.position.set(1.5, 1, 0);
  new BABYLON.ShadowGenerator(512, sun).addShadowCaster(crate).addShadowCaster(ball);

  engine.runRenderLoop(() => scene.render());
  await scene.whenReadyAsync(true);
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  engine.stopRenderLoop();
  return canvas.getContext('webgl2');
}
