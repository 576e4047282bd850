import { type Analyzer, type ProjectSettings, type Region, SLOTS, type Term } from "./analyzer.ts";
import { wholeText, wholeWord } from "./as-written.ts";
import { findShortNames, foundationPattern, type Mention, mentionFinder } from "./project-mentions.ts";
import { projectSettingsKey } from "./project-settings.ts";

/** Returns a name in lower case with single spaces. A space at the end stays, as the wildcard `apache\ *` needs. */
export function foldName(text: string): string {
  return text.replace(/\s+/g, " ").toLowerCase();
}

/** A word with this prefix is indexed exactly as it is spelled. No project name starts with it. */
export const AS_SPELLED = "=";

/** Only the field "project" can be searched. The others record how names are spelled, and which were excluded. */
const FIELDS = ["project", "spelling", "excluded"].map((name) => ({
  name,
  byDefault: false,
}));

function nameTerms(mention: string): Term[] {
  if (mention.startsWith(AS_SPELLED)) return [wholeWord(mention, mention)];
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

/**
 * Creates the analyzer of project names. Each mention is one region and one word, whose terms are the whole name and
 * each word of it.
 */
export function createProjectAnalyzer(settings: ProjectSettings): Analyzer {
  const findMentions = mentionFinder(settings);
  const foundation = foundationPattern(settings);
  return {
    key: `projects:${projectSettingsKey(settings)}`,
    fields: FIELDS,
    completesLastWord: false,
    findsOtherForms: false,
    regions({ withValues }) {
      const expanded = withValues((text) => text.search(foundation) >= 0);
      if (expanded === null) return [];
      const { text, map } = expanded;
      const mentions = findMentions(text);
      const spelled = ({ start, end }: Mention) => text.slice(start, end).replace(/\s+/g, " ");
      const regions = mentions.flatMap((mention): Region[] => {
        const { start, end, isExcluded } = mention;
        const spelling = wholeText(isExcluded ? "excluded" : "spelling", AS_SPELLED + spelled(mention), null);
        return isExcluded ? [spelling] : [{ ...wholeText("project", text, map), start, end }, spelling];
      });
      for (const { start, end, of } of settings.shortNames ? findShortNames(text, mentions, settings) : []) {
        const toShortName = { sourceStart: () => map.sourceStart(start), sourceEnd: () => map.sourceEnd(end) };
        regions.push(wholeText("project", spelled(of), toShortName));
      }
      return regions;
    },
    split(text, start, end, sink) {
      if (end > start) sink.word(text, start, end);
    },
    terms: nameTerms,
    fold: foldName,
    queryWord(word) {
      const [whole, ...parts] = nameTerms(word.trim()).map((term) => term.text);
      return { text: whole, parts, joined: true };
    },
  };
}
