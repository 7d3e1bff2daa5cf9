/** @import { PersonMessage, Place } from "../types.js" */
import { Editor } from "../code/editor.js";
import { blocksOf, fence, hasFence, looksLikeCode } from "../code/fences.js";
import { button, el } from "../dom.js";
import { messagesIn, placeKey, state } from "../state.js";
import { showError } from "../views/notices.js";
import { Completions } from "./completions.js";
import { isCommand, submit } from "./submit.js";
import { Uploads } from "./uploads.js";

/** One box for talk, commands and code. Each place keeps its own draft, also across a reload. */
export class Composer {
  element = el("div", { class: "composer" });
  /** @type {Editor} */
  #editor = new Editor({}, (event) => this.#completions.takeKey(event) || this.#takeKey(event));
  #completions = new Completions(this.#editor.field, (text) => this.#replace(text));
  #uploads = new Uploads(this.element);
  #keys = el("span", { class: "keys" });
  #codeSwitch = button("Code", "quiet switch", () => this.#chooseCode(!this.#isCode));
  #sendButton = button("Send", "primary", () => this.#send());
  #editBanner = el(
    "p",
    { class: "editing" },
    "Editing your message",
    button("Cancel", "quiet", () => this.#restore()),
  );
  /** @type {Place} */
  #place = { channel: "" };
  /** @type {boolean | undefined} The person's own choice, which overrules the guess. */
  #codeChoice;
  /** @type {string | undefined} */
  #editing;
  #sending = false;

  constructor() {
    const { chips, picker, button: attach } = this.#uploads;
    const tools = el("div", { class: "tools" }, this.#codeSwitch, attach, picker, this.#keys, this.#sendButton);
    this.element.append(this.#completions.element, this.#editBanner, this.#editor.element, chips, tools);
    this.#codeSwitch.title = "Send as a Rust code block";
    this.#editor.field.addEventListener("input", () => this.#changed());
  }

  /**
   * @param {Place} place
   * @param {string} prompt
   */
  moveTo(place, prompt) {
    this.#place = place;
    Object.assign(this.#editor.field, { placeholder: prompt, ariaLabel: prompt });
    this.#uploads.set([]);
    this.#restore();
  }

  focus() {
    this.#editor.field.focus();
  }

  /** @param {string} code */
  takeCode(code) {
    this.#replace(code);
    this.#chooseCode(true);
  }

  /** @param {PersonMessage} message */
  edit({ id, text }) {
    const [first, ...others] = blocksOf(text);
    const code = first?.kind === "code" && others.length === 0 ? first.code : undefined;
    this.#editing = id;
    this.#editor.load(code ?? text);
    this.#chooseCode(code === undefined ? undefined : true);
  }

  get #isCode() {
    const text = this.#editor.field.value;
    return !isCommand(text) && (this.#codeChoice ?? (looksLikeCode(text) || hasFence(text)));
  }

  get #draftKey() {
    return `draft:${state.workspace.me}:${placeKey(this.#place)}`;
  }

  /** @param {string} text */
  #replace(text) {
    this.#editor.apply({ from: 0, to: this.#editor.field.value.length, text });
  }

  /** @param {boolean | undefined} choice */
  #chooseCode(choice) {
    this.#codeChoice = choice;
    this.#changed();
    this.focus();
  }

  #restore() {
    this.#editing = undefined;
    this.#codeChoice = undefined;
    this.#editor.load(sessionStorage.getItem(this.#draftKey) ?? "");
  }

  #changed() {
    const isCode = this.#isCode;
    this.#editor.setCode(isCode);
    this.#codeSwitch.ariaPressed = String(isCode);
    this.#keys.textContent = isCode ? "Ctrl+Enter sends · Esc, Tab leaves" : "Enter sends · / for commands";
    this.#sendButton.textContent = this.#editing ? "Save" : "Send";
    this.#editBanner.hidden = !this.#editing;
    this.#uploads.button.hidden = Boolean(this.#editing);
    if (!this.#editing) sessionStorage.setItem(this.#draftKey, this.#editor.field.value);
  }

  /** @param {KeyboardEvent} event */
  #takeKey({ key, ctrlKey, metaKey, shiftKey }) {
    if (key === "Enter" && (ctrlKey || metaKey || !(shiftKey || this.#isCode))) {
      this.#send();
      return true;
    }
    if (key !== "ArrowUp" || this.#editor.field.value !== "") return false;
    const last = messagesIn(this.#place).findLast((m) => m.from === "person" && m.author === state.workspace.me);
    if (last?.from === "person") this.edit(last);
    return true;
  }

  async #send() {
    const typed = this.#editor.field.value;
    const { files } = this.#uploads;
    if (this.#sending || (typed.trim() === "" && files.length === 0)) return;
    const text = this.#isCode ? fence(typed, state.workspace.mention) : typed;
    const draftKey = this.#draftKey;
    this.#sending = true;
    try {
      await submit({ place: this.#place, text, files, editing: this.#editing });
      // The person may have typed on, or gone elsewhere, in the meantime.
      if (sessionStorage.getItem(draftKey) === typed) sessionStorage.removeItem(draftKey);
      if (this.#editor.field.value === typed) this.#restore();
      if (!isCommand(text)) this.#uploads.set([]);
    } catch (error) {
      showError(error);
    } finally {
      this.#sending = false;
    }
  }
}
