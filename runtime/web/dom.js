/**
 * Builds an element. Strings among the children become text nodes: nothing on this page is parsed as HTML.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined>} attributes
 * @param {(Node | string | false | null | undefined)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * @param {string} label
 * @param {string} className
 * @param {(button: HTMLButtonElement) => unknown} onClick
 */
export function button(label, className, onClick) {
  const element = el("button", { type: "button", class: className }, label);
  element.addEventListener("click", () => onClick(element));
  return element;
}

/** @param {string} selector A part of index.html. */
export function part(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}
