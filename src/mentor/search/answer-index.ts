import MiniSearch from "minisearch";
import { forEachInSlices } from "../../host/turns.js";
import type { WrittenAnswer } from "../answers/load.js";
import { AMPLE_WEIGHT, fitOf, type Profile, profileOf, total } from "./fit.js";
import { respell } from "./spelling.js";
import { intentOf, soundsLikeCode } from "./subject.js";
import { isElsewhere, isWeak, LISTED_WORDS, termsOf, wordsOf } from "./terms.js";

const CANDIDATES = 20;
/** What the search engine's own order adds to a fit. */
const RANK_WORTH = 0.1;
/** The confidence from which an answer is given, and from which it is only offered. */
const SURE = 0.69;
const WORTH_OFFERING = 0.54;
/** A second answer whose fit is this near the first's is offered too. */
const CLOSE = 0.12;
/** A word that no answer has may be the very subject, so it outweighs any known one, which is at most about 6. */
const UNKNOWN_WEIGHT = 10;
const TEXT_ONLY_WEIGHT = 3.3;
const WEAK_SHARE = 0.3;
/** An adjective or adverb, by its ending, is not what a question is about. */
const DESCRIBING_WORD = /...(ly|ous|ful|less|ish|est|ant|ible|able|ive)$/;

interface Found {
  /** Null when no answer fits well enough. */
  best: WrittenAnswer | null;
  /** Those that fit nearly as well as the best, or without one, nearly well enough. */
  close: WrittenAnswer[];
}

const NOTHING: Found = { best: null, close: [] };

/**
 * A search engine finds something for any question, and its scores do not say whether that is any good. So it only
 * names the candidates. Each is then measured on a scale that is the same for every question.
 */
export class AnswerIndex {
  readonly #profiles = new Map<string, Profile>();
  /** In how many answers' phrasings and keywords each term is; 0 for one that is only in their text. */
  readonly #spread = new Map<string, number>();
  /** How often each word is in a phrasing or keyword. */
  readonly #askedWords = new Map(LISTED_WORDS.map((word) => [word, 1]));
  readonly #index = new MiniSearch<{ id: string; terms: string }>({
    fields: ["terms"],
    tokenize: (terms) => terms.split(" "),
  });

  static async of(answers: WrittenAnswer[]): Promise<AnswerIndex> {
    const index = new AnswerIndex();
    await forEachInSlices(answers, (answer) => index.#add(answer));
    return index;
  }

  find(id: string): WrittenAnswer | undefined {
    return this.#profiles.get(id)?.answer;
  }

  search(question: string): Found {
    const terms = this.#termsOf(question);
    if (terms.length < 2 && terms.every(isWeak)) return NOTHING;
    if (terms.some((term) => isElsewhere(term) && !this.#spread.get(term))) return NOTHING;
    const [first, second] = this.#rank(question, terms);
    if (!first) return NOTHING;
    const lead = first.fit - (second?.fit ?? 0);
    // An answer that stands clear of the next is likelier to be right.
    const confidence = first.fit + 0.75 * Math.min(lead, 0.25) + this.#allowance(question, terms);
    const close = second && lead < CLOSE ? [second.answer] : [];
    if (confidence >= SURE) return { best: first.answer, close };
    return confidence >= WORTH_OFFERING ? { best: null, close: [first.answer, ...close] } : NOTHING;
  }

  #termsOf(question: string): string[] {
    const quoted = wordsOf(question.match(/`[^`]*`|"[^"]*"/g)?.join(" ") ?? "");
    const mend = (word: string): string => {
      if (this.#askedWords.has(word) || termsOf(word).every((term) => this.#spread.has(term))) return word;
      if (word.includes("_")) return word.split("_").map(mend).join(" ").trim() || word;
      // The learner's own names and sample text say nothing of the subject.
      if (quoted.includes(word) || /^(..|\D+\d)$/.test(word)) return "";
      const mended = respell(word, this.#askedWords);
      return mended === word && DESCRIBING_WORD.test(word) ? "" : mended;
    };
    return [...new Set(termsOf(question, mend))];
  }

  #rank(question: string, terms: string[]): { answer: WrittenAnswer; fit: number }[] {
    // Several unknown words are more likely a story around the question than several subjects.
    const unknown = terms.filter((term) => !this.#spread.has(term) && !isWeak(term)).length;
    const weight = total(terms, this.#weigh) - (Math.max(0, unknown - 1) * UNKNOWN_WEIGHT) / 2;
    const asked = { terms, weight, intent: intentOf(question) };
    const hits = this.#index.search(terms.join(" ")).slice(0, CANDIDATES);
    return hits
      .flatMap(({ id, score }) => {
        const profile = this.#profiles.get(id);
        const byRank = (RANK_WORTH * score) / (hits[0]?.score ?? score);
        return profile ? { answer: profile.answer, fit: fitOf(asked, profile, this.#weigh) + byRank } : [];
      })
      .sort((a, b) => b.fit - a.fit);
  }

  /** No answer covers all of a long question about code. One with no sign of code must fit all the better. */
  #allowance(question: string, terms: string[]): number {
    if (!soundsLikeCode(question)) return -0.06;
    const known = total(terms, (term) => (this.#spread.has(term) ? this.#weigh(term) : 0));
    return Math.min(0.3, 0.37 * Math.log(Math.max(1, known / AMPLE_WEIGHT)));
  }

  readonly #weigh = (term: string): number => {
    const spread = this.#spread.get(term);
    const unasked = spread === 0 ? TEXT_ONLY_WEIGHT : UNKNOWN_WEIGHT;
    return (spread ? Math.log(1 + this.#profiles.size / spread) : unasked) * (isWeak(term) ? WEAK_SHARE : 1);
  };

  #add(answer: WrittenAnswer): void {
    const profile = profileOf(answer);
    this.#profiles.set(answer.id, profile);
    for (const [term, count] of profile.mentions)
      this.#spread.set(term, (this.#spread.get(term) ?? 0) + Math.sign(count));
    for (const word of [answer.title, ...answer.asks, ...answer.keywords].flatMap(wordsOf)) {
      this.#askedWords.set(word, (this.#askedWords.get(word) ?? 0) + 1);
    }
    const terms = [...profile.mentions].map(([term, count]) => `${term} `.repeat(count)).join("");
    this.#index.add({ id: answer.id, terms });
  }
}
