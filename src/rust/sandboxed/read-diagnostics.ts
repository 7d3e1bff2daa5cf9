import { type Diagnostic, isError, type Remark, type Span } from "../diagnostic.js";
import type { Program } from "../program.js";
import { originOf } from "./locate.js";
import { hideInternals, renumberRendering, shortenPaths } from "./rendering.js";

interface RustcSpan {
  file_name: string;
  line_start: number;
  line_end: number;
  column_start: number;
  column_end: number;
  is_primary: boolean;
  label: string | null;
  text: { text: string; highlight_start: number; highlight_end: number }[];
  suggested_replacement: string | null;
  suggestion_applicability: Span["applicability"];
  expansion: { span: RustcSpan } | null;
}

interface RustcDiagnostic {
  level: string;
  message: string;
  code: { code: string } | null;
  spans: RustcSpan[];
  children: RustcDiagnostic[];
  rendered: string | null;
}

const MOST_OF_A_LEVEL = 50;
const SUMMARY = /^(aborting due to|\d+ warnings? emitted)/;

/** Errors and warnings from rustc's JSON lines, in its order. */
export function readDiagnostics(program: Program, stderr: string): Diagnostic[] {
  const all = stderr.split("\n").flatMap(parseLine);
  const distinct = [...new Map(all.map((raw) => [raw.rendered, raw])).values()];
  const ofLevel = (level: string): RustcDiagnostic[] =>
    distinct.filter((raw) => raw.level === level && !SUMMARY.test(raw.message)).slice(0, MOST_OF_A_LEVEL);
  const kept = new Set([...ofLevel("error"), ...ofLevel("warning")]);
  return distinct.filter((raw) => kept.has(raw)).map((raw) => toDiagnostic(program, raw));
}

/** Drops the warnings that the learner can do nothing about. */
export function concernsLearner(diagnostic: Diagnostic): boolean {
  return isError(diagnostic) || diagnostic.spans.some((span) => span.primary && span.owner === "learner");
}

function parseLine(line: string): RustcDiagnostic[] {
  if (!line.startsWith('{"$message_type":"diagnostic"')) return [];
  try {
    return [JSON.parse(line) as RustcDiagnostic];
  } catch {
    // The output cap cuts the last line short.
    return [];
  }
}

function toDiagnostic(program: Program, raw: RustcDiagnostic): Diagnostic {
  return {
    ...toRemark(program, raw),
    level: raw.level === "error" ? "error" : "warning",
    code: raw.code?.code ?? null,
    children: raw.children.map((child) => toRemark(program, child)),
    rendered: renumberRendering(program, raw.rendered ?? raw.message),
  };
}

function toRemark(program: Program, { level, message, spans }: RustcDiagnostic): Remark {
  return {
    level,
    message: level === "help" ? hideInternals(message) : shortenPaths(hideInternals(message)),
    spans: spans.map((span) => toSpan(program, span)),
  };
}

function toSpan(program: Program, raw: RustcSpan): Span {
  const site = callSite(program, raw) ?? raw;
  const start = originOf(program, site.file_name, site.line_start);
  const end = originOf(program, site.file_name, site.line_end);
  return {
    owner: start.owner,
    line: start.line,
    column: site.column_start,
    endLine: end.owner === start.owner ? end.line : start.line + site.line_end - site.line_start,
    endColumn: site.column_end,
    primary: raw.is_primary,
    label: raw.label && shortenPaths(hideInternals(raw.label)),
    text: site.text
      .map((line) => [...line.text].slice(line.highlight_start - 1, line.highlight_end - 1).join(""))
      .join("\n"),
    lines: site.text.map((line) => line.text).join("\n"),
    // A replacement for a macro's insides does not fit its call.
    replacement: site === raw ? raw.suggested_replacement : null,
    applicability: site === raw ? raw.suggestion_applicability : null,
  };
}

function callSite(program: Program, span: RustcSpan): RustcSpan | null {
  const { owner } = originOf(program, span.file_name, span.line_start);
  if (owner !== "library" && owner !== "tutor") return span;
  return span.expansion && callSite(program, span.expansion.span);
}
