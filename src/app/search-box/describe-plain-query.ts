import { describeSynonyms, type ParsedPlainQuery } from "../../protocol/types.ts";
import { quotedList } from "../../util/format.ts";

/** The note has room for the synonyms of this many words. It only names the other words. */
const MAX_DESCRIBED = 2;

/** Describes what the smart mode changed in a plain query. It is empty if nothing was changed. */
export function describePlainQuery({ text, isPasted, corrected, added, synonyms }: ParsedPlainQuery): string {
  return [
    text && "Signs alone are found as exact text.",
    isPasted && "The documents have this text, so it is not read as syntax.",
    corrected.length > 0 && `Corrected to ${quotedList(corrected.map(({ read }) => read))}.`,
    added.length > 0 && `Also finds ${quotedList(added)}.`,
    ...synonyms.slice(0, MAX_DESCRIBED).map(describeSynonyms),
    synonyms.length > MAX_DESCRIBED &&
      `Also finds synonyms of ${quotedList(synonyms.slice(MAX_DESCRIBED).map(({ of }) => of))}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
