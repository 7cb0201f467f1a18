// Links, between browsers and with the desktop program.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { deflateSync } from "node:zlib";
import { PHONE, desktop, startRig } from "./rig.js";

let rig;
before(async () => (rig = await startRig()));
after(() => rig.close());

const fragmentFor = (text) => `#scene=${deflateSync(text).toString("base64url")}`;

async function boidsAfter(tab, ticks) {
  await tab.press(...".".repeat(ticks));
  await tab.shows(new RegExp(`paused at tick ${ticks}$`));
  return (await tab.download(() => tab.search("export the boids"))).bytes.toString();
}

test("a shared link gives the same flight on a phone and on the desktop", async () => {
  const script = "[script]\nat = 0.1 to 0.3 set cohesion.weight=3\nat = 0 say Look\n";
  const author = await rig.visit(fragmentFor(script), { viewport: { width: 1111, height: 700 } });
  await author.press("+", "5");
  await author.page.mouse.click(300, 300);
  await author.search("spell a word");
  await author.page.keyboard.type("Hi");
  await author.press("Enter", ...".".repeat(15));
  await author.shows(/1,600 boids, paused at tick 15/);
  const link = await author.share();
  assert.ok(link.startsWith(`${rig.url}#view=831x672&scene=`) && link.length < 32_000);
  await author.press("r");
  const flight = await boidsAfter(author, 30);
  await author.close();

  const reader = await rig.visit(new URL(link).hash, PHONE);
  assert.equal(await boidsAfter(reader, 30), flight);
  await reader.close();
  assert.equal(desktop(link, "--steps", "30", "--export", "-"), flight);
  const scene = desktop(link, "--steps", "0", "--save", "-");
  for (const part of [/^circle = /m, /^\[figure.drawn\]/m, /say Look/]) assert.match(scene, part);
});

test("a link opens when it is pasted, or put into the address", async () => {
  const tab = await rig.visit();
  await tab.page.evaluate(() => (location.hash = "#preset=classic"));
  await tab.shows(/^Classic: 150 boids/);
  await tab.page.evaluate((link) => navigator.clipboard.writeText(link), `https://example.org/${fragmentFor("flock.count = 12")}`);
  await tab.press("Control+v");
  await tab.shows(/^Shared scene: 12 boids/);
  await tab.press("Control+z");
  await tab.shows(/^Classic/);
  await tab.close();
});

test("a damaged or greedy link gives a message and the default flock", async () => {
  for (const [fragment, reason] of [
    [fragmentFor("flock.count = 12").slice(0, -4), /end is missing/],
    [fragmentFor("flock.count = 10000000"), /a link may have 200000/],
    [fragmentFor(" ".repeat(20e6)), /longer than/],
    ["#preset=nothing", /unknown preset/],
  ]) {
    const tab = await rig.visit(fragment);
    await tab.says(reason);
    await tab.shows(/^Default flock: 1,500 boids/);
    await tab.close();
  }
});

test("a link's text stays text", async () => {
  const words = "<img src=//example.org onerror=alert(1)> %s%n";
  const tab = await rig.visit(fragmentFor(`[scene]\ntitle = ${words}`));
  assert.equal(await tab.page.title(), `${words} - Boids`);
  assert.equal(await tab.page.locator("img").count(), 1);
  await tab.close();
});

test("a scene too large for a link is offered as a file", async () => {
  const points = Array.from({ length: 20_000 }, (_, i) => `point = ${(i * Math.SQRT2 * 97) % 1280} ${(i * Math.PI * 89) % 800}`);
  const tab = await rig.visit();
  await tab.drop({ "big.ini": `[figure.a]\n${points.join("\n")}` });
  await tab.shows(/^big:/);
  await tab.search("share");
  await tab.says(/too large for a link: it takes \d+ characters/);
  const file = await tab.download(() => tab.page.mouse.click(760, 694));
  assert.equal(file.name, "big.ini");
  assert.equal(file.bytes.toString().match(/^point = /gm).length, points.length);
  await tab.close();
});
