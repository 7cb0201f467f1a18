// The page at a desk: watching and playing, the browser's manners, and files.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { gzipSync } from "node:zlib";
import { ROOT, SITE, Tab, startRig } from "./rig.js";

const STAGE = [0, 60, 1000, 560];
const LIVE = { reducedMotion: "no-preference" };

let rig;
before(async () => (rig = await startRig()));
after(() => rig.close());

const setHidden = (tab, hidden) =>
  tab.page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, hidden);

async function saveAs(tab, name) {
  await tab.press("Shift+S");
  await tab.page.keyboard.type(name);
  await tab.press("Enter");
  await tab.says(new RegExp(`^Saved ${name}.ini$`));
}

test("all of the site is within 2 MB compressed", () => {
  const files = readdirSync(SITE, { recursive: true }).filter((name) => name.includes("."));
  const bytes = files.reduce((sum, name) => sum + gzipSync(readFileSync(join(SITE, name))).length, 0);
  assert.ok(files.includes("boids.wasm") && bytes < 2e6, `${bytes} bytes`);
});

test("the flock flies, and answers a slider, plus, minus and the grid", async () => {
  const tab = await rig.visit("", LIVE);
  assert.equal(await tab.page.title(), "Boids");
  await tab.shows(/^Default flock: 1,500 boids$/);
  const first = await tab.picture(...STAGE);
  await tab.frames(10);
  assert.notDeepEqual(await tab.picture(...STAGE), first);

  await tab.page.mouse.move(1060, 213);
  await tab.page.mouse.down();
  await tab.page.mouse.move(1279, 300, { steps: 4 });
  await tab.page.mouse.up();
  assert.equal(await tab.setting("alignment", "weight"), 5);
  await tab.press("Control+z");
  assert.equal(await tab.setting("alignment", "weight"), 0.8);

  await tab.press("+", "+", "+", "-", "Space");
  await tab.shows(/1,700 boids, paused/);
  const plain = await tab.picture(...STAGE);
  await tab.press("g");
  await tab.shows(/with the grid/);
  assert.notDeepEqual(await tab.picture(...STAGE), plain);
  await tab.press("g");
  assert.deepEqual(await tab.picture(...STAGE), plain);
  await tab.close();
});

test("with reduced motion it starts paused, even a lesson, and then asks for no frames", async () => {
  const countFrames = () => {
    const request = requestAnimationFrame;
    window.frameCount = 0;
    window.requestAnimationFrame = (call) => (window.frameCount++, request(call));
  };
  const tab = await rig.visit("#preset=tour", { before: countFrames });
  await tab.shows(/^Tour: .* paused at tick 0$/);
  await tab.says(/less motion/);
  await tab.press("Escape");
  const start = await tab.page.evaluate(() => window.frameCount);
  await tab.page.waitForTimeout(500);
  assert.ok((await tab.page.evaluate(() => window.frameCount)) - start <= 2);
  await tab.close();
});

test("it fills the tab at any size and pixel ratio", async () => {
  const tab = await rig.visit();
  const session = await tab.page.context().newCDPSession(tab.page);
  for (const [width, height, deviceScaleFactor] of [[800, 500, 1], [900, 600, 2], [200, 100, 1.5]]) {
    await session.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor, mobile: false });
    await tab.page.waitForFunction((wanted) => {
      const picture = document.querySelector("canvas");
      return [picture.clientWidth, picture.clientHeight, picture.width, picture.height].join() === wanted;
    }, [width, height, width * deviceScaleFactor, height * deviceScaleFactor].join());
  }
  await tab.close();
});

test("the browser's shortcuts stay its own, and what cannot work is not offered", async () => {
  const tab = await rig.visit();
  const isTaken = (init) => tab.page.evaluate((init) => !dispatchEvent(new KeyboardEvent("keydown", { cancelable: true, ...init })), init);
  for (const key of "rlktwsofpq+-0") assert.equal(await isTaken({ key, ctrlKey: true }), false, key);
  for (const key of ["F1", "F5", "F11", "F12"]) assert.equal(await isTaken({ key }), false, key);
  assert.equal(await isTaken({ key: "ArrowLeft", altKey: true }), false);
  assert.equal(await isTaken({ key: "r", metaKey: true }), false);
  await tab.frames();
  await tab.shows(/1,500 boids, paused at tick 0$/);
  assert.equal(await isTaken({ key: "\u043F", code: "KeyG" }), true);
  await tab.shows(/with the grid/);

  const found = async (words) => {
    await tab.press("s");
    await tab.page.keyboard.type(words);
    await tab.frames();
    const list = await tab.picture(340, 210, 600, 100);
    await tab.press("Escape");
    return list;
  };
  const nothing = await found("zzzz");
  for (const words of ["quit", "show folder", "map terminal"]) assert.ok(nothing.equals(await found(words)), words);
  assert.ok(!nothing.equals(await found("screenshot")));
  await tab.close();
});

test("without WebAssembly it says so", async () => {
  const tab = await rig.visit("", { before: () => delete window.WebAssembly });
  assert.match(await tab.page.innerText("#notice"), /needs WebAssembly/);
  await tab.close();
});

test("saves and the last run survive a reload", async () => {
  const tab = await rig.visit();
  await tab.press("+", ".", ".");
  await saveAs(tab, "H\u00E9ron");
  await tab.press("+", ".");
  await tab.shows(/1,700 boids, paused at tick 3/);
  const last = await tab.savedRun();

  await tab.page.reload();
  await tab.says(/last flock was kept/);
  // Neither a second reload nor a look at another tab puts this flock in the last run's place.
  await tab.page.reload();
  await tab.shows(/1,500 boids/);
  await tab.press("-");
  await setHidden(tab, true);
  await setHidden(tab, false);
  await tab.search("open the last run");
  await tab.shows(/1,700 boids/);
  assert.equal(await tab.savedRun(), last);
  await tab.search("H\u00E9ron");
  await tab.shows(/^H\u00E9ron: 1,600 boids, paused at tick 2/);
  await tab.close();
});

test("two tabs keep each other's saves", async () => {
  const first = await rig.visit();
  const second = await new Tab(await first.page.context().newPage(), rig.url).open("");
  await saveAs(first, "Rook");
  await saveAs(second, "Wren");
  await first.page.reload();
  await first.ready();
  for (const name of ["Rook", "Wren"]) {
    await first.search(name);
    await first.shows(new RegExp(`^${name}:`));
  }
  await first.close();
});

test("a browser that keeps nothing says so", async () => {
  const tab = await rig.visit("", { before: () => Object.defineProperty(window, "indexedDB", { value: undefined }) });
  await tab.press("Shift+S", "Enter");
  await tab.says(/will not keep your saves/);
  await tab.close();
});

test("scenes, tracks and pictures open by picker and by drop", async () => {
  const tab = await rig.visit();
  const [picker] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.search("open a file")]);
  await picker.setFiles(join(ROOT, "tests/app/version-1.ini"));
  await tab.says(/^Opened/);
  await tab.drop({ "%s.ini": "[flock]\ncount = many\n" });
  await tab.says(/^%s.ini:2: /);

  const picture = readFileSync(join(ROOT, "docs/images/states.png"));
  await tab.drop({ "a.png": picture, "b.ini": "[flock]\ncount = 77\n[figure.a]\nimage = a.png\n" });
  await tab.shows(/^b: 77 boids/);
  await tab.drop({ "a.png": picture });
  await tab.frames(10);
  assert.match(await tab.savedRun(), /kind = shape/);
  await tab.drop({ "fish.csv": "frame,id,x,y\n0,1,0,0\n0,2,5,5\n1,1,1,0\n1,2,6,5\n" });
  await tab.shows(/^fish.*: 2 animals/);
  await tab.close();
});

test("tables, screenshots and videos download", async () => {
  const tab = await rig.visit("#preset=classic");
  const table = await tab.download(() => tab.search("export the boids"));
  assert.match(table.name, /^boids-[-0-9]+\.csv$/);
  assert.equal(table.bytes.toString().match(/^id,x,y,vx,vy,species$|^\d+,/gm).length, 151);

  const { bytes } = await tab.download(() => tab.page.mouse.click(1222, 66));
  assert.deepEqual([bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16), bytes.readUInt32BE(20)], ["PNG", 1000, 772]);

  await tab.press("Space", "v");
  await tab.frames(120);
  const video = await tab.download(() => tab.press("v"));
  await tab.says(/^Recorded boids-/);
  const probe = "-v error -count_frames -show_entries stream=width,height,nb_read_frames -of csv=p=0 -".split(" ");
  const [width, height, frames] = execFileSync("ffprobe", probe, { input: video.bytes, encoding: "utf8" }).split(",").map(Number);
  assert.deepEqual([width, height, frames > 10], [1000, 772, true]);
  await tab.close();
});

test("a preset that crawls says so, and offers a smaller flock", async () => {
  const tab = await rig.visit("#preset=million", LIVE);
  await tab.says(/^1,000,000 boids are too many/);
  await tab.page.mouse.click(660, 703);
  const [, count] = await tab.says(/^The flock has ([\d,]+) boids now/);
  assert.ok(Number(count.replaceAll(",", "")) <= 500_000);
  await tab.close();
});
