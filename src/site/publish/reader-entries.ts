// The answers that the reader would get from the context. They are published in its place, as it needs the build files.

import type { OutlineEvent } from "../../asciidoc/outline.ts";
import { lineFilter } from "../../asciidoc/select-lines.ts";
import type { Context, Destination } from "../../context/context.ts";
import type { ReferenceKind } from "../../context/resolved-document.ts";
import type { ReaderEntry } from "../format.ts";
import { destinationKey } from "../format.ts";
import type { PublishedDocument } from "./index-documents.ts";
import type { OtherFile } from "./other-files.ts";

/** Asciidoctor reads these itself, so no document names them. */
const SETTINGS =
  /^(?:compat-mode|docname|experimental|hardbreaks(?:-option)?|hide-uri-scheme|idprefix|idseparator|imagesdir|lang|numbered|partnums|sect(?:anchors|ids|links|nums|numlevels)|source-language|stem|table-(?:frame|grid|stripes)|tabsize|toc-(?:placement|title)|toclevels|xrefstyle|(?:appendix|caution|chapter|example|figure|important|listing|note|part|section|table|tip|warning)-(?:caption|refsig|signifier))$/;

const REFERENCE = /(?<![\\$])\{(\w[\w-]*)\}/g;

/** Asciidoctor sees a few links where the scanner sees none, as in a paragraph that one of them takes for a listing. */
const LINK = /<<([^\s,<>]{1,200})[,>]|(xref|link[a-z]{0,20}):([^\s[]{1,500})\[/g;

function linksIn(text: string): { kind: ReferenceKind; target: string }[] {
  return Array.from(text.replace(/^\/\/.*/gm, "").matchAll(LINK), ([, id, name = "xref", target = id]) => ({
    kind: name === "xref" || name === "link" ? name : "macro",
    target,
  }));
}

/** The attributes whose values a document shows or compares, and those of which it only asks whether they are set. */
interface NeededNames {
  readonly values: ReadonlySet<string>;
  readonly switches: ReadonlySet<string>;
}

export function readerEntries(
  context: Context,
  documents: readonly PublishedDocument[],
  others: readonly OtherFile[],
): Map<string, ReaderEntry> {
  const published = new Set([...documents, ...others].map(({ path }) => path));
  const needed = new Map(documents.map((document) => [document.path, neededNames(document, context)]));
  const texts = new Map(documents.map(({ path, text }) => [path, text]));
  const entries = new Map<string, ReaderEntry>();
  context.visitRenderAttributes([...needed.keys()], (path, { hard, soft, isBook }) => {
    const shown = context.withIncluded(path).flatMap((each) => needed.get(each.path) ?? []);
    const [values, switches] = [
      shown.flatMap((each) => [...each.values]),
      shown.flatMap((each) => [...each.switches]),
    ].map((names) => new Set(names));
    const used = <Value extends string | null>(all: Readonly<Record<string, Value>>) =>
      Object.fromEntries(
        Object.entries(all).flatMap(([name, value]): [string, Value | ""][] => {
          if (values.has(name) || SETTINGS.test(name)) return [[name, value]];
          return switches.has(name) ? [[name, value === null ? value : ""]] : [];
        }),
      );
    entries.set(path, {
      attributes: { hard: used(hard), soft: used(soft), isBook },
      references: context.references(path),
      destinations: destinationsOf(path, texts.get(path) ?? "", context, published),
    });
  });
  return entries;
}

function neededNames({ path, text, includedTexts = [] }: PublishedDocument, context: Context): NeededNames {
  const values = new Set(context.document(path)?.usedAttributes.keys());
  const switches = new Set<string>();
  const addReferences = (written: string | null) => {
    for (const [, name] of written?.matchAll(REFERENCE) ?? []) values.add(name.toLowerCase());
  };
  for (const event of [...(context.file(path)?.outline?.events ?? []), ...includedEvents(path, context)]) {
    if (event.kind === "ifdef" || event.kind === "ifndef") {
      for (const name of event.condition.toLowerCase().split(/[,+]/)) switches.add(name.trim());
    } else if (event.kind === "ifeval") addReferences(event.condition);
    else if (event.kind === "entry") addReferences(event.value);
    else if (event.kind === "include") addReferences(event.target + event.options);
    else if (event.kind === "anchor") addReferences(event.id);
    else if ("target" in event) addReferences(event.target);
  }
  for (const { target } of linksIn(text)) addReferences(target);
  if (/subs=.*(?:attributes|normal)/.test(text)) includedTexts.forEach(addReferences);
  return { values, switches };
}

/** Those in the lines that a document takes from files that are no documents. */
function includedEvents(path: string, context: Context): OutlineEvent[] {
  return (context.inputs(path).included ?? []).flatMap((file) => {
    const { events = [], tags = [] } = context.file(file.path)?.outline ?? {};
    const { takes } = lineFilter(file.selection, tags);
    return events.filter(({ line }) => takes(line));
  });
}

function destinationsOf(
  path: string,
  text: string,
  context: Context,
  published: ReadonlySet<string>,
): ReaderEntry["destinations"] {
  const destinations: Record<string, Destination> = {};
  const references = context.document(path)?.references ?? [];
  const inIncludedText = includedEvents(path, context).filter((event) => "target" in event);
  for (const { kind, target } of [...references, ...inIncludedText, ...linksIn(text)]) {
    const key = destinationKey(kind, target);
    const found = key in destinations ? null : context.resolve(kind, target, path);
    if (found && published.has(found.path)) destinations[key] = found;
  }
  return destinations;
}
