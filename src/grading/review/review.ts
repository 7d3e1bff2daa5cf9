import type { Compilation, Edition, Run, TestRun } from "../../rust/compiler.js";
import type { Diagnostic } from "../../rust/diagnostic.js";

/** `review` is the full treatment; the others are the buttons under it. */
export type ReviewView = "review" | "release" | "format" | "expansion" | "assembly" | `edition-${Edition}`;

/** Everything known about one snippet. Plain data, so that it can cross a queue. */
export interface Review {
  view: ReviewView;
  code: string;
  compiles: boolean;
  compilation: Compilation["outcome"];
  diagnostics: Diagnostic[];
  /** A repair that has been compiled. */
  fix: { code: string; diff: string } | null;
  run: Run | null;
  tests: TestRun | null;
}
