/** What to type to run the program again: in a checkout it is not on the path, and npx finds it. */
export const PROGRAM = process.env.npm_command === "exec" ? "npx rust-tutor" : "rust-tutor";
