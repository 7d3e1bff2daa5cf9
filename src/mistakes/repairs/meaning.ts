import type { Diagnostic } from "../../rust/diagnostic.js";
import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import { significantTokens, tokens } from "../../rust/tokens.js";
import { type Evidence, type Site, withTree } from "../evidence.js";
import type { Candidate } from "../mistake.js";
import { foreverBorrowsIn } from "../tree/lifetimes.js";
import {
  all,
  argumentsOf,
  calledName,
  contains,
  isMut,
  itemNamed,
  itemsNamed,
  LOOPS,
  methodCallOn,
  parametersOf,
  parentIf,
  scopeOf,
} from "../tree/nodes.js";
import { isUsedAfter, isWrite, isWrittenIn, namesIn, usesOf } from "../tree/uses.js";
import { applyEdits } from "./edits.js";
import { deriveListOf } from "./rewrites.js";

/** What keeps a change from compiling at the price of the program's meaning. Running it is the search's part. */

const SHORTCUTS = "todo unimplemented unreachable panic unsafe leak forget transmute allow feature Default".split(" ");

/** Whether the change adds a way to compile that solves nothing. */
export function takesShortcut(code: string, { edits, unwraps }: Pick<Candidate, "edits" | "unwraps">): boolean {
  const words = unwraps ? SHORTCUTS : [...SHORTCUTS, "unwrap", "expect"];
  const counts = (text: string): number[] => {
    const written = significantTokens(text).map((token) => token.text);
    // rustc writes its placeholders as block comments.
    const placeholders = [...tokens(text)].filter((token) => token.text.startsWith("/*"));
    return [...words.map((word) => written.filter((found) => found === word).length), placeholders.length];
  };
  const before = counts(code);
  return counts(applyEdits(code, edits)).some((count, index) => count > (before[index] ?? 0));
}

/** Whether the change writes `&'a mut Type<'a>`. That compiles, and leaves the caller unable to use its value again. */
export function borrowsForGood(error: Site, { edits }: Candidate): boolean {
  if (!edits.some(({ text }) => /'|\bmut\b/.test(text))) return false;
  const count = (root: SyntaxNode): number => foreverBorrowsIn(root).filter(({ parent }) => isMut(parent)).length;
  return withTree(applyEdits(error.code, edits), count) > count(error.root);
}

/** Tests say what the program should do, so only an error inside them may change them, and never their literals. */
export function changesTests(error: Site, { edits }: Candidate): boolean {
  const tests = all(error.root, "attribute_item")
    .filter((attribute) => /^#\[(?:tokio::)?test\b/.test(attribute.text))
    .flatMap((attribute) => attribute.nextNamedSibling ?? []);
  const inTests = edits.filter(({ start }) => tests.some((test) => test.startIndex < start && start < test.endIndex));
  if (!tests.some((test) => contains(test, error.node))) return inTests.length > 0;
  const literals = (text: string): string =>
    significantTokens(text)
      .flatMap((token) => (token.kind === "literal" || /^\d/.test(token.text) ? token.text : []))
      .join();
  return literals(applyEdits(error.code, inTests)) !== literals(error.code);
}

/**
 * Whether a clone of `moved` would be a true second value: one that is kept, that nothing writes
 * to, and whose original nothing writes to later. A linked structure or a cell is never cloned.
 */
export function mayClone(error: Evidence, moved: SyntaxNode): boolean {
  const type = error.movedType ?? "";
  if (/^&|Box<|Cell<|Mutex<|RwLock<|Atomic|Iter|Chars|Range|Rng|closure/.test(type)) return false;
  const own = (type.match(/\w+/g) ?? []).flatMap((name) => itemNamed(error.root, name) ?? []);
  if (own.some((item) => !deriveListOf(item)?.text.includes("Clone") || /Box<|Cell</.test(item.text))) return false;
  const isChangedLater = usesOf(moved.text, scopeOf(moved)).some(
    (use) => use.startIndex > moved.startIndex && isWrite(use),
  );
  if (isChangedLater || methodCallOn(moved)) return false;
  const binding = parentIf(moved, "let_declaration");
  if (binding) return !isMut(binding) && isUsedAfter(field(binding, "pattern")?.text, binding);
  const call = parentIf(moved, "arguments")?.parent;
  if (!call)
    return !/^(?:for_expression|expression_statement|match_expression|let_condition)$/.test(moved.parent?.type ?? "");
  const position = argumentsOf(call).findIndex((argument) => argument.id === moved.id);
  return (
    calledName(call) !== "drop" &&
    itemsNamed(error.root, calledName(call), "function_item").every((fn) => {
      const parameter = parametersOf(fn)[position];
      return !isMut(parameter) && !!parameter && isUsedAfter(field(parameter, "pattern")?.text, parameter);
    })
  );
}

/** The variables that a closure or `async` block changes and that are used after it: `move` would split each in two. */
export function sharedWrites(closure: SyntaxNode | undefined): string[] {
  if (!closure) return [];
  const outer = all(scopeOf(closure), "let_declaration", "parameter").filter(
    (declaration) => isMut(declaration) && declaration.endIndex <= closure.startIndex,
  );
  const repeated = enclosing(closure.parent, ...LOOPS, "closure_expression");
  return outer.flatMap((declaration) => {
    const name = field(declaration, "pattern")?.text ?? "";
    const isSeenAgain = isUsedAfter(name, closure) || (!!repeated && !contains(repeated, declaration));
    return isSeenAgain && isWrittenIn(name, closure) ? [name] : [];
  });
}

/** Whether the code after a closure changes a variable that the closure reads, which `move` would hide from it. A counter's step does not count. */
export function readsLaterWrites(closure: SyntaxNode | undefined): boolean {
  return [...namesIn(closure)].some((name) =>
    usesOf(name, scopeOf(closure)).some(
      (use) => use.startIndex > (closure?.endIndex ?? 0) && isWrite(use) && !parentIf(use, "compound_assignment_expr"),
    ),
  );
}

/** Warnings which show that a change compiles by making a result go nowhere. */
export function losesWork(after: Diagnostic[], before: Diagnostic[]): boolean {
  const signs = (diagnostics: Diagnostic[]): number =>
    diagnostics.filter(
      ({ code, message }) =>
        /^(?:unconditional_recursion|unreachable_patterns|path_statements|bindings_with_variant_name|noop_method_call|dropping_references)$/.test(
          code ?? "",
        ) || /^value captured by|^unused (?:arithmetic|comparison|logical|implementer of `\S*Future)/.test(message),
    ).length;
  return signs(after) > signs(before);
}
