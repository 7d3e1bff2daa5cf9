import { plainText } from "../chat/plain-text.js";
import type { Catalogue, Exercise } from "../curriculum/exercise.js";
import { loadAnswers, type WrittenAnswer } from "./answers/load.js";
import { bookSections } from "./docs/book.js";
import { DOCS_SITE, findDocsFolder } from "./docs/folder.js";
import { Library } from "./docs/library.js";
import { lookUpItem } from "./docs/look-up.js";
import { completeItem } from "./docs/resolve.js";
import { answerResult, noQuestionResult, otherLanguageResult, unknownResult } from "./replies.js";
import type { AskOptions, AskResult, DocResult, Source } from "./results.js";
import { AnswerIndex } from "./search/answer-index.js";
import { HeadingIndex } from "./search/heading-index.js";
import { isAboutAnotherLanguage, isOfficeTalk, itemAskedAbout } from "./search/subject.js";

export type { Alternative, AskResult } from "./results.js";

/** A longer message is read only this far. */
const LONGEST_QUESTION = 1000;
/** As many as Discord shows. */
const MOST_COMPLETIONS = 25;

interface MentorSources {
  packFolders: string[];
  /** When it gives another catalogue than before, the packs have changed, and the answers are read again too. */
  catalogue: () => Catalogue;
  findDocs?: () => Promise<string | null>;
}

interface Indexes {
  catalogue: Catalogue;
  answers: AnswerIndex;
  lessons: HeadingIndex<Exercise>;
}

/** Answers questions, offline. Making one costs nothing: each index is built when it is first needed. */
export class Mentor {
  readonly #sources: MentorSources;
  #packs: { catalogue: Catalogue; indexes: Promise<Indexes> } | undefined;
  #docsFolder: Promise<string | null> | undefined;
  #library: Library | undefined;
  #book: HeadingIndex<Source> | undefined;

  constructor(sources: MentorSources) {
    this.#sources = sources;
  }

  async ask(message: string, { unsolved = [] }: AskOptions = {}): Promise<AskResult> {
    const question = message.trim().slice(0, LONGEST_QUESTION);
    if (question === "") return noQuestionResult();
    const { catalogue, answers, lessons } = await this.#indexes();
    const { best, close } = answers.search(question);
    // A team may well write an answer about its deploys or its Python, so an answer's own subject is never refused.
    const refuses = (test: (words: string) => boolean): boolean =>
      test(question) && !(best && [best.title, ...best.asks].some(test));
    if (refuses(isAboutAnotherLanguage)) return otherLanguageResult();
    if (refuses(isOfficeTalk)) return unknownResult({ answers: [], lessons: [], sections: [] });
    const item = itemAskedAbout(question);
    if (item && !(best && explains(best, item))) {
      const { found, url, reply } = await this.doc(item);
      const sources = [{ title: item, url }];
      if (found) return { answered: true, id: null, sources, reply, exercise: null, alternatives: [] };
    }
    if (best) return answerResult(best, close, catalogue, unsolved);
    const sections = [...errorPages(question), ...(await this.#bookSections(question))];
    const passages = [
      ...close.map((answer) => plainText(answerResult(answer, [], catalogue, unsolved).reply)),
      ...sections.map(({ title, url }) => `${title} (${url})`),
    ];
    return { ...unknownResult({ answers: close, lessons: lessons.search(question), sections }), passages };
  }

  /** The written answer with this id, or null if no pack has it any longer. */
  async answer(id: string, { unsolved = [] }: AskOptions = {}): Promise<AskResult | null> {
    const { catalogue, answers } = await this.#indexes();
    const answer = answers.find(id);
    return answer ? answerResult(answer, [], catalogue, unsolved) : null;
  }

  async doc(item: string): Promise<DocResult> {
    return lookUpItem(await this.#openLibrary(), item);
  }

  /** Paths for `doc` that go on from what has been typed, likeliest first. */
  async completions(typed: string): Promise<string[]> {
    const library = await this.#openLibrary();
    return (library ? completeItem(library, typed) : []).slice(0, MOST_COMPLETIONS).map(({ path }) => path);
  }

  #indexes(): Promise<Indexes> {
    const catalogue = this.#sources.catalogue();
    if (this.#packs?.catalogue !== catalogue) {
      const indexes = indexesOf(this.#sources.packFolders, catalogue);
      // A folder that could not be read is tried again by the next question.
      indexes.catch(() => {
        this.#packs = undefined;
      });
      this.#packs = { catalogue, indexes };
    }
    return this.#packs.indexes;
  }

  #findDocs(): Promise<string | null> {
    this.#docsFolder ??= (this.#sources.findDocs ?? findDocsFolder)();
    return this.#docsFolder;
  }

  async #openLibrary(): Promise<Library | null> {
    const folder = await this.#findDocs();
    if (folder) this.#library ??= new Library(folder);
    return this.#library ?? null;
  }

  async #bookSections(question: string): Promise<Source[]> {
    const folder = await this.#findDocs();
    if (folder) this.#book ??= new HeadingIndex(bookSections(folder), ({ title }) => title);
    return (this.#book?.search(question) ?? []).map(({ title, url }) => ({ title: `The Book: ${title}`, url }));
  }
}

async function indexesOf(packFolders: string[], catalogue: Catalogue): Promise<Indexes> {
  const answers = await AnswerIndex.of((await loadAnswers(packFolders)).answers);
  const lessons = new HeadingIndex(catalogue.exercises, ({ id, title, concepts }) =>
    [id, title, ...concepts].join(" "),
  );
  return { catalogue, answers, lessons };
}

function explains({ title, markdown }: WrittenAnswer, item: string): boolean {
  return `${title} ${markdown}`.toLowerCase().includes(item.replace(/^.*[:.]/, "").toLowerCase());
}

function errorPages(question: string): Source[] {
  const code = /\bE0[0-8]\d\d\b/i.exec(question)?.[0].toUpperCase();
  return code ? [{ title: `${code} in Rust's error index`, url: `${DOCS_SITE}/error_codes/${code}.html` }] : [];
}
