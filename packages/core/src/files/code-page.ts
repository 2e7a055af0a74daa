// Windows-1252 or Windows-1251? Every byte is valid in both, so each reading is given a cost: about how many bits it
// takes to spell its words in the languages of that code page. The cheaper is the likelier.

import { isAscii } from "./typeset.ts";

/** The costs of some lower-case letters and signs, and of all others. */
function costs(rest: number, ...tiers: readonly (readonly [cost: number, characters: string])[]): Cost {
  const known = new Map(tiers.flatMap(([cost, characters]) => [...characters].map((one) => [one, cost] as const)));
  return (character) => known.get(character.toLowerCase()) ?? rest;
}
type Cost = (character: string) => number;

const WESTERN = costs(16, [3, "é"], [4, "äöüáíóèàå"], [5, "ãçêøñßæú×²"], [7, "âôîûëïìòùõðþœ³€ºª"], [9, "ýšž÷£½¼¾¿¡"]);
const CYRILLIC = costs(16, [3, "оеаинт"], [4, "срвлкмдп"], [5, "уяыьгзбчйі№"], [6, "хжшюцщэфъё"], [8, "їєј€љњћђџўґ"]);

/** The accented letters that stand side by side in Western words. */
const WESTERN_PAIR = /ç[ãõàâéèêûúüíó]|[öüä]ß|ßü|éé|é[çâî]|ää|öö|üü|õõ|[äö][äö]|ñ[áéíó]|[áéíóú]ñ|[áíú]ç|þ.|.ð|ð./;
const WESTERN_WORD = /^[àéèåáíóøô]$/i;
/** As words, as units, and as the first of a row of labels. */
const CYRILLIC_WORD = /^[абвгдеиксмочуяіА-Я]$/;
/** A Latin symbol with a Cyrillic subscript, as in Uвх or Rя. */
const SUBSCRIPTED = /^[A-Za-z][а-яё]+$/;

const isLetter = (character: string): boolean => /[^\P{L}ºª]/u.test(character);
const countOf = (word: string, pattern: RegExp): number => word.match(pattern)?.length ?? 0;
const sumOf = (word: string, cost: Cost): number =>
  [...word].reduce((sum, character) => sum + (isAscii(character) ? 0 : cost(character)), 0);
const miscased = (word: string): number => 6 * countOf(word, /(?<=\p{Ll}\p{Lu}*)(?![A-Z])\p{Lu}/gu);

function westernCost(word: string): number {
  const lower = word.toLowerCase();
  let cost = sumOf(word, WESTERN) + miscased(word);
  for (let i = 1; i < lower.length; i++) {
    const pair = lower.slice(i - 1, i + 1);
    if ([...pair].every((character) => !isAscii(character) && isLetter(character)))
      cost += WESTERN_PAIR.test(pair) ? 0 : 8;
  }
  if (word.length === 1 && isLetter(word))
    cost += (WESTERN_WORD.test(word) ? (word === "à" ? -1 : 2) : 6) + (word === lower ? 0 : 3);
  if (/[^\p{ASCII}][×÷]|[×÷][^\p{ASCII}]/u.test(word)) cost += 6;
  if (/^[^a-z]{2,}$/.test(lower)) cost += 2;
  if (/[²³ºª]./.test(word)) cost += 6;
  // Hardly a word starts or ends so, and the same bytes end many a subscript.
  if (/^[ßÿð]|.[ÿïîâñ]$/.test(lower)) cost += 6;
  return cost;
}

function cyrillicCost(word: string): number {
  const changes = countOf(word, /[a-z](?=[^a-z№€])|[^a-z№€](?=[a-z])/gi);
  let cost = sumOf(word, CYRILLIC) + miscased(word) + (SUBSCRIPTED.test(word) ? 6 : 14 * changes);
  if (word.length === 1 && isLetter(word)) cost += CYRILLIC_WORD.test(word) ? 1 : 4;
  if (/^[ьыъй]/i.test(word)) cost += 3;
  return cost;
}

/** A word, or the signs among letters. The usual signs that both code pages share, such as ° µ ± and dashes, part words. */
const WORD = /[A-Za-z\p{Script=Cyrillic}№€¤¦§©¬®\x98]+/gu;
/** Enough to judge by. */
const [MOST_WORDS, LONGEST_WORD] = [500, 40];
/** In bits. A smaller lead leaves a doubt. */
const CLEAR_LEAD = 6;
/** In bits, for so many characters beyond ASCII. A dearer text is probably in some third code page. */
const plausibleCost = (characters: number): number => 10 + 7 * characters;

export interface Verdict {
  readonly isCyrillic: boolean;
  /** Where the first word that was judged is, if the verdict is in doubt. */
  readonly doubt?: readonly [start: number, end: number];
}

/** Takes the same bytes, as each code page reads them. */
export function judgeCodePage(western: string, cyrillic: string): Verdict {
  const seen = new Set<string>();
  let first: Verdict["doubt"];
  let [asWestern, asCyrillic, characters] = [0, 0, 0];
  for (const { 0: whole, index } of cyrillic.matchAll(WORD)) {
    const end = index + Math.min(whole.length, LONGEST_WORD);
    const [word, other] = [cyrillic.slice(index, end), western.slice(index, end)];
    if (word === other || seen.has(word)) continue;
    first ??= [index, end];
    asWestern += westernCost(other);
    asCyrillic += cyrillicCost(word);
    characters += countOf(word, /[^a-z]/gi);
    if (word.length === 1) {
      const around = `${western.slice(Math.max(0, index - 4), index)}@${western.slice(end, end + 4)}`;
      // "à" in a Western phrase, or "×" between its operands.
      const isInPlace = isLetter(other)
        ? WESTERN_WORD.test(other) && /[a-z]{2}[ -]@|@[ -][a-z]{2}|[a-z]['’]@/i.test(around)
        : /[\w)][ \xa0]?@[ \xa0]?[\w(]/.test(around);
      if (isInPlace) asCyrillic += 10;
      // A unit, as in "t (с)" or "2 ч".
      else if (/[([]@[)\]]|\d[ \xa0]@/.test(around) && other !== "€") asWestern += 4;
    }
    if (seen.add(word).size === MOST_WORDS) break;
  }
  const isSure =
    Math.abs(asWestern - asCyrillic) >= CLEAR_LEAD && Math.min(asWestern, asCyrillic) <= plausibleCost(characters);
  return { isCyrillic: asCyrillic < asWestern, doubt: isSure ? undefined : first };
}
