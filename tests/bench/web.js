// node tests/bench/web.js NATIVE_TIME_TICKS: times the page in Chromium. See docs/performance.md.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { ROOT, startRig } from "../web/rig.js";

const ROUNDS = 5;
const FLOCKS = [["million", "20000"], ["million", "100000"], ["starlings", "20000"]];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function tickInBrowser(rig, flock) {
  const page = await rig.browser.newPage();
  await page.evaluate((words) => {
    window.printed = new Promise((print) => (window.Module = { arguments: ["simd128", ...words], print, printErr: print }));
  }, flock);
  await page.addScriptTag({ path: join(ROOT, "build/web/boids/time_ticks.js") });
  const milliseconds = Number(await page.evaluate(() => window.printed));
  await page.close();
  return milliseconds;
}

async function timeTicks(rig) {
  for (const flock of FLOCKS) {
    const native = [], web = [];
    for (let round = 0; round < ROUNDS; round++) {
      native.push(Number(execFileSync(process.argv[2], ["sse2", ...flock])));
      web.push(await tickInBrowser(rig, flock));
    }
    const ratios = web.map((time, i) => time / native[i]);
    const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
    const times = `sse2 ${median(native)} ms, simd128 ${median(web)} ms`;
    console.log(`${flock.join(" with ")}: ${times}, ratio ${median(ratios).toFixed(2)} (${range})`);
  }
}

/** With 0 for `megabits` a second, there is no limit. */
async function timeLoading(rig, megabits) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const context = await rig.browser.newContext();
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    await session.send("Network.enable");
    const line = { offline: false, latency: 40, downloadThroughput: megabits * 125_000, uploadThroughput: -1 };
    if (megabits) await session.send("Network.emulateNetworkConditions", line);
    await page.goto(rig.url);
    times.push(await (await page.waitForFunction(() => document.querySelector("#notice").hidden && performance.now())).jsonValue());
    await context.close();
  }
  console.log(`first picture, ${megabits ? `at ${megabits} Mbit/s` : "on localhost"}: ${median(times).toFixed(0)} ms`);
}

async function timeFrames(rig, count, deviceScaleFactor) {
  const SECONDS = 20;
  const tab = await rig.visit(`#scene=${deflateSync(`flock.count = ${count}`).toString("base64url")}`, { deviceScaleFactor });
  await tab.press("Space");
  await tab.page.waitForTimeout(10_000);
  await tab.press("Space");
  const tick = async () => Number((await tab.shows(/tick ([\d,]+)/))[1].replaceAll(",", ""));
  const first = await tick();
  const frames = await tab.page.evaluate(async (seconds) => {
    const toggle = () => dispatchEvent(new KeyboardEvent("keydown", { key: " " }));
    let frames = 0;
    toggle();
    for (const end = performance.now() + 1000 * seconds; performance.now() < end; frames++) await new Promise(requestAnimationFrame);
    toggle();
    return frames;
  }, SECONDS);
  const pace = ((await tick()) - first) / 60 / SECONDS;
  const rate = (frames / SECONDS).toFixed(1);
  console.log(`${count} boids, pixel ratio ${deviceScaleFactor}: ${rate} frames a second, real time ${pace.toFixed(2)}`);
  await tab.close();
}

const rig = await startRig();
try {
  await timeTicks(rig);
  await timeLoading(rig, 0);
  await timeLoading(rig, 20);
  for (const [count, ratio] of [[20_000, 1], [20_000, 2], [50_000, 1]]) await timeFrames(rig, count, ratio);
} finally {
  await rig.close();
}
