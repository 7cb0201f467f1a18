// The page on a phone, with fingers. Places are in CSS pixels.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { PHONE, startRig } from "./rig.js";

const CONTROLS = [340, 820], SEARCH = [228, 820], CIRCLE_TOOL = [158, 34];
const SHEET = [0, 560, 390, 220];

let rig;
before(async () => (rig = await startRig()));
after(() => rig.close());

const obstaclesIn = (scene) => scene.match(/^(circle|wall) = /gm)?.length ?? 0;

test("the panel is a sheet, whose sliders slide, and which a swipe scrolls", async () => {
  const tab = await rig.visit("", PHONE);
  const view = /^view = .*/m, whole = (await tab.savedRun()).match(view)[0];
  assert.equal(whole, "view = 355x723");
  await tab.touch([CONTROLS]);
  await tab.touch([[78, 669], [389, 675]]);
  assert.equal(await tab.setting("alignment", "weight"), 5);

  const [before, scene] = [await tab.picture(...SHEET), await tab.savedRun()];
  await tab.touch([[250, 715], [250, 560]]);
  assert.notDeepEqual(await tab.picture(...SHEET), before);
  assert.equal(await tab.savedRun(), scene);
  assert.equal(scene.match(view)[0], whole);

  await tab.touch([CIRCLE_TOOL]);
  await tab.touch([[195, 434], [195, 520]]);
  await tab.touch([[195, 560]]);
  assert.equal(obstaclesIn(await tab.savedRun()), 1);
  await tab.close();
});

test("a pinch zooms and draws nothing, and a drag pans", async () => {
  const tab = await rig.visit("", PHONE);
  const middle = () => tab.picture(0, 200, 390, 300);
  await tab.touch([CIRCLE_TOOL]);
  const whole = await middle();
  await tab.touch([[170, 400], [70, 400]], [[220, 400], [320, 400]]);
  await tab.frames(60);
  const close = await middle();
  assert.notDeepEqual(close, whole);
  assert.equal(obstaclesIn(await tab.savedRun()), 0);
  await tab.touch([[30, 34]]);
  await tab.touch([[100, 400], [300, 400]]);
  assert.notDeepEqual(await middle(), close);
  await tab.close();
});

test("a field brings the keyboard, and follows its corrections", async () => {
  const tab = await rig.visit("", PHONE);
  await tab.touch([SEARCH]);
  assert.equal(await tab.page.evaluate(() => document.activeElement.tagName), "INPUT");
  const session = await tab.page.context().newCDPSession(tab.page);
  await session.send("Input.imeSetComposition", { text: "clxxzz", selectionStart: 6, selectionEnd: 6 });
  await session.send("Input.insertText", { text: "classic" });
  await tab.press("Enter");
  await tab.shows(/^Classic/);
  assert.equal(await tab.page.evaluate(() => document.activeElement.tagName), "CANVAS");
  await tab.close();
});
