import gpujs from 'gpu.js';

/** One kernel iterates into a float texture, and another colours it. */
export function fractal(canvas) {
  const gpu = new (gpujs.GPU ?? gpujs)({ canvas, mode: 'webgl2' });
  const output = [canvas.width, canvas.height];

  const iterate = gpu.createKernel(
    function (limit) {
      let x = this.thread.x / 160 - 1.5;
      let y = this.thread.y / 160 - 1;
      let steps = 0;
      for (let i = 0; i < limit; i++) {
        if (x * x + y * y > 4) break;
        const next = x * x - y * y - 0.4;
        y = 2 * x * y + 0.6;
        x = next;
        steps++;
      }
      return steps / limit;
    },
    { output, pipeline: true },
  );
  const paint = gpu.createKernel(
    function (shares) {
      const share = shares[this.thread.y][this.thread.x];
      this.color(share, share * share, 0.5 - share / 2, 1);
    },
    { output, graphical: true },
  );

  paint(iterate(24));
  return paint.context;
}
