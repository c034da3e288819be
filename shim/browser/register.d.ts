/// <reference lib="dom" />

// It sets a browser's globals, and exports nothing.
export {};
