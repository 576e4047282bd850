import { unique } from "../../util/lists.ts";
import { type ByLanguage, ENGLISH_LABELS, type Labels, primaryLanguage, type SiteLabels } from "./labels.ts";
import translations from "./translations.json";

/** A language model translated these labels from `ENGLISH_LABELS`, and no native speaker has reviewed them. */
const TRANSLATIONS: Readonly<Record<string, Labels>> = translations;

const TRADITIONAL_CHINESE = /^zh[-_](?:hant|tw|hk|mo)\b/;

/** Returns the labels for English and for the `lang` of each page: the shipped ones, with the site's own on top. */
export function labelsFor(pageLanguages: readonly (string | null)[], own: SiteLabels = {}): ByLanguage<Labels> {
  // Antora turns the key `pt-BR` of a playbook into `ptBr`, so tags are compared by their letters alone.
  const letters = (tag: string) => tag.toLowerCase().replace(/[-_]/g, "");
  const ownByTag = new Map(Object.entries(own).map(([tag, labels]) => [letters(tag), labels]));
  const shipped = new Map(Object.entries(TRANSLATIONS));
  const tags = unique(pageLanguages.flatMap((lang) => lang?.toLowerCase() ?? [])).sort();
  return unique(["en", ...tags]).map((tag) => {
    const translated = shipped.get(TRADITIONAL_CHINESE.test(tag) ? "zh-hant" : primaryLanguage(tag));
    const layers = ["*", ...(translated ? [] : ["en"]), primaryLanguage(tag), letters(tag)];
    return [tag, Object.assign({}, translated ?? ENGLISH_LABELS, ...layers.map((layer) => ownByTag.get(layer)))];
  });
}
