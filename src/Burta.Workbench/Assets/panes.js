// @ts-check
// Puts new markup in the panes, and keeps the user's place: focus, typing, scroll and open lists.
import { fitCanvas } from "./canvas.js";

/**
 * @typedef {{line: number, message: string}} TextError
 * @typedef {{scene: Record<string, unknown>, parts: Record<string, string>, errors: TextError[], isSound: boolean}} Screen
 */

/** @param {string} id */
export const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Record<string, string>} */
const shown = {};
/** @type {Record<string, string>} */
const places = {};
let swapping = false;
export const isSwapping = () => swapping;

// New markup between the press and the release of a button would swallow its click.
let released = Promise.resolve();
addEventListener("pointerdown", ({ target }) => {
  if (target instanceof HTMLSelectElement) return;
  released = new Promise(done => {
    ["pointerup", "pointercancel"].forEach(end => addEventListener(end, () => setTimeout(done), { once: true }));
    setTimeout(done, 1500);
  });
}, true);

/** @param {string | undefined} id @returns {HTMLElement | null} */
const find = id => (id === undefined ? null : document.querySelector(`[data-id="${CSS.escape(id)}"]`));

/** @param {HTMLElement} element */
export function reveal(element) {
  element.closest("details")?.setAttribute("open", "");
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: element.matches("h3") ? "start" : "center" });
}

/** @param {string} text @param {TextError[]} errors @param {number} [line] */
function fillEditor(text, errors, line) {
  const area = /** @type {HTMLTextAreaElement} */ (byId("text"));
  const lines = text.split("\n");
  if (area.value !== text) area.value = text;
  area.rows = lines.length + 8;
  area.cols = lines.reduce((most, one) => Math.max(most, one.length), 60) + 20;
  byId("numbers").textContent = lines.map((_, i) => i + 1).join("\n");
  byId("marks").replaceChildren(...lines.map((own, i) => {
    const mark = document.createElement("div");
    const messages = errors.filter(error => error.line === i + 1).map(error => error.message);
    if (messages.length > 0) [mark.className, mark.textContent] = ["wrong", `${" ".repeat(own.length)}   ✕ ${messages.join("; ")}`];
    return mark;
  }));
  if (line !== undefined) {
    area.selectionStart = area.selectionEnd = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
    area.focus({ preventScroll: true });
    byId("marks").children[line - 1]?.scrollIntoView({ block: "center", inline: "start" });
  }
}

/** @param {Screen} screen @param {() => string} text @param {string} [focus] @param {number} [line] */
export async function render({ scene, parts, errors, isSound }, text, focus, line) {
  await released;
  const active = /** @type {HTMLElement} */ (document.activeElement);
  const field = active instanceof HTMLInputElement ? active : null;
  const typing = field && { value: field.value, isNew: field.value !== field.defaultValue, from: field.selectionStart, to: field.selectionEnd };
  const opened = [...document.querySelectorAll("details[open]")].map(list => /** @type {HTMLElement} */ (list).dataset.id);
  /** @type {Record<string, string>} */
  const now = { main: `${scene.view}`, side: JSON.stringify([scene.view, scene.member, scene.path, scene.formula]) };
  swapping = true;
  for (const [id, markup] of Object.entries(parts)) {
    if (shown[id] !== markup || byId(id).querySelector("[data-edit]")) byId(id).innerHTML = shown[id] = markup;
    if (places[id] !== now[id]) byId(id).scrollTo(0, 0);
    places[id] = now[id];
  }
  swapping = false;
  byId("panes").classList.toggle("stale", !isSound && !["text", "start", "formulas"].includes(now.main));
  opened.forEach(id => find(id)?.setAttribute("open", ""));
  fitCanvas();
  if (byId("text")) fillEditor(text(), errors, line);

  const wanted = find(focus);
  const same = active.isConnected ? active : find(active.dataset.id);
  if (wanted) {
    reveal(wanted);
  } else if (focus !== undefined || !same) {
    byId("side").focus({ preventScroll: true });
  } else if (same !== active) {
    same.focus({ preventScroll: true });
    if (typing && same instanceof HTMLInputElement) {
      if (typing.isNew) same.value = typing.value;
      same.setSelectionRange(typing.from, typing.to);
    }
  }
}
