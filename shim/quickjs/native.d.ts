// The functions of addon.c and direct.c. A bundle has their object in the place of native.js.

export const facts: string;
export const extensions: string[];
export const mailbox: ArrayBuffer;
export function create(options: object): number | string;
export function destroy(index: number): void;
export function setQueue(index: number, queue: ArrayBuffer): void;
export function run(): void;
export function runWith(buffer: ArrayBuffer, offset: number, length: number, element: number): void;
export function borrowed(): any;
export function takeMessages(): string;
export function writeText(queue: ArrayBuffer, start: number, text: string): number;
export function collect(): void;

/** A context that has news from the host's own calls to it, or -1. */
export function findNews(): number;

export function createDirectCall(
  name: string,
  receiver: number,
  opcode: number,
  letters: string,
  fallback: Function,
): Function;
export function createReceiver(
  prototype: object,
  receiver: number,
  index: number,
  connection: object,
): object;
export function disconnect(receiver: object): void;
