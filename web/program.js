// The compiled program: loading it, calling it (src/app/web/exports.h), and giving it frames.

import instantiate from "./boids.js";

/** @typedef {number | boolean | string} Value */

const FONTS = ["Inter-Regular.otf", "Inter-SemiBold.otf"];

/** @param {string} name */
async function fetchBytes(name) {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} could not be loaded (${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * The bytes are fetched here, so that the type which a server gives them does not matter.
 * @param {import("./page.js").Page} page
 */
export async function load(page) {
  const [wasmBinary, ...fonts] = await Promise.all(["boids.wasm", ...FONTS].map(fetchBytes));
  if (!WebAssembly.validate(wasmBinary)) throw new WebAssembly.CompileError();
  const compiled = await instantiate({ wasmBinary, page, printErr: console.warn });
  compiled.FS.mkdirTree("/fonts");
  FONTS.forEach((name, i) => compiled.FS.writeFile(`/fonts/${name}`, fonts[i]));
  return compiled;
}

export class Program {
  #compiled;
  #afterCalls;
  #fail;
  #frame = 0;
  #timer = 0;
  #wasCalled = false;
  #hasFailed = false;

  /**
   * @param {import("./boids.js").Compiled} compiled
   * @param {() => void} afterCalls For when a frame has taken up what was asked, which may have written files.
   * @param {(error: unknown) => void} fail After this, it is never called again.
   */
  constructor(compiled, afterCalls, fail) {
    this.#compiled = compiled;
    this.#afterCalls = afterCalls;
    this.#fail = fail;
  }

  /**
   * Calls web_NAME, and sees that a frame follows.
   * @param {string} name
   * @param {Value[]} values
   */
  call(name, ...values) {
    this.#wasCalled = true;
    this.#wake();
    return this.#invoke(name, values);
  }

  /** @param {unknown} error */
  stop(error) {
    this.#hasFailed = true;
    this.#fail(error);
  }

  /** Draws at once, for when the picture that was there has gone. */
  draw() {
    this.#wake();
    this.#invoke("frame", [performance.now() / 1000]);
  }

  /**
   * @param {string} name
   * @param {Value[]} values
   */
  #invoke(name, values) {
    if (this.#hasFailed) return 0;
    const { allocateUTF8, _free } = this.#compiled;
    const numbers = values.map((value) => (typeof value === "string" ? allocateUTF8(value) : +value));
    try {
      const result = this.#compiled[`_web_${name}`](...numbers);
      numbers.filter((_, i) => typeof values[i] === "string").forEach((pointer) => _free(pointer));
      return result;
    } catch (error) {
      this.stop(error);
      return 0;
    }
  }

  /** A browser gives no frames to a hidden tab, so the flock rests there. */
  #wake() {
    if (this.#frame !== 0 || this.#hasFailed) return;
    clearTimeout(this.#timer);
    this.#frame = requestAnimationFrame((now) => {
      this.#frame = 0;
      const seconds = this.#invoke("frame", [now / 1000]);
      if (this.#wasCalled) {
        this.#wasCalled = false;
        this.#afterCalls();
      }
      if (seconds === 0) this.#wake();
      else if (seconds < Infinity) this.#timer = setTimeout(() => this.#wake(), seconds * 1000);
    });
  }
}
