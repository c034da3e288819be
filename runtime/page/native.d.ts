// The functions of natives.c. The bundle has their object in the place of native.js.

/** The script's absolute path. */
export const script: string;
export const width: number;
export const height: number;

export function now(): number;
export function print(text: string, isProblem: boolean): void;
export function readBytes(path: string): ArrayBuffer | null;
export function decodeText(bytes: ArrayBuffer): string;
export function encodeText(text: string): ArrayBuffer;
export function decodeImage(
  png: ArrayBuffer,
): { width: number; height: number; pixels: ArrayBuffer } | null;

export function getContext(canvas: object, type: string, attributes: unknown): object | null;
export function resize(gl: object, width: number, height: number): void;
export function present(gl: object): void;
