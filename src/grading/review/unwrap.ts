import type { Diagnostic, Remark } from "../../rust/diagnostic.js";
import type { Program } from "../../rust/program.js";

const SOURCE_ROW = /^ *(\d*) *[|+~-] /;
const SECTION = /^(?=(?:help|note|warning): )/m;

/** Takes out of a diagnostic whatever quotes the wrapper or advises changing it. */
export function hideWrapper(diagnostic: Diagnostic, program: Program, code: string): Diagnostic {
  const hidden = diagnostic.children.filter((child) => isAboutWrapper(child) && !isImport(child));
  const [main = "", ...sections] = diagnostic.rendered.split(SECTION);
  const kept = sections.filter(
    (section) => !hidden.some((child) => section.includes(child.message.split("\n")[0] ?? "")),
  );
  return {
    ...diagnostic,
    children: diagnostic.children.filter((child) => !hidden.includes(child)),
    rendered: withLearnerRows([main, ...kept].join(""), program, code),
  };
}

function isAboutWrapper({ spans }: Remark): boolean {
  return spans.some((span) => span.owner === "tutor");
}

function isImport({ spans }: Remark): boolean {
  return spans.every((span) => span.replacement?.startsWith("use "));
}

/** Drops the wrapper's rows with the labels under them, and makes whole again any line that was cut. */
function withLearnerRows(rendered: string, program: Program, code: string): string {
  const original = code.split("\n");
  const lines = program.text.split("\n").map((text, index) => ({ text, ...program.origins[index] }));
  const wrapper = new Set(lines.filter(({ owner }) => owner === "tutor").map(({ text }) => text.trim()));
  const cut = lines.filter(
    ({ owner, text, line = 0 }) => owner === "learner" && text.trim() !== "" && text !== original[line - 1],
  );
  let underWrapper = false;
  const rows = rendered.split("\n").flatMap((row) => {
    const [gutter = "", number = ""] = SOURCE_ROW.exec(row) ?? [];
    const content = row.slice(gutter.length).replace(/^[ |/]*/, "");
    const half = cut.find(({ text, line }) => String(line) === number && row.endsWith(text));
    if (half) return [row.slice(0, -half.text.length) + original[Number(number) - 1]];
    const isOwn = number !== "" && original[Number(number) - 1]?.trim() === content;
    if (gutter !== "" && content !== "" && !isOwn && wrapper.has(content)) underWrapper = true;
    else if (number !== "" || content === "" || gutter === "") underWrapper = false;
    return underWrapper ? [] : [row];
  });
  return rows.join("\n");
}
