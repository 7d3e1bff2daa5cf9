import type { Diagnostic, Remark } from "../../rust/diagnostic.js";
import type { Program } from "../../rust/program.js";

const SOURCE_ROW = /^ *(\d+) \| .*/gm;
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
    rendered: withWholeLines([main, ...kept].join(""), program, code),
  };
}

function isAboutWrapper({ spans }: Remark): boolean {
  return spans.some((span) => span.owner === "tutor");
}

function isImport({ spans }: Remark): boolean {
  return spans.every((span) => span.replacement?.startsWith("use "));
}

/** A line that holds both a statement and the final value was compiled in two halves. */
function withWholeLines(rendered: string, program: Program, code: string): string {
  const original = code.split("\n");
  const halves = program.text.split("\n").flatMap((text, index) => {
    const origin = program.origins[index];
    const whole = origin?.owner === "learner" ? original[origin.line - 1] : undefined;
    return whole === undefined || whole === text || text.trim() === "" ? [] : [{ line: origin?.line, text, whole }];
  });
  return rendered.replace(SOURCE_ROW, (row, number: string) => {
    const half = halves.find(({ line, text }) => line === Number(number) && row.endsWith(text));
    return half ? row.slice(0, -half.text.length) + half.whole : row;
  });
}
