import { count } from "../../chat/compose.js";
import type { Finding } from "../../host/finding.js";
import { loadAnswers } from "../../mentor/answers/load.js";
import { findDocsFolder } from "../../mentor/docs/folder.js";

const NO_DOCS =
  "not installed, so `doc` gives only a search link. To add it, run `rustup component add rust-docs` " +
  "(with Debian's Rust, `apt install rust-web-doc`) and restart the tutor";

/** The tutor works without the documentation, so its absence fails nothing. */
export async function checkQuestions(packFolders: string[]): Promise<Finding[]> {
  const { answers, faults } = await loadAnswers(packFolders);
  return [
    { subject: "Questions", ok: true, detail: count(answers.length, "written answer") },
    ...faults.map(
      ({ id, message }): Finding => ({ subject: `Written answer ${id}`, ok: false, detail: "left out", mend: message }),
    ),
    { subject: "Rust's documentation", ok: true, detail: (await findDocsFolder()) ?? NO_DOCS },
  ];
}
