// The mouse, fingers and keys. The numbers are those of src/ui/event.h and touch.h.

/** @typedef {import("./program.js").Program} Program */

const MOVE = 1, LEAVE = 2, PRESS = 3, RELEASE = 4;
const CTRL = 1, SHIFT = 2;
const FINGER_EVENTS = /** @type {const} */ (["pointerdown", "pointermove", "pointerup", "pointercancel"]);

/** For a wheel that counts in pixels, lines or pages. */
const UNITS_A_NOTCH = [100, 3, 1];

/** Browsers report a trackpad's pinch as the wheel with Ctrl, at 100 units for a factor of e. */
const PINCH_A_NOTCH = 18;

/**
 * Cmd stands for Ctrl. AltGr, which Windows reports with Ctrl, is for typing and is none.
 * @param {KeyboardEvent | MouseEvent} event
 */
function modifiersOf(event) {
  const ctrl = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  return (ctrl ? CTRL : 0) | (event.shiftKey ? SHIFT : 0);
}

/**
 * @param {Program} program
 * @param {HTMLElement} picture
 * @param {() => number} pointSize In CSS pixels.
 */
export function listenToPointers(program, picture, pointSize) {
  /** @param {PointerEvent} event */
  const placeOf = (event) => [event.clientX / pointSize(), event.clientY / pointSize()];

  FINGER_EVENTS.forEach((type, phase) => {
    picture.addEventListener(type, (event) => {
      if (event.pointerType !== "mouse") program.call("touch", phase, event.pointerId, ...placeOf(event));
    });
  });
  // Without this, a tap would be followed by a mouse's events, which take the focus from a field.
  picture.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
  picture.addEventListener("contextmenu", (event) => event.preventDefault());
  picture.addEventListener("mousedown", (event) => event.button <= 2 && event.preventDefault());

  // A second button comes as a move, so each event is asked which button it is about.
  const BUTTON_BITS = [1, 4, 2];
  for (const type of FINGER_EVENTS) {
    picture.addEventListener(type, (event) => {
      if (event.pointerType !== "mouse") return;
      if (type === "pointerdown") picture.setPointerCapture(event.pointerId);
      if (type === "pointerdown" && !document.hasFocus()) picture.focus();
      const bit = BUTTON_BITS[event.button];
      const kind = !bit ? MOVE : event.buttons & bit ? PRESS : RELEASE;
      program.call("point", kind, ...placeOf(event), bit ? event.button : 0, modifiersOf(event));
    });
  }
  picture.addEventListener("pointerleave", (event) => {
    if (event.pointerType === "mouse") program.call("point", LEAVE, 0, 0, 0, 0);
  });
}

/**
 * With Ctrl really held, the wheel zooms the page, as it does everywhere.
 * @param {Program} program
 * @param {HTMLElement} picture
 */
export function listenToWheel(program, picture) {
  let isCtrlHeld = false;
  for (const type of /** @type {const} */ (["keydown", "keyup", "pointermove"]))
    addEventListener(type, (event) => (isCtrlHeld = event.ctrlKey));

  picture.addEventListener("wheel", (event) => {
    if (event.metaKey || (event.ctrlKey && isCtrlHeld)) return;
    event.preventDefault();
    const unitsANotch = event.ctrlKey ? PINCH_A_NOTCH : UNITS_A_NOTCH[event.deltaMode];
    const units = event.deltaY || (event.shiftKey ? event.deltaX : 0);
    program.call("turn_wheel", -units / unitsANotch, event.shiftKey ? SHIFT : 0);
  }, { passive: false });
}

/** @param {Program} program */
export function listenToKeys(program) {
  addEventListener("keydown", (event) => {
    const modifiers = modifiersOf(event);
    // On a Mac, Option types symbols such as [ and ].
    const isSymbol = /^[[\]]$/.test(event.key) || event.getModifierState("AltGraph");
    if (event.isComposing || (event.altKey && !isSymbol)) return;
    // The clipboard's text comes only with the paste that follows.
    if (modifiers === CTRL && (/^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === "v" : event.code === "KeyV")) return;
    if (program.call("press_key", event.key, event.code, modifiers, event.repeat)) event.preventDefault();
  });
}

/**
 * Follows an unseen field, in which the keyboard or an input method may rewrite the last word.
 * @param {Program} program
 * @param {HTMLInputElement} field
 */
export function listenToTyping(program, field) {
  /** @type {string[]} */
  let sent = [];
  const forget = () => {
    field.value = "";
    sent = [];
  };
  field.addEventListener("input", () => {
    const typed = [...field.value];
    let same = 0;
    while (same < sent.length && sent[same] === typed[same]) same++;
    const deleted = sent.length - same;
    sent = typed;
    for (let i = 0; i < deleted; i++) program.call("press_key", "Backspace", "", 0, false);
    program.call("type", typed.slice(same).join(""));
  });
  // After the program has taken a key or a click, its text is no longer the field's.
  addEventListener("keydown", (event) => event.defaultPrevented && forget());
  addEventListener("pointerup", forget);
  field.addEventListener("focus", forget);
}

/**
 * @param {Program} program
 * @param {(text: string | null) => void} hold Keeps the text while the program may ask for it.
 */
export function listenToPaste(program, hold) {
  addEventListener("paste", (event) => {
    event.preventDefault();
    hold(event.clipboardData?.getData("text/plain") ?? "");
    program.call("press_key", "v", "KeyV", CTRL, false);
    hold(null);
  });
}
