import { aside, codeBlock, heading, paragraph, text } from "../../../src/chat/compose.js";
import type { Reply } from "../../../src/chat/reply.js";

export const STARTER = `fn shout(name: String) -> String {
    name.to_uppercase()
}

/// Gives "ferris, or FERRIS" for "ferris".
pub fn both(name: String) -> String {
    let loud = shout(name);
    format!("{name}, or {loud}")
}`;

export const DIAGNOSTIC = `error[E0382]: borrow of moved value: \`name\`
 --> answer.rs:8:15
  |
6 | pub fn both(name: String) -> String {
  |             ---- move occurs because \`name\` has type \`String\`
7 |     let loud = shout(name);
  |                      ---- value moved here
8 |     format!("{name}, or {loud}")
  |               ^^^^ value borrowed here after move
  |
help: consider cloning the value if the performance cost is acceptable
  |
7 |     let loud = shout(name.clone());
  |                          ++++++++`;

export const LESSON: Reply = {
  tone: "lesson",
  blocks: [
    heading("Use after move"),
    paragraph(text`Passing a ‹String› to a function moves it. Make ‹both› compile without a clone.`),
    codeBlock("rust", STARTER),
    aside("Answer in this thread."),
  ],
  buttons: [
    { label: "Answer privately", action: "answer", style: "primary", opensForm: true },
    { label: "Hint", action: "hint" },
  ],
};

export const COMPILE_ERROR: Reply = {
  tone: "failure",
  blocks: [
    paragraph("❌ That does not compile yet."),
    codeBlock("diagnostic", DIAGNOSTIC),
    codeBlock(
      "diff",
      "-fn shout(name: String) -> String {\n+fn shout(name: &str) -> String {\n     name.to_uppercase()",
    ),
  ],
};
