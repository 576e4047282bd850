import { type Analyzer, type ProjectSettings, SLOTS, type Term } from "./analyzer.ts";
import { asWritten, wholeWord } from "./as-written.ts";
import { mentionFinder } from "./project-mentions.ts";
import { projectSettingsKey } from "./project-settings.ts";

/** Lower case with single spaces. A space at the end stays, as the wildcard `apache\ *` needs. */
export function foldName(text: string): string {
  return text.replace(/\s+/g, " ").toLowerCase();
}

function nameTerms(mention: string): Term[] {
  const words = [...mention.matchAll(/\S+/g)].slice(0, SLOTS);
  const parts = words.map(({ 0: word, index }, slot) => ({
    text: word.toLowerCase(),
    fromSlot: slot,
    toSlot: slot === words.length - 1 ? SLOTS : slot + 1,
    start: index,
    end: index + word.length,
  }));
  return [wholeWord(foldName(mention), mention), ...(parts.length > 1 ? parts : [])];
}

/** Its words are the mentions of projects. A mention's terms are the whole name first, then each word of it. */
export function createProjectAnalyzer(settings: ProjectSettings): Analyzer {
  return {
    ...asWritten(
      { name: "project", weight: 1, lengthEffect: 0.75, byDefault: false },
      { key: `projects:${projectSettingsKey(settings)}`, split: mentionFinder(settings), fold: foldName },
    ),
    terms: nameTerms,
    queryWord(word) {
      const [whole, ...parts] = nameTerms(word.trim()).map((term) => term.text);
      return { text: whole, parts, joined: true };
    },
  };
}
