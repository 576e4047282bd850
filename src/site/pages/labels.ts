// Everything that the search box says. A name in braces is replaced by a value. The keys are single lower-case words,
// because Antora lower-cases the keys of an extension's options.

export const ENGLISH_LABELS = {
  search: "Search",
  placeholder: "Search the docs",
  close: "Close",
  failed: "The search could not be loaded.",
  retry: "Try again",
  prompt: "Type a few words, or a question.",
  searching: "Searching…",
  results: "Results",
  one: "1 result.",
  count: "{count} results.",
  best: "The best {count} results.",
  nothing: "Nothing was found for {query}.",
  corrected: "{typed} was read as {read}.",
  synonyms: "Also searched for {words}.",
  offer: "Search for {query}",
  without: "without {words}",
  quote: "“{text}”",
  more: "Show more",
  component: "Component",
  everything: "All docs",
  version: "Version",
  latest: "Latest versions",
  versions: "All versions",
  choose: "to choose",
  open: "to open",
  dismiss: "to close",
};

export type Labels = Readonly<typeof ENGLISH_LABELS>;

/** The script on each page carries the labels that are needed before the index has loaded, or if it fails to. */
export const EARLY_LABELS = ["search", "close", "failed", "retry"] as const;
export type EarlyLabels = Pick<Labels, (typeof EARLY_LABELS)[number]>;

/** A site's own labels, by language tag. Those under `*` apply to every language. */
export type SiteLabels = Readonly<Record<string, Partial<Labels>>>;

/** A list of lower-case language tags with a value for each. The first entry is for English. */
export type ByLanguage<Value> = readonly (readonly [tag: string, value: Value])[];

/** Returns "pt" for the language tag "pt-BR". */
export const primaryLanguage = (tag: string) => tag.toLowerCase().split(/[-_]/)[0];

/** Returns the value for a page's `lang`, or else for its primary language, or else for English. */
export function forLanguage<Value>(values: ByLanguage<Value>, lang: string): Value {
  const entry = (wanted: string) => values.find(([tag]) => tag === wanted);
  return (entry(lang.toLowerCase()) ?? entry(primaryLanguage(lang)) ?? values[0])[1];
}

export function fillLabel(label: string, values: Readonly<Record<string, string | number>>): string {
  return label.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? `${values[name]}` : whole,
  );
}

/** Puts each word in the language's quotation marks. */
export function quoteWords({ quote }: Labels, ...words: string[]): string {
  return words.map((text) => fillLabel(quote, { text })).join(", ");
}
