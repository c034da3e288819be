// Between straight and premultiplied alpha.
'use strict';

/** @import { Picture } from './images.js' */

/** @type {(picture: Picture) => Uint8Array | Uint8ClampedArray} */
function straightPixels({ data, premultiplied }) {
  if (!premultiplied) return data;

  const straight = new Uint8ClampedArray(data);
  for (let pixel = 0; pixel < data.length; pixel += 4) {
    const alpha = data[pixel + 3];
    if (alpha === 255) continue;
    for (let i = pixel; i < pixel + 3; i++) straight[i] = alpha && (data[i] * 255) / alpha;
  }
  return straight;
}

/** @param {Picture} picture which is changed */
function premultiply({ data }) {
  for (let pixel = 0; pixel < data.length; pixel += 4) {
    const alpha = data[pixel + 3];
    for (let i = pixel; alpha < 255 && i < pixel + 3; i++)
      data[i] = Math.round((data[i] * alpha) / 255);
  }
}

module.exports = { premultiply, straightPixels };
