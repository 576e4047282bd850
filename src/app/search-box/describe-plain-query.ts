import { describeSynonyms, type ParsedPlainQuery } from "../../protocol/types.ts";
import { quotedList } from "../../util/format.ts";

/** Describes what the smart mode changed in a plain query. It is empty if nothing was changed. */
export function describePlainQuery({ text, isPasted, corrected, added, synonyms }: ParsedPlainQuery): string {
  return [
    text && "Signs alone are found as exact text.",
    isPasted && "The documents have this text, so it is not read as syntax.",
    corrected.length > 0 && `Corrected to ${quotedList(corrected.map(({ read }) => read))}.`,
    added.length > 0 && `Also finds ${quotedList(added)}.`,
    ...synonyms.map(describeSynonyms),
  ]
    .filter(Boolean)
    .join(" ");
}
