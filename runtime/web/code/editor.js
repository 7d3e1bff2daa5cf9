/** @import { Change } from "./indentation.js" */
import { el } from "../dom.js";
import { highlight } from "./highlight.js";
import { closeBracket, newLine, shift } from "./indentation.js";

/** A real textarea, so that selection, undo and screen readers work, laid over a coloured copy of its text. */
export class Editor {
  #copy = el("pre", { "aria-hidden": "true" });
  #isCode = false;
  #released = false;

  /**
   * @param {Record<string, string | boolean | undefined>} attributes For the textarea.
   * @param {(event: KeyboardEvent) => boolean} takeKey Sees each key first; true when it has dealt with it.
   */
  constructor(attributes, takeKey = () => false) {
    this.field = el("textarea", {
      rows: 1,
      spellcheck: "false",
      autocapitalize: "off",
      autocorrect: "off",
      ...attributes,
    });
    this.element = el("div", { class: "editor" }, el("div", {}, this.#copy, this.field));
    this.field.addEventListener("input", () => this.#paint());
    this.field.addEventListener("blur", () => this.#release(false));
    this.field.addEventListener("keydown", (event) => {
      if (event.isComposing) return;
      if (takeKey(event) || this.#edit(event)) event.preventDefault();
    });
  }

  /** @param {boolean} isCode */
  setCode(isCode) {
    if (isCode === this.#isCode) return;
    this.#isCode = isCode;
    this.element.classList.toggle("is-code", isCode);
    this.#paint();
  }

  /** @param {string} text Takes the place of the text and of its undo history. */
  load(text) {
    this.field.value = text;
    this.field.dispatchEvent(new Event("input"));
  }

  /** @param {Change} change Can be undone, like typing. */
  apply({ from, to, text, select }) {
    this.field.focus();
    this.field.setSelectionRange(from, to);
    const unchanged = this.field.value.slice(from, to) === text;
    // execCommand is deprecated, but nothing else keeps the undo history.
    if (unchanged || !document.execCommand("insertText", false, text)) {
      this.field.setRangeText(text, from, to, "end");
      this.field.dispatchEvent(new Event("input"));
    }
    if (select) this.field.setSelectionRange(...select);
  }

  /** @param {KeyboardEvent} event */
  #edit(event) {
    if (!this.#isCode || event.ctrlKey || event.metaKey || event.key === "Shift") return false;
    const wasReleased = this.#released;
    this.#release(event.key === "Escape");
    // The first Escape frees Tab to move on; a second is left to whatever holds the editor.
    if (event.key === "Escape") return !wasReleased;
    if (event.key === "Tab" && wasReleased) return false;
    const change = this.#changeFor(event);
    if (change) this.apply(change);
    return change !== undefined;
  }

  /** @param {KeyboardEvent} event */
  #changeFor({ key, shiftKey }) {
    if (key === "Tab") return shift(this.field, shiftKey ? "out" : "in");
    return key === "Enter" ? newLine(this.field) : closeBracket(this.field, key);
  }

  /** @param {boolean} released */
  #release(released) {
    this.#released = released;
    this.element.classList.toggle("released", released);
  }

  #paint() {
    this.#copy.replaceChildren(...highlight(this.#isCode ? "rust" : "text", this.field.value), "\n");
  }
}
