// What Emscripten makes as boids.js, and what it gives to bridge.js.

export interface FileSystem {
  mkdirTree(path: string): void;
  chdir(path: string): void;
  readdir(path: string): string[];
  stat(path: string): { mode: number; ino: number; mtime: Date };
  isDir(mode: number): boolean;
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, bytes: Uint8Array, options?: { canOwn: boolean }): void;
  utime(path: string, accessed: number, modified: number): void;
  unlink(path: string): void;
}

export interface Compiled {
  FS: FileSystem;
  UTF8ToString(pointer: number): string;
  allocateUTF8(text: string): number;
  _free(pointer: number): void;
  [name: `_web_${string}`]: (...values: number[]) => number;
}

export default function instantiate(settings: {
  wasmBinary: Uint8Array;
  page: import("./page.js").Page;
  printErr(text: string): void;
}): Promise<Compiled>;

declare global {
  const Module: { page: import("./page.js").Page };
  const HEAPU8: Uint8Array<ArrayBuffer>;
  const LibraryManager: { library: object };
  function UTF8ToString(pointer: number): string;
  function allocateUTF8(text: string): number;
  function mergeInto(library: object, more: Record<string, (...values: number[]) => unknown>): void;
}
