import * as tf from '@tensorflow/tfjs-core';
import '@tensorflow/tfjs-backend-webgl';

const SOBEL = [-1, -1, 0, -2, 1, -1, -2, 0, 0, 0, 2, 0, -1, 1, 0, 2, 1, 1];

/** An image, scaled and convolved on the WebGL back end, and read back through a fence. */
export async function edges(canvas) {
  await tf.ready();
  if (tf.getBackend() !== 'webgl') throw new Error(`TensorFlow.js chose ${tf.getBackend()}.`);

  const image = new Image();
  image.src = new URL('assets/crate.png', import.meta.url).href;
  await image.decode();

  const pixels = tf.div(tf.browser.fromPixels(image), 255);
  const large = tf.image.resizeBilinear(pixels, [canvas.height, canvas.width]);
  const slopes = tf.conv2d(tf.mean(large, 2, true), tf.tensor4d(SOBEL, [3, 3, 1, 2]), 1, 'same');
  const marked = tf.add(tf.mul(large, 0.6), tf.mul(tf.norm(slopes, 2, 2, true), 2));

  const bytes = await tf.browser.toPixels(tf.clipByValue(marked, 0, 1));
  const context = canvas.getContext('2d');
  context.putImageData(new ImageData(bytes, canvas.width), 0, 0);
  return context;
}
