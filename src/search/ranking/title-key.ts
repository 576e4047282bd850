import { fold } from "../../analysis/fold.ts";
import { isEnglishStopWord } from "../../analysis/languages/stop-words.ts";

/** A text's words run together, without function words or a man page's section, so that equal titles compare equal. */
export function titleKey(text: string): string {
  const words = fold(text.replace(/\(\d\w?\)$/, "")).match(/[\p{L}\p{N}\p{M}'+#]+/gu) ?? [];
  return words.filter((word) => !isEnglishStopWord(word)).join("");
}
