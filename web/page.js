// Starts the program, and does for it what only a page can (src/platform/web/page.h). The whole
// interface is the program's own.

import { Files, openDatabase } from "./files.js";
import { listenToKeys, listenToPaste, listenToPointers, listenToTyping, listenToWheel } from "./input.js";
import { Program, load } from "./program.js";
import { Recorder } from "./recorder.js";

/** In points. In a smaller tab, the interface shrinks. */
const LEAST_WIDTH = 340, LEAST_HEIGHT = 340;

/** How much larger it is for fingers. */
const TOUCH_ZOOM = 1.1;

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const picture = /** @type {HTMLCanvasElement} */ (element("picture"));
const field = /** @type {HTMLInputElement} */ (element("field"));
const picker = /** @type {HTMLInputElement} */ (element("picker"));

/** @type {Program} */
let program;

/** @param {string} text */
const complain = (text) => program.call("report_failure", text);

/**
 * A screen reader would read out even the same words anew.
 * @param {string} id
 * @param {string} text
 */
function setText(id, text) {
  if (element(id).textContent !== text) element(id).textContent = text;
}

/**
 * The old way works on a page without HTTPS too, as in many a classroom.
 * @param {string} text
 */
function copyAtOnce(text) {
  let isCopied = false;
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    isCopied = true;
  };
  document.addEventListener("copy", fill);
  document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return isCopied;
}

export class Page {
  recorder = new Recorder();
  wantsFullscreen = false;

  /** @type {string | null} */
  pasted = null;

  /**
   * @param {ImageData} image
   * @param {number} columns
   */
  present(image, columns) {
    if (picture.width !== image.width || picture.height !== image.height)
      Object.assign(picture, { width: image.width, height: image.height });
    picture.getContext("2d", { alpha: false })?.putImageData(image, 0, 0, 0, 0, columns, image.height);
    element("notice").hidden = true;
  }

  /** @param {string} title */
  setTitle(title) {
    if (document.title !== title) document.title = title;
  }

  /** @param {string} text */
  describe(text) {
    setText("state", text);
  }

  /** @param {string} text */
  announce(text) {
    setText("news", text);
  }

  /** @param {boolean} takesWords */
  takeWords(takesWords) {
    if (takesWords !== (document.activeElement === field)) (takesWords ? field : picture).focus({ preventScroll: true });
  }

  hasFullscreen() {
    return document.fullscreenEnabled === true;
  }

  /** @param {boolean} fullscreen */
  setFullscreen(fullscreen) {
    if (fullscreen === this.wantsFullscreen) return;
    this.wantsFullscreen = fullscreen;
    (fullscreen ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(followFullscreen);
  }

  /** @param {string} text */
  async copy(text) {
    try {
      if (!copyAtOnce(text)) await navigator.clipboard.writeText(text);
    } catch {
      // Not at once: the program is in the middle of the call that asked for this.
      setTimeout(() => complain("The browser would not let this page copy anything"));
    }
  }

  chooseFiles() {
    picker.value = "";
    picker.click();
  }
}

const page = new Page();

function followFullscreen() {
  page.wantsFullscreen = Boolean(document.fullscreenElement);
  program.call("follow_fullscreen", page.wantsFullscreen);
}

/** In CSS pixels. */
function pointSize() {
  const wanted = matchMedia("(pointer: coarse)").matches ? TOUCH_ZOOM : 1;
  return Math.max(Math.min(wanted, picture.clientWidth / LEAST_WIDTH, picture.clientHeight / LEAST_HEIGHT), 0.25);
}

/** The width and height in the screen's pixels, and how many of those make a point. */
function dimensions() {
  const { width, height } = picture.getBoundingClientRect();
  return [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio), pointSize() * devicePixelRatio];
}

function followSize() {
  let shown = dimensions().join();
  const resize = () => {
    if (shown === dimensions().join()) return;
    shown = dimensions().join();
    program.call("resize", ...dimensions());
    program.draw();
  };
  const watchRatio = () => {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchRatio, { once: true });
    resize();
  };
  new ResizeObserver(resize).observe(picture);
  watchRatio();
  document.addEventListener("fullscreenchange", followFullscreen);
}

/** @param {Files} files */
function listenForScenes(files) {
  /** @param {File[]} given */
  const open = async (given) => {
    const name = given.length > 0 && (await files.takeIn(given));
    if (name) program.call("open_file", name);
  };
  picker.addEventListener("change", () => open([...(picker.files ?? [])]));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const text = event.dataTransfer?.getData("text/plain");
    if (event.dataTransfer?.files.length) open([...event.dataTransfer.files]);
    else if (text) program.call("open_text", text);
  });
  addEventListener("hashchange", () => location.hash && program.call("open_text", location.href));
}

/**
 * A hidden page may be closed without another word, and phones often do that.
 * @param {Files} files
 */
function keepOnLeaving(files) {
  let isKept = false;
  const keep = () => {
    program.call("lose_focus");
    if (!isKept) program.call("keep_last_run");
    isKept = true;
    files.flush();
  };
  const comeBack = () => {
    isKept = false;
    files.restore().catch(console.warn);
  };
  addEventListener("pagehide", keep);
  addEventListener("focus", comeBack);
  addEventListener("blur", () => program.call("lose_focus"));
  document.addEventListener("visibilitychange", () => (document.hidden ? keep() : comeBack()));
}

/** @param {unknown} error */
function fail(error) {
  const lacksWebAssembly = typeof WebAssembly !== "object" || error instanceof WebAssembly.CompileError;
  setText(
    "reason",
    lacksWebAssembly
      ? "Boids needs WebAssembly with SIMD, which this browser lacks or has switched off. " +
          "Chrome, Edge, Firefox and Safari have all had it since 2023."
      : `Boids has stopped: ${error instanceof Error ? error.message : error}. Load the page again.`,
  );
  picture.hidden = true;
  element("notice").hidden = false;
  if (!lacksWebAssembly) console.error(error);
}

async function start() {
  const [compiled, database] = await Promise.all([load(page), openDatabase()]);
  const files = new Files(compiled.FS, database, complain);
  await files.restore().catch(console.warn);

  program = new Program(compiled, () => files.flush(), fail);
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const reducesMotion = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const link = location.hash ? location.href : "";
  const failure = program.call("start", ...dimensions(), link, reducesMotion, arrival?.type === "reload");
  if (failure) return program.stop(new Error(compiled.UTF8ToString(failure)));

  followSize();
  listenToPointers(program, picture, pointSize);
  listenToWheel(program, picture);
  listenToKeys(program);
  listenToTyping(program, field);
  listenToPaste(program, (text) => (page.pasted = text));
  listenForScenes(files);
  keepOnLeaving(files);
  picture.focus();
}

start().catch(fail);
