// The catalog holds the metadata of a site's documents. It has one list for each property, indexed by document number,
// because similar values next to each other compress better than one record for each document.

import type { Language } from "../analysis/languages/language-data.ts";
import type { DocumentRecord } from "../index/segment.ts";
import type { DocumentLinks, DocumentVersion, ProblemKind } from "../text/links.ts";

/** The values that ranking, sorting and the facets need for every document. Null means that a document has none. */
export interface Catalog {
  readonly paths: readonly string[];
  readonly titles: readonly string[];
  readonly authors: readonly (readonly string[])[];
  readonly dates: readonly (string | null)[];
  readonly keywords: readonly (readonly string[])[];
  readonly codeLanguages: readonly (readonly string[])[];
  readonly languages: readonly (Language | null)[];
  readonly linkedFrom: readonly number[];
  readonly problems: readonly (readonly ProblemKind[] | null)[];
  readonly contents: readonly (readonly string[] | null)[];
  readonly versions: readonly (DocumentVersion | null)[];
  /** The numbers of the documents that are Antora nav files. */
  readonly navigation: readonly number[];
}

export function catalogOf(records: readonly DocumentRecord[], links: readonly DocumentLinks[]): Catalog {
  return {
    paths: records.map(({ path }) => path),
    titles: records.map(({ title }) => title),
    authors: records.map(({ authors }) => authors),
    dates: records.map(({ date }) => date),
    keywords: records.map(({ keywords }) => keywords),
    codeLanguages: records.map(({ languages }) => languages),
    languages: records.map(({ language }) => language ?? null),
    contents: links.map(({ contents }) => contents ?? null),
    versions: links.map(({ version }) => version ?? null),
    linkedFrom: links.map(({ linkedFrom }) => linkedFrom ?? 0),
    problems: links.map(({ problems }) => problems ?? null),
    navigation: links.flatMap(({ isNavigation }, number) => (isNavigation ? number : [])),
  };
}

/** Reverses `catalogOf`. The documents' inputs, link targets and appearances are left out: other chunks hold them. */
export function readCatalog(catalog: Catalog): { records: DocumentRecord[]; links: DocumentLinks[] } {
  const { paths } = catalog;
  const navigation = new Set(catalog.navigation);
  return {
    records: paths.map((path, at) => ({
      path,
      title: catalog.titles[at],
      authors: catalog.authors[at],
      date: catalog.dates[at],
      keywords: catalog.keywords[at],
      languages: catalog.codeLanguages[at],
      language: catalog.languages[at] ?? undefined,
      hash: 0,
      inputs: "",
    })),
    links: paths.map((_, at) => ({
      contents: catalog.contents[at] ?? undefined,
      version: catalog.versions[at] ?? undefined,
      linkedFrom: catalog.linkedFrom[at],
      problems: catalog.problems[at] ?? undefined,
      isNavigation: navigation.has(at) || undefined,
    })),
  };
}
