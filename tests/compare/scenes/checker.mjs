/** The RGBA bytes of a square checkerboard, with eight cells a side. */
export function checker(size, light, dark) {
  const pixels = new Uint8Array(size * size * 4);
  const cell = (position) => Math.floor((position * 8) / size);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const color = (cell(x) + cell(y)) % 2 ? light : dark;
      pixels.set([...color, 255], (y * size + x) * 4);
    }
  }
  return pixels;
}
