import { highlight } from "../code/highlight.js";
import { button, el } from "../dom.js";
import { interactOrComplain } from "../requests.js";
import type { Block, CodeLanguage, Inline, Place, Reply } from "../types.js";
import { showError, showNotice } from "./notices.js";

/** Where clicks go, and the editor there. */
interface Context {
  place: Place;
  useCode?(code: string): void;
}

const INLINE_TAGS = { code: "code", strong: "strong", emphasis: "em" } as const;
const dateAndTime = new Intl.DateTimeFormat(undefined, {
  weekday: "short",
  day: "numeric",
  month: "short",
  hour: "numeric",
  minute: "2-digit",
});

export function replyView({ blocks, buttons = [], tone }: Reply, context: Context): HTMLDivElement {
  const actions = buttons.map(({ label, action, style = "" }) =>
    button(label, style, () => interactOrComplain(context.place, { kind: "button", action })),
  );
  const row = actions.length > 0 && el("div", { class: "buttons" }, ...actions);
  return el("div", { class: `reply ${tone ?? ""}` }, ...blocks.map((block) => blockView(block, context)), row);
}

function blockView(block: Block, context: Context): HTMLElement {
  switch (block.kind) {
    case "heading":
      return el("h3", {}, block.text);
    case "paragraph":
    case "aside":
      return el("p", { class: block.kind }, ...block.text.map(inlineView));
    case "list":
      return el(block.ordered ? "ol" : "ul", {}, ...block.items.map((item) => el("li", {}, ...item.map(inlineView))));
    case "code":
      return codeView(block.language, block.code, context);
    case "fields": {
      const rows = block.fields.map(({ label, value }) => [
        el("dt", {}, label),
        el("dd", {}, ...value.map(inlineView)),
      ]);
      return el("dl", {}, ...rows.flat());
    }
  }
}

export function inlineView(inline: Inline): string | HTMLElement {
  if (typeof inline === "string") return inline;
  switch (inline.kind) {
    case "link":
      if (inline.url.startsWith("#/")) return el("a", { href: inline.url }, inline.text);
      if (!/^https?:\/\//i.test(inline.url)) return inline.text;
      return el("a", { href: inline.url, target: "_blank", rel: "noopener noreferrer" }, inline.text);
    case "person":
      return el("span", { class: "person" }, inline.name);
    case "time":
      return el("time", { title: inline.text }, dateAndTime.format(inline.epochMs));
    default:
      return el(INLINE_TAGS[inline.kind], {}, inline.text);
  }
}

function codeView(language: CodeLanguage, source: string, { useCode }: Context): HTMLElement {
  const listing = el("pre", {}, el("code", {}, ...highlight(language, source.replace(/\n$/, ""))));
  if (language !== "rust") return el("figure", { class: `listing ${language}` }, listing);
  const copy = (): Promise<unknown> =>
    navigator.clipboard.writeText(source).then(() => showNotice("Copied."), showError);
  const tools = [
    button("Copy", "quiet", copy),
    useCode && button("Open in editor", "quiet accent", () => useCode(source)),
  ];
  return el("figure", { class: "listing" }, el("figcaption", {}, el("span", {}, "Rust"), ...tools), listing);
}
