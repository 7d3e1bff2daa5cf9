import { enclosing, field, type SyntaxNode } from "../../rust/syntax.js";
import type { Evidence } from "../evidence.js";
import { COST, type Family, propose, type Repair } from "../mistake.js";
import { formatArguments, insert, replace } from "../repairs/rewrites.js";
import { declarationOf } from "../tree/bindings.js";
import { isMacroName } from "../tree/macros.js";
import {
  all,
  argumentsOf,
  callsTo,
  contains,
  isMut,
  itemsNamed,
  lineOfNode,
  parametersOf,
  partsOf,
} from "../tree/nodes.js";
import { say } from "../wording/sentence.js";

const C_PLACEHOLDER = /%(\.\d+)?[dsfiu]/g;

function macroArguments(error: Evidence): SyntaxNode[] {
  let list = enclosing(error.node, "arguments");
  while (list && !isMacroName(list.previousSibling)) list = enclosing(list.parent, "arguments");
  return partsOf(list);
}

const addPlaceholders: Repair = (error) => {
  const [template, ...values] = macroArguments(error);
  if (template?.type !== "string_literal" || !error.says(/never used|unused formatting arguments/)) return [];
  const translated = template.text.replace(C_PLACEHOLDER, (_, precision) => (precision ? `{:${precision}}` : "{}"));
  if (translated !== template.text)
    return propose(COST.certain, say`Write ‹{}› in place of each ‹%› code.`, replace(template, translated));
  const slots = " {}".repeat(values.length).slice(template.text.endsWith(' "') ? 1 : 0);
  return template.text.includes("{")
    ? []
    : propose(COST.idiomatic, say`Add a ‹{}› for each value.`, insert(template.endIndex - 1, slots));
};

/** The text of the constant or variable that stands where the template should, if it has placeholders. */
function templateNamed(error: Evidence): string | undefined {
  const name = macroArguments(error).find((part) => contains(part, error.node));
  const source = declarationOf(name?.text, name) ?? itemsNamed(error.root, name?.text, "const_item", "static_item")[0];
  const value = field(source, "value");
  return value?.type === "string_literal" && !isMut(source) && /\{[\w:.?]*\}/.test(value.text) ? value.text : undefined;
}

const inlineTemplate: Repair = (error) => {
  const template = templateNamed(error);
  return template
    ? propose(
        COST.idiomatic,
        say`Write the text of ‹${error.text}› in the macro itself.`,
        replace(error.node, template),
      )
    : [];
};

const useTemplate: Repair = (error) => {
  const [sum, ...rest] = macroArguments(error);
  return sum && rest.length === 0 && templateNamed(error) === undefined
    ? propose(
        COST.idiomatic,
        say`Write one string, with a placeholder for each value.`,
        replace(sum, formatArguments(sum)),
      )
    : [];
};

/** For `println!(a, b)`. Text that may be a template would be printed with its braces, so it is left alone. */
const printValues: Repair = (error) => {
  const values = macroArguments(error).filter((part) => part.endIndex > error.start);
  const hasBraces = all(error.root, "string_literal").some(
    (literal) => literal.text.includes("{") && !isMacroName(literal.parent?.previousSibling),
  );
  return hasBraces || values[0]?.type === "binary_expression"
    ? []
    : propose(
        COST.plausible,
        say`Start with a template that has a ‹{}› for each value.`,
        insert(values[0]?.startIndex, `"${values.map(() => "{}").join(" ")}", `),
      );
};

const moveExpressionsOut: Repair = (error) => {
  const [template, ...values] = macroArguments(error);
  if (template?.type !== "string_literal" || values.length > 0) return [];
  const inner: string[] = [];
  const emptied = template.text.replace(
    /\$?\{([^{}:]*[^\w{}:][^{}:]*)(:[^{}]*)?\}/g,
    (_, value: string, style = "") => {
      inner.push(value);
      return `{${style}}`;
    },
  );
  return propose(
    COST.certain,
    say`Leave the braces empty, and pass the expression after the string.`,
    replace(template, [emptied, ...inner].join(", ")),
  );
};

/** Whether the braces look like JSON or CSS, and not like an expression. */
function holdsData(error: Evidence): boolean {
  return /\{\s*\\?["']|\{\s+[\w-]+:/.test(
    macroArguments(error).find((part) => part.type.endsWith("string_literal"))?.text ?? "",
  );
}

/** A `write!` or `writeln!` whose first argument is the template. */
function aimlessWrite(error: Evidence): SyntaxNode | undefined {
  return callsTo(error.root, /^write(?:ln)?\W$/).find(
    (call) => contains(call, error.node) && argumentsOf(call)[0]?.type.endsWith("string_literal"),
  );
}

function formatterOf(error: Evidence): string | undefined {
  const parameter = parametersOf(error.fn).find((one) => /\bFormatter\b/.test(field(one, "type")?.text ?? ""));
  return field(parameter, "pattern")?.text;
}

/** `println!`, `format!` and their relatives. */
export const formatting: Family = {
  "write without a destination": {
    on: [null, "E0599"],
    when: (error) =>
      error.says(
        /^format argument must be a string literal|^requires a destination|^cannot write into `&|^unexpected end of macro/,
      ) && aimlessWrite(error),
    read: "printing",
    describe: (error) => [
      say`‹${field(aimlessWrite(error), "function")?.text}› on line ${lineOfNode(aimlessWrite(error))} starts with its template, but its first argument has to be the place to write to.`,
    ],
    repairs: [
      (error) =>
        propose(
          COST.certain,
          say`Pass the formatter, ‹${formatterOf(error)}›, before the template.`,
          insert(argumentsOf(aimlessWrite(error))[0]?.startIndex, `${formatterOf(error)}, `),
        ),
    ],
    ownRepairsOnly: true,
    options: (error) => [
      say`Pass the formatter, ‹${formatterOf(error)}›, before the template.` ??
        say`Put the destination first. For the screen there is ‹print!›, and for a new ‹String›, ‹format!›.`,
    ],
  },
  "placeholders and values differ": {
    on: [null],
    when: /argument never used|unused formatting arguments|positional arguments? in format string/,
    read: "printing",
    describe: (error) => [
      say`Each value on line ${error.line} needs its own ‹{}› in the format string, and each ‹{}› needs a value. Rust counts them while compiling.`,
      error.says(/printf formatting|format specifiers use curly braces$/) && say`‹%› codes mean nothing here.`,
    ],
    repairs: [addPlaceholders],
  },
  "format string not a literal": {
    on: [null],
    when: (error) =>
      error.says(/format argument must be a string literal/) ||
      (error.says(/^expected `,`, found `\+`/) && macroArguments(error).length > 0),
    read: "printing",
    describe: (error) => [
      say`The macro on line ${error.line} reads its template while compiling, so the template must be one literal in quotes. Values go in through ‹{}› placeholders.`,
      templateNamed(error) !== undefined &&
        say`A name does not count, even a constant's: macros are expanded before names have values.`,
    ],
    repairs: [inlineTemplate, useTemplate, printValues],
  },
  "expression in a placeholder": {
    on: [null],
    when: /^invalid format string: (expected `}`, found|field access|tuple index)/,
    read: "printing",
    describe: (error) => [
      holdsData(error)
        ? say`Every ‹{› in the format string on line ${error.line} starts a placeholder, even one that is meant as text.`
        : say`Braces in the format string on line ${error.line} can hold a plain variable name, but no field, call or other expression.`,
    ],
    repairs: [moveExpressionsOut],
    options: (error) => [
      holdsData(error)
        ? say`To print a brace itself, write it twice.`
        : say`Leave the braces empty, and pass the expression after the string.`,
    ],
  },
  "format code from C": {
    on: [null],
    when: /^unknown format trait/,
    read: "printing",
    describe: (error) => [
      say`Rust knows each value's type, so the placeholder on line ${error.line} needs no ‹${error.name}›. ‹{}› prints a number, and ‹{:.2}› rounds to two places.`,
    ],
  },
};
