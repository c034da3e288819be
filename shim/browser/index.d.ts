/// <reference lib="dom" />

/**
 * Gives a window of jsdom or happy-dom what WebGL libraries expect of a browser: WebGL and 2D
 * canvases, frames, images, files and workers. A second call for one window does nothing.
 */
export function install(window: { readonly document: object }): void;

/**
 * Equips the window of a JSDOM that was made with `runScripts: 'outside-only'`, and runs its page:
 * classic scripts, handlers in attributes, and iframes. It resolves after the `load` event. A second
 * call for one JSDOM runs nothing again.
 */
export function runPage(dom: {
  readonly window: object;
  getInternalVMContext(): object;
}): Promise<void>;

/**
 * Runs animation frames now, each a sixtieth of a second later in the time that its callbacks get.
 * It rejects with the first exception of a callback.
 */
export function stepFrames(count?: number): Promise<void>;
