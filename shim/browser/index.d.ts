/// <reference lib="dom" />

/**
 * Gives a window of jsdom or happy-dom what WebGL libraries expect of a browser: WebGL and 2D
 * canvases, frames, images, files and workers. A second call for one window does nothing.
 */
export function install(window: { readonly document: object }): void;

/**
 * Runs animation frames now, each a sixtieth of a second later in the time that its callbacks get.
 * It rejects with the first exception of a callback.
 */
export function stepFrames(count?: number): Promise<void>;
