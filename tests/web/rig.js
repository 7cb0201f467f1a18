// The built page in Chromium, on a server as plain as any: under a subpath, and with no type for
// WebAssembly. It is seen as a user sees it: by its picture, its downloads, and what it tells a
// screen reader.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SITE = join(ROOT, "build/web/site");
export const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };

const SUBPATH = "/school/boids/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Long enough for a machine that is busy with other things. Nothing is timed by it. */
const PATIENCE_MILLISECONDS = 60_000;

const packed = {};

async function answer(request, response) {
  const name = request.url.startsWith(SUBPATH) ? request.url.slice(SUBPATH.length) || "index.html" : "none";
  try {
    packed[name] ??= gzipSync(await readFile(join(SITE, name)));
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-encoding": "gzip" }).end(packed[name]);
  } catch {
    response.writeHead(404).end();
  }
}

export async function startRig() {
  const server = createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    chromiumSandbox: process.getuid() !== 0,
    args: ["--disable-gpu", "--disable-quic", "--disable-sync"],
  });
  const url = `http://127.0.0.1:${server.address().port}${SUBPATH}`;
  return {
    url,
    browser,
    /** A browser's profile of its own. The flock starts paused unless the options say otherwise. */
    async visit(fragment = "", options = {}) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, reducedMotion: "reduce", ...options });
      await context.grantPermissions(["clipboard-read", "clipboard-write"]);
      if (options.before) await context.addInitScript(options.before);
      return new Tab(await context.newPage(), url).open(fragment);
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export class Tab {
  /** Errors in the console, and requests to anywhere else. */
  faults = [];

  constructor(page, url) {
    Object.assign(this, { page, url });
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    page.on("pageerror", (error) => this.faults.push(String(error)));
    page.on("console", (message) => ["error", "warning"].includes(message.type()) && this.faults.push(message.text()));
    page.on("request", (request) => request.url().replace(/^blob:/, "").startsWith(new URL(url).origin) || this.faults.push(request.url()));
  }

  async open(fragment) {
    await this.page.goto(this.url + fragment);
    await this.ready();
    return this;
  }

  async ready() {
    await this.page.waitForFunction(() => document.querySelector("#state").textContent || !document.querySelector(".late"));
  }

  async close() {
    await this.page.context().close();
    assert.deepEqual(this.faults, []);
  }

  /** Waits until the element's text has the pattern, and returns the match. */
  async #reads(id, pattern) {
    const has = ([id, source]) => document.getElementById(id).textContent.match(source);
    try {
      return await (await this.page.waitForFunction(has, [id, pattern.source])).jsonValue();
    } catch {
      assert.fail(`${pattern} never came; there is "${await this.page.textContent(`#${id}`)}"`);
    }
  }

  shows(pattern) {
    return this.#reads("state", pattern);
  }

  says(pattern) {
    return this.#reads("news", pattern);
  }

  async frames(count = 2) {
    for (let i = 0; i < count; i++) await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.frames();
  }

  async search(words) {
    await this.press("s");
    await this.page.keyboard.type(words);
    await this.press("Enter");
  }

  /** The name and the bytes of what the deed downloads. */
  async download(deed) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), deed()]);
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
  }

  async savedRun() {
    return (await this.download(() => this.search("save as a file"))).bytes.toString();
  }

  async setting(section, key) {
    return Number((await this.savedRun()).match(new RegExp(`\\[${section}\\][^[]*?\\n${key} = (.*)`))[1]);
  }

  async share() {
    await this.search("share");
    await this.says(/Copied a link/);
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async drop(files) {
    await this.page.evaluate((files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    }, Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]));
  }

  /** Each path is a finger's, from [x, y] to [x, y]. With no length, it is a tap. */
  async touch(...paths) {
    const session = await this.page.context().newCDPSession(this.page);
    const send = (type, share) => {
      const touchPoints = paths.map(([[x, y], [toX, toY] = [x, y]], id) => ({ id, x: x + share * (toX - x), y: y + share * (toY - y) }));
      return session.send("Input.dispatchTouchEvent", { type, touchPoints: type === "touchEnd" ? [] : touchPoints });
    };
    const steps = paths[0].length > 1 ? [0.25, 0.5, 0.75, 1] : [];
    // The first two go together, or a busy machine would make a rest of the wait between them.
    await Promise.all([send("touchStart", 0), steps.length > 0 && send("touchMove", steps.shift())]);
    for (const share of steps) await send("touchMove", share);
    await send("touchEnd", 1);
    await this.frames();
  }

  /** The pixels of a part of the page, as a PNG. */
  picture(x, y, width, height) {
    return this.page.screenshot({ clip: { x, y, width, height } });
  }
}

/** What the desktop program prints. */
export function desktop(...words) {
  return execFileSync(join(ROOT, "build/test/boids"), ["--headless", ...words], { encoding: "utf8" });
}
