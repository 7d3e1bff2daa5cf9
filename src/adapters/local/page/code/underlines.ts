import { type Diagnostic, forEachDiagnostic, linter } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { activateHover, type EditorView, keymap } from "@codemirror/view";
import { backticked } from "../../../../chat/compose.js";
import { post } from "../api.js";
import { el } from "../dom.js";
import type { DraftInput, Underline } from "../types.js";
import { inlineView } from "../views/reply.js";

/** The draft as it would be sent, in which the editor's text stands `shift` further on. Null if it cannot be checked. */
export type Check = () => (DraftInput & { shift?: number }) | null;

const PAUSE_MS = 700;
const RETRY_MS = 1000;

/** Underlines rustc's errors whenever the typing pauses. */
export function underlining(check: Check, isWanted: () => boolean): Extension {
  async function source(view: EditorView): Promise<Diagnostic[]> {
    const { doc } = view.state;
    const isCurrent = (): boolean => view.state.doc === doc && isWanted();
    while (doc.length > 0 && isCurrent()) {
      const asked = check();
      if (!asked) break;
      const { shift = 0, ...draft } = asked;
      // Sending the draft would say what went wrong; typing should not.
      const { underlines } = await post("underlines", draft).catch(() => ({ underlines: [] }));
      const place = (offset: number): number => Math.min(Math.max(offset - shift, 0), doc.length);
      if (underlines) return isCurrent() ? underlines.flatMap((underline) => diagnosticsOf(underline, place)) : [];
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      if (!view.dom.isConnected) break;
    }
    return [];
  }
  return [
    linter(source, { delay: PAUSE_MS }),
    keymap.of([{ key: "F8", run: (view) => goToError(view, "next"), shift: (view) => goToError(view, "previous") }]),
  ];
}

/** Puts the caret on an error, going round at the end, and shows its words as hovering would. */
export function goToError(view: EditorView, direction: "next" | "previous"): boolean {
  const starts: number[] = [];
  forEachDiagnostic(view.state, ({ severity }, from) => severity === "error" && starts.push(from));
  const { head } = view.state.selection.main;
  const anchor =
    direction === "next"
      ? (starts.find((start) => start > head) ?? starts[0])
      : (starts.findLast((start) => start < head) ?? starts.at(-1));
  if (anchor === undefined) return false;
  view.dispatch({ selection: { anchor }, scrollIntoView: true });
  activateHover(view, anchor, 1, {
    until: ({ docChanged, newSelection }) => docChanged || newSelection.main.head !== anchor,
  });
  return true;
}

function diagnosticsOf(underline: Underline, place: (offset: number) => number): Diagnostic[] {
  const { from, to, code, message, related } = underline;
  // Many labels only repeat the message.
  const label = message.includes(underline.label ?? "") ? null : underline.label;
  const title = `error${code ? `[${code}]` : ""}: ${message}`;
  const error: Diagnostic = {
    from: place(from),
    to: place(to),
    severity: "error",
    message: label ? `${title} · ${label}` : title,
    renderMessage: () => el("div", {}, el("b", {}, ...withCode(title)), label && el("p", {}, ...withCode(label))),
  };
  const notes = related.map(
    ({ from, to, label }): Diagnostic => ({
      from: place(from),
      to: place(to),
      severity: "info",
      message: label ?? "",
      renderMessage: () => el("p", {}, ...withCode(label ?? "")),
    }),
  );
  return [error, ...notes];
}

/** rustc marks code with backticks. */
export function withCode(sentence: string): (Node | string)[] {
  return backticked(sentence).map(inlineView);
}
