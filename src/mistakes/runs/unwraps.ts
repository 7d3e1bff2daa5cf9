import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import { declarationOf } from "../tree/bindings.js";
import {
  argumentsOf,
  asMethodCall,
  calledName,
  callsTo,
  LOOPS,
  lineOfNode,
  type Maybe,
  scopeOf,
} from "../tree/nodes.js";
import { namesIn } from "../tree/uses.js";
import { type Sentence, say } from "../wording/sentence.js";
import { type Panics, textWithValues, unwrapped } from "./panic-mistake.js";
import { whyFieldIsMissing, whyTextIsNoNumber } from "./serde-errors.js";

/** The `read_line` whose buffer is parsed with its line ending, or read into again without being cleared. */
function lineRead(node: Maybe): SyntaxNode | undefined {
  const origin = textWithValues(unwrapped(node));
  return callsTo(scopeOf(node), "read_line").find((call) =>
    [...namesIn(argumentsOf(call)[0])].some((name) => origin.split(/\W+/).includes(name)),
  );
}

function isUntrimmed(node: Maybe): boolean {
  return (
    !/trim|split_(?:ascii_)?whitespace|lines\(\)/.test(textWithValues(unwrapped(node))) &&
    !/\.pop\(\)|truncate/.test(scopeOf(node)?.text ?? "")
  );
}

function isNeverCleared(read: SyntaxNode): boolean {
  const [buffer] = namesIn(argumentsOf(read)[0]);
  const scope = scopeOf(read);
  const loop = enclosing(read, ...LOOPS);
  const declared = declarationOf(buffer, read);
  const reads = callsTo(scope, "read_line").filter(
    (call) => declarationOf([...namesIn(argumentsOf(call)[0])][0], call)?.id === declared?.id,
  );
  const repeats = reads.length > 1 || (!!loop && !!declared && declared.startIndex < loop.startIndex);
  return (
    repeats &&
    !new RegExp(`\\b${buffer}(?:\\.clear\\(| = )`).test(
      scope?.text.slice((declared?.endIndex ?? 0) - scope.startIndex) ?? "",
    )
  );
}

function separatorOf(node: Maybe): string | undefined {
  return /\.split\((["'].{1,3}?["'])\)/.exec(textWithValues(unwrapped(node)))?.[1];
}

/** When well-known methods give `None`. */
const NONE_WHEN: [method: RegExp, reason: string][] = [
  [
    /^(?:pop(?:_front|_back)?|first|last|front|back|peek|max|min|(?:max|min)_by(?:_key)?|reduce|choose)$/,
    "there are no items",
  ],
  [/^(?:next|next_back|nth)$/, "the iterator has run out"],
  [/^(?:r?find|r?position|find_map|captures)$/, "nothing matches"],
  [/^(?:get|get_mut|remove)$/, "there is nothing under that key or position"],
  [/^r?split_once$/, "the separator is not in the text"],
  [/^strip_(?:prefix|suffix)$/, "the text does not have that part"],
  [/^to_digit$/, "the character is not a digit, as with a space, a sign or a newline"],
  [/^partial_cmp$/, "the two have no order, as when a float is NaN"],
  [/^upgrade$/, "the last strong pointer to the value has been dropped"],
  [/^checked_/, "the result does not fit, or does not exist"],
  [/^take$/, "the value has been taken already, or was never there"],
  [/^as_(?:[iuf]64|array|object|bool)$/, "the JSON value is of another type, or is missing"],
];

/** Whether `chars().nth(i)` is given positions up to the same text's `len()`. */
function countsBytes(node: Maybe): boolean {
  const text = /^(\w+)\.chars\(\)\.nth\(\w+\)$/.exec(unwrapped(node)?.text ?? "")?.[1];
  return field(enclosing(node, "for_expression"), "value")?.text === `0..${text}.len()`;
}

function whyNone(node: Maybe): Sentence {
  const value = unwrapped(node);
  const call = value?.type === "identifier" ? field(declarationOf(value.text, value), "value") : value;
  const method = asMethodCall(call)?.method.text ?? "";
  const isOwn = new RegExp(`\\bfn ${method}\\b`).test(node?.tree.rootNode.text ?? "");
  return isOwn ? undefined : say`‹${method}› gives ‹None› when ${NONE_WHEN.find(([name]) => name.test(method))?.[1]}.`;
}

/** What other crates' and the library's errors mean, by their `Debug` form. */
const KNOWN_ERRORS: [sign: RegExp, explain: (found: string | undefined, root: SyntaxNode) => Sentence][] = [
  [/missing field `(\w+)`/, whyFieldIsMissing],
  [
    /unknown variant `(.*?)`/,
    (name) =>
      say`serde matches a variant's name exactly, capitals too, and none is called ‹${name}›. ‹#[serde(rename_all = "…")]› or ‹rename› gives the data's spelling.`,
  ],
  [
    /invalid type: string .*expected a borrowed string/,
    () =>
      say`A ‹&str› field can only point into the input, and this text had to be copied, as one with escapes is. A ‹String› field can hold it.`,
  ],
  [/invalid type: string .*expected ([iuf]\d+|usize)/, whyTextIsNoNumber],
  [
    /invalid type: null/,
    () => say`The data has ‹null› there, and a field takes ‹null› only if its type allows for it, as an ‹Option› does.`,
  ],
  [
    /invalid type: map, expected a sequence/,
    () =>
      say`The data has an object (‹{…}›) where your type asks for a list. The types have to follow the data level by level, so the object needs a struct or a map.`,
  ],
  [
    /invalid type: sequence, expected/,
    () => say`The data has a list (‹[…]›) where your type asks for one value. A ‹Vec› can read it.`,
  ],
  [
    /invalid type: floating point/,
    () => say`The data has a number with a decimal point there, and serde does not round. An ‹f64› can hold it.`,
  ],
  [
    /Error\("trailing characters/,
    () =>
      say`One JSON value was read, and more text follows it. Values on separate lines have to be parsed one by one.`,
  ],
  [/Error\("trailing comma/, () => say`Unlike Rust, JSON allows no comma after the last item.`],
  [/Error\("EOF while parsing a value", line: 1, column: 0/, () => say`The text given to the JSON parser was empty.`],
  [
    /Error\("key must be a string", line: 0/,
    () =>
      say`The keys of a JSON object are strings, so a map with tuples or structs as keys cannot be written as one. A list of pairs can.`,
  ],
  [
    /look-around, including/,
    () =>
      say`The ‹regex› crate has no look-ahead or look-behind, so that matching stays linear in time. Match the surrounding text too, and put the part that you want in a capture group.`,
  ],
  [
    /backreferences are not supported/,
    () =>
      say`The ‹regex› crate has no backreferences, so that matching stays linear in time. Capture both parts, and compare them in Rust.`,
  ],
  [/Utf8Error/, () => say`A Rust string must be valid UTF-8, and these bytes are not.`],
  [/TryFromIntError/, () => say`The number is outside the range of the type that it was converted to.`],
  [/TryFromSliceError/, () => say`A slice becomes an array only if it has exactly the array's length.`],
  [
    /\bNotPresent$/,
    () => say`That environment variable is not set. The program does not see your computer's variables here.`,
  ],
  [
    /Bad file descriptor/,
    () =>
      say`The file was not opened for that use: ‹File::open› only reads, and ‹File::create› only writes. ‹OpenOptions› can ask for both.`,
  ],
];

export function explainKnownError(message: string, root: SyntaxNode): Sentence {
  const known = KNOWN_ERRORS.find(([sign]) => sign.test(message));
  return known?.[1](known[0].exec(message)?.[1], root);
}

/** `unwrap` and `expect` that met a failure. */
export const unwraps: Panics = {
  "poisoned lock": {
    when: /PoisonError/,
    read: "sharedState",
    describe: () => [
      say`A thread panicked while it held this lock, so the data may be half changed. That earlier panic is the one to fix.`,
    ],
  },
  "thread panicked": {
    when: /: Any \{ \.\. \}$|JoinError::Panic|^a scoped thread panicked/,
    read: "threads",
    describe: () => [
      say`This only passes on a panic from the thread or task that was waited for. That earlier panic is the one to fix.`,
    ],
  },
  "channel closed": {
    when: /: (RecvError|SendError)/,
    read: "channels",
    describe: ([error]) => [
      error === "RecvError"
        ? say`Every sender has been dropped, so nothing more can arrive. That is how a channel ends.`
        : say`The receiver has been dropped, so nobody can take this message.`,
    ],
    options: ([error], node) => [
      error === "RecvError" &&
        !!enclosing(node, "loop_expression") &&
        say`Treat that error as the signal to leave the loop.`,
    ],
  },
  "number too large": {
    when: /: ParseIntError \{ kind: \w+Overflow/,
    read: "integers",
    describe: (_, node) => [
      say`The number given to ‹parse› does not fit the type that you asked for.`,
      /[iu]128/.test(unwrapped(node)?.text ?? "") && say`No built-in integer is wider than that one.`,
    ],
    options: (_, node) => [
      /[iu]128/.test(unwrapped(node)?.text ?? "") &&
        say`Work on the number in parts, without ever holding all of it in one integer.`,
    ],
  },
  "line parsed as it was read": {
    when: /: Parse(?:Int|Float)Error \{ kind: Invalid/,
    read: "result",
    describe: (_, node) => {
      const read = lineRead(node);
      const reads = say`‹read_line› on line ${lineOfNode(read)}`;
      return [
        isUntrimmed(node)
          ? say`${reads} keeps the newline at the end of the line, and ‹parse› accepts nothing but the number.`
          : !!read &&
            isNeverCleared(read) &&
            say`${reads} adds to what its ‹String› already holds, so from the second read on, ‹parse› gets the earlier lines too.`,
      ];
    },
    options: (_, node) => [
      isUntrimmed(node) ? say`Call ‹trim()› before ‹parse›.` : say`Call ‹clear()› on it before each read.`,
    ],
  },
  "text is not a number": {
    when: /: Parse(Int|Float)Error \{ kind: (\w+)/,
    read: "result",
    describe: ([type, kind], node) =>
      kind === "Empty"
        ? [
            say`The text given to ‹parse› was empty.`,
            say`‹split(${separatorOf(node)})› gives an empty piece where the separator is doubled, or is at either end, and for empty text.`,
            !separatorOf(node) && !!lineRead(node) && say`That is also what reading gives when there is no more input.`,
          ]
        : [
            say`The text given to ‹parse› is not a number of that type.`,
            type === "Int" &&
              !isUntrimmed(node) &&
              say`An integer has no decimal point, and an unsigned one no minus sign.`,
            isUntrimmed(node) && say`Even a space or a newline counts, which ‹trim› removes.`,
          ],
    options: ([, kind], node) => [
      kind === "Empty" &&
        /^. .$/.test(separatorOf(node) ?? "") &&
        say`Use ‹split_whitespace›, which gives no empty pieces.`,
    ],
  },
  "file not there": {
    when: /kind: NotFound/,
    describe: (_, node) => [
      /File::create|fs::write|create_dir\(/.test(unwrapped(node)?.text ?? "")
        ? say`A folder in that path does not exist, and it is not made for you. ‹fs::create_dir_all› makes it.`
        : /File::open|fs::|read_to_string/.test(unwrapped(node)?.text ?? "") &&
          say`‹${unwrapped(node)?.text}› found no such file. The program runs in a sandbox, which cannot see the files on your computer.`,
    ],
  },
  "well-known error": {
    // The message of an `expect` ends with the error too.
    when: /: (.*)$/s,
    describe: ([message = ""], _, root) => [explainKnownError(message, root)],
  },
  "unwrap on None": {
    when: /^called `Option::unwrap\(\)` on a `None`/,
    read: "option",
    describe: (_, node) => [
      say`${say`‹${unwrapped(node)?.text}›` ?? "The value"} was ‹None›, and ‹unwrap› panics on ‹None›.`,
      countsBytes(node)
        ? say`‹len› counts bytes and ‹nth› counts characters, and a character can take several bytes.`
        : whyNone(node),
    ],
    options: (_, node) => {
      if (calledName(unwrapped(node)) === "partial_cmp") return [say`For floats, ‹total_cmp› orders every value.`];
      if (countsBytes(node)) return [say`Loop over ‹chars()› itself.`];
      return [say`If that can happen in normal use, say what to do then with ‹match› or ‹if let›.`];
    },
  },
  "unwrap on Err": {
    when: /^called `Result::unwrap\(\)` on an `Err`/,
    read: "result",
    describe: (_, node) => [
      say`${say`‹${unwrapped(node)?.text}›` ?? "Something"} failed with the error above, and ‹unwrap› turns any failure into a panic.`,
      calledName(unwrapped(node)) === "try_unwrap" &&
        say`‹try_unwrap› fails while any other clone of the pointer is alive.`,
    ],
    options: (_, node) => [
      /Result/.test(field(enclosing(node, "function_item", "closure_expression"), "return_type")?.text ?? "") &&
        say`Pass the error to the caller with ‹?›.`,
    ],
  },
  "expect failed": {
    // The message is the learner's own, so only the syntax tree can tell.
    when: /^/,
    read: "result",
    describe: (_, node) => [
      node?.text === "expect" &&
        say`‹${unwrapped(node)?.text}› had no value to give, so ‹expect› stopped with your message.`,
      whyNone(node),
    ],
    options: () => [say`If that can happen in normal use, handle it with ‹match›.`],
  },
};
