import type { Item } from "../rust/items.js";
import type { Piece } from "../rust/program.js";

/** Puts methods that were sent without their `impl` back into it. Gives the answer's pieces and items after that. */
export function placeLooseMethods(code: string, answer: Item[], starter: Item[]): { pieces: Piece[]; items: Item[] } {
  const lines = code.split("\n");
  const lineAt = (offset: number): number => code.slice(0, offset).split("\n").length;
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

/** Runs of neighbouring items that belong in the same `impl` of the starter, or in none. */
function groupByHome(answer: Item[], starter: Item[]): { home: Item | undefined; members: Item[] }[] {
  const defines = (items: Item[], key: string): boolean => items.some((item) => item.key === key);
  const groups: { home: Item | undefined; members: Item[] }[] = [];
  for (const item of answer) {
    const placed = answer.some(({ members }) => defines(members, item.key)) || defines(starter, item.key);
    const homes = placed && !item.usesSelf ? [] : starter.filter(({ members }) => defines(members, item.key));
    const inherent = starter.filter(({ kind }) => kind === "impl");
    const home =
      homes.length === 1
        ? homes[0]
        : item.usesSelf && homes.length === 0 && inherent.length === 1
          ? inherent[0]
          : undefined;
    const previous = groups.at(-1);
    if (previous && previous.home === home) previous.members.push(item);
    else groups.push({ home, members: [item] });
  }
  return groups;
}
