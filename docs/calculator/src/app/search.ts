/** Find operations by everyday words, in either language, without accents and in any order. */

import type { Fields } from "../engine/calls";
import { catalogueIn, type Operation } from "./catalogue";

const FILLERS = new Set(
  "a al an and con de del el en entre from between in la las los of on the to un una with y".split(
    " ",
  ),
);

function wordsOf(text: string): string[] {
  const folded = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return folded.split(/[^\p{L}\d]+/u).filter((word) => word && !FILLERS.has(word));
}

const sortedWords = (text: string) => wordsOf(text).sort().join(" ");

/** A word finds those that it starts, whatever its ending: "matrices" finds "matriz". */
const isAmong = (words: string[]) => (word: string) =>
  words.some((said) => said.startsWith(word.length > 6 ? word.slice(0, -2) : word));

/** The best first. One of its names counts most, and a word that is said of it least. */
export function search(operations: Operation[], query: string): Operation[] {
  const sought = wordsOf(query);
  if (!sought.length) return operations.filter(({ is_listed }) => is_listed);
  const scored = operations.map((operation) => {
    const editions = (["en", "es"] as const).flatMap((lang) =>
      catalogueIn(lang).operations.filter(({ name }) => name === operation.name),
    );
    const own = [operation.name, operation.english, ...editions.map(({ title }) => title)];
    const names = [...own, ...operation.words];
    const about = editions.flatMap(({ summary, group }) => [summary, group]);
    const found = (texts: string[]) => sought.filter(isAmong(texts.flatMap(wordsOf))).length;
    const isNamed = (texts: string[]) =>
      Number(texts.map(sortedWords).includes(sortedWords(query)));
    const count = found([...names, ...about]);
    return {
      operation,
      count,
      score: 4 * (isNamed(own) + isNamed(names)) + found(own) + found(names),
    };
  });
  // If none has every word, those that lack just one will do.
  const most = Math.max(1, sought.length - 1, ...scored.map(({ count }) => count));
  return scored
    .filter(({ count }) => count >= most)
    .sort((a, b) => b.score - a.score)
    .map(({ operation }) => operation);
}

export function flagsOf({ presets }: Operation, query: string): Fields {
  const flags =
    Object.entries(presets).find(([name]) => sortedWords(name) === sortedWords(query))?.[1] ?? [];
  return Object.fromEntries(flags.map((flag) => [flag, "1"]));
}
