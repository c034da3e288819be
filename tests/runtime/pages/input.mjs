// Prints its events, and turns green once it has had a key, a click and a new size.

const canvas = document.querySelector('canvas');
const gl = canvas.getContext('webgl');
const awaited = new Set(['keydown', 'click', 'resize']);

function draw() {
  gl.clearColor(awaited.size > 0 ? 1 : 0, awaited.size > 0 ? 0 : 1, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
}

function hear(target, type, describe) {
  target.addEventListener(type, (event) => {
    console.log(type, ...describe(event));
    awaited.delete(type);
    requestAnimationFrame(draw);
  });
}

hear(window, 'keydown', ({ code, key }) => [code, key]);
hear(document, 'keyup', ({ code }) => [code]);
hear(canvas, 'pointermove', ({ clientX, clientY }) => [clientX, clientY]);
hear(canvas, 'click', ({ offsetX, offsetY, button }) => [offsetX, offsetY, button]);
hear(window, 'resize', () => [(canvas.width = innerWidth), (canvas.height = innerHeight)]);
draw();
