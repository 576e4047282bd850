import { parseRevision } from "../structure/header.ts";
import type { SourceRange, Structure, ValuePart } from "../structure/parts.ts";
import type { DocumentTitle } from "./metadata.ts";

/** Only this many authors get attributes of their own, such as `author_2` and `email_2`. */
const MAX_NUMBERED_AUTHORS = 20;

/** Returns the attributes that Asciidoctor derives from a header's title, author line and revision line. */
export function impliedAttributes(
  text: string,
  { authorLine, revisionLine, entries }: Structure,
  title: DocumentTitle | null,
  authors: readonly ValuePart[],
): [name: string, value: string][] {
  const lineAt = (span: SourceRange | null) => (span ? text.slice(span.start, span.end) : "");
  const revision = parseRevision(lineAt(revisionLine));
  const addresses = lineAt(authorLine)
    .split(";")
    .map((author) => /<([^<>]+)>/.exec(author)?.[1] ?? "");
  const implied: [string, string][] = [
    // A document without a title is listed under its first heading, but that heading does not set `doctitle`.
    ["doctitle", title && !title.isFirstHeading ? title.part.text : ""],
    ["authors", authors.map((author) => author.text).join(", ")],
    ["revnumber", revision.number],
    ["revdate", revision.date],
    ["revremark", lineAt(revisionLine).slice(revision.remarkStart)],
  ];
  for (const [at, author] of authors.slice(0, MAX_NUMBERED_AUTHORS).entries()) {
    const words = author.text.split(/ +/).map((word) => word.replaceAll("_", " "));
    const names = words.length > 3 ? [words.join(" ")] : words;
    const parts = Object.entries({
      author: names.join(" "),
      firstname: names[0],
      middlename: names.length === 3 ? names[1] : "",
      lastname: names.length > 1 ? names[names.length - 1] : "",
      authorinitials: names.map((name) => name.charAt(0)).join(""),
      email: addresses[at] ?? "",
    });
    if (at === 0) implied.push(...parts);
    if (authors.length > 1) for (const [name, value] of parts) implied.push([`${name}_${at + 1}`, value]);
  }
  return implied.filter(([name, value]) => value !== "" && !entries.some((entry) => entry.name === name));
}
