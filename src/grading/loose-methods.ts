import type { Item } from "../rust/items.js";
import type { Piece } from "../rust/program.js";

/** Puts methods that were sent without their `impl` back into it. Gives the answer's pieces and items after that. */
export function placeLooseMethods(code: string, answer: Item[], starter: Item[]): { pieces: Piece[]; items: Item[] } {
  const lines = code.split("\n");
  const lineAt = lineFinder(code);
  const pieces: Piece[] = [];
  const items: Item[] = [];
  let nextLine = 1;
  const takeThrough = (lastLine: number): void => {
    if (lastLine >= nextLine) {
      pieces.push({ owner: "learner", text: lines.slice(nextLine - 1, lastLine).join("\n"), firstLine: nextLine });
    }
    nextLine = Math.max(nextLine, lastLine + 1);
  };
  for (const { home, members } of groupByHome(answer, starter)) {
    const [first, last] = [members[0], members.at(-1)];
    if (!home || !first || !last) {
      items.push(...members);
      continue;
    }
    // A trait's `impl` cannot be split in two, so the rest of it goes in here.
    const rest =
      home.kind === "trait-impl" ? home.members.filter(({ key }) => !members.some((own) => own.key === key)) : [];
    takeThrough(lineAt(first.start) - 1);
    pieces.push({ owner: "starter", text: [home.header, ...rest.map(({ text }) => text)].join("\n") });
    takeThrough(lineAt(last.end));
    pieces.push({ owner: "starter", text: "}" });
    items.push({ ...home, members });
  }
  takeThrough(lines.length);
  return { pieces, items };
}

/** Gives the line of each offset, provided that they come in order. */
function lineFinder(code: string): (offset: number) => number {
  let [reached, line] = [0, 1];
  return (offset) => {
    for (; reached < offset; reached++) if (code[reached] === "\n") line++;
    return line;
  };
}

/** Runs of neighbouring items that belong in the same `impl` of the starter, or in none. */
function groupByHome(answer: Item[], starter: Item[]): { home: Item | undefined; members: Item[] }[] {
  const placed = new Set([...answer.flatMap(({ members }) => members), ...starter].map(({ key }) => key));
  const groups: { home: Item | undefined; members: Item[] }[] = [];
  for (const item of answer) {
    const home = placed.has(item.key) && !item.usesSelf ? undefined : homeOf(item, starter);
    const previous = groups.at(-1);
    if (previous && previous.home === home) previous.members.push(item);
    else groups.push({ home, members: [item] });
  }
  return groups;
}

/** The one `impl` that has a member of this name or, for a new method, the starter's only inherent one. */
function homeOf(item: Item, starter: Item[]): Item | undefined {
  const named = starter.filter(({ members }) => members.some(({ key }) => key === item.key));
  const homes = named.length === 0 && item.usesSelf ? starter.filter(({ kind }) => kind === "impl") : named;
  return homes.length === 1 ? homes[0] : undefined;
}
