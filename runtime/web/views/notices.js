import { button, el, part } from "../dom.js";

const SHOWN_MS = 10_000;

/**
 * One passing notice at a time.
 * @param {string} text
 * @param {{ label: string, run: () => void }} [action]
 */
export function showNotice(text, action) {
  const notice = el("p", { class: "notice" }, text);
  if (action) notice.append(button(action.label, "primary", action.run));
  notice.addEventListener("click", () => notice.remove());
  part("#notices").replaceChildren(notice);
  setTimeout(() => notice.remove(), SHOWN_MS);
  return notice;
}

export function clearNotice() {
  part("#notices").replaceChildren();
}

/** @param {unknown} error */
export function showError(error) {
  showNotice(errorText(error)).classList.add("problem");
}

/** @param {unknown} error */
export function errorText(error) {
  return error instanceof Error ? error.message : String(error);
}
