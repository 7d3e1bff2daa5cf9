/** The dependencies of runtime/crates/Cargo.toml. */
export const CRATE_NAMES = [
  "tokio",
  "futures",
  "serde",
  "serde_json",
  "csv",
  "heck",
  "rand",
  "itertools",
  "regex",
  "anyhow",
  "thiserror",
];

const ANY_CRATE_NAME = new RegExp(`\\b(${CRATE_NAMES.join("|")})\\b`);

/** Errs towards yes, which only costs time: code cannot use a crate without naming it. */
export function mayUseCrates(source: string): boolean {
  return ANY_CRATE_NAME.test(source);
}
