// The browser's own video recorder. The numbers are those of src/platform/web/page.h.

import { download } from "./files.js";

const TYPES = ["video/mp4;codecs=avc1", "video/webm;codecs=vp8"];
const RECORDING = 0, RECORDED = 1, NOT_RECORDED = 2;

/** After this long without a frame the flock is paused, and the video should be too. */
const PATIENCE_MILLISECONDS = 250;

/** Small, sharp, moving things need more than a browser's usual rate. */
const BITS_A_PIXEL = 12;

export class Recorder {
  state = NOT_RECORDED;
  #type = TYPES.findIndex((type) => window.MediaRecorder?.isTypeSupported(type));
  #canvas = document.createElement("canvas");
  #timer = 0;

  /** @type {MediaRecorder | null} */
  #recorder = null;

  format() {
    return this.#type + 1;
  }

  /**
   * @param {string} name
   * @param {number} width
   * @param {number} height
   */
  start(name, width, height) {
    Object.assign(this.#canvas, { width, height }).getContext("2d", { alpha: false });
    /** @type {Blob[]} */
    const parts = [];
    const mimeType = TYPES[this.#type];
    try {
      const videoBitsPerSecond = BITS_A_PIXEL * width * height;
      const recorder = new MediaRecorder(this.#canvas.captureStream(), { mimeType, videoBitsPerSecond });
      recorder.ondataavailable = (event) => parts.push(event.data);
      recorder.onstop = () => {
        const video = new Blob(parts, { type: mimeType });
        if (video.size > 0) download(name, video);
        this.state = video.size > 0 ? RECORDED : NOT_RECORDED;
      };
      recorder.start();
      this.#recorder = recorder;
      this.state = RECORDING;
    } catch {
      this.state = NOT_RECORDED;
    }
  }

  /** @param {Uint8ClampedArray<ArrayBuffer>} memory From the frame's first pixel on. */
  add(memory) {
    const { width, height } = this.#canvas;
    const recorder = this.#recorder;
    if (recorder?.state === "paused") recorder.resume();
    this.#canvas.getContext("2d")?.putImageData(new ImageData(memory.subarray(0, 4 * width * height), width), 0, 0);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => recorder?.state === "recording" && recorder.pause(), PATIENCE_MILLISECONDS);
  }

  stop() {
    if (this.#recorder?.state !== "inactive") this.#recorder?.stop();
    this.#recorder = null;
  }
}
