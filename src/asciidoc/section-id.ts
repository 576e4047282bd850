// Computes the id that Asciidoctor generates for a heading. Asciidoctor derives it from the title's HTML, without tags
// and entities. Most markup is punctuation, which no id keeps, so only markup that hides or adds letters is converted
// here.

export interface IdStyle {
  readonly prefix: string;
  readonly separator: string;
  /** True if `icon:name[]` is drawn by a font, and so has no text. */
  readonly hasIconFont: boolean;
}

/** Matches the ids that Asciidoctor accepts in `[[id]]`. */
export const VALID_ID = /^[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*$/u;

const WORD = String.raw`\p{Alphabetic}\p{M}\p{N}\p{Pc}`;
const pattern = (source: string) => new RegExp(source.replaceAll("WORD", WORD), "gu");
/** This placeholder stands for a tag or an entity. It separates words for later markup, and is removed at the end. */
const GONE = "\u0001";
const HELD = /\uE000(\d+)\uE001/g;

const RAW_HTML = /\+\+\+(.*?)\+\+\+|pass:[a-z,]*\[(.*?)\]/g;
const AS_WRITTEN = pattern(
  String.raw`\+\+(.+?)\+\+|\$\$(.+?)\$\$|(?<![WORD;:\\])\+(\S|\S.*?\S)\+(?![WORD])|(?:stem|latexmath|asciimath):\[(.*?)\]`,
);
const ROLE = pattern(
  String.raw`\[[^[\]]+\](?=(\*\*|__|##|\x60\x60).+?\1|([~^])\S+?\2)|(?<![WORD;:}])\[[^[\]]+\](?=([*_#\x60])(?:\S|\S.*?\S)\3(?![WORD]))`,
);
const EMPHASIS = pattern(String.raw`__(.+?)__|(?<![WORD;:}\\])_(\S|\S.*?\S)_(?![WORD])`);
const REPLACED = pattern(String.raw`\((?:C|R|TM)\)|(?: |^)--(?: |$)|(?<=[WORD])--(?=[WORD])|\.\.\.|->|<-`);
const ENTITY = /&(?:[a-z][a-z]+\d{0,2}|#\d{2,6}|#x[\da-f]{2,5});/gi;
const HIDDEN = /\(\(\(.+?\)\)\)|(?:image|indexterm):[^\s[]*\[.*?\]/g;
const ANCHOR = pattern(String.raw`\[\[[\p{L}_:][WORD:.\-]*(?:,[^[\]]*)?\]\]|anchor:[^[\s]+\[[^\]]*\]`);
const LINK =
  /(?:(https?:\/\/)|link:|mailto:|(xref:))((?<=xref:)[^\s[][^[]*|[^\s[]+)\[(.*?)\]|<<([^,>]+)(?:, *(.+?))?>>/g;
const LABEL = /(?:kbd|btn|indexterm2):(?=\[)/g;
const MAY_CONVERT = /[_+$[&<(]|--|->|\.\.\./;
const NOT_IN_ID = pattern(String.raw`[^ WORD.\-]+`);

export function withoutAnchors(title: string): string {
  return title.includes("[") ? title.replace(ANCHOR, "") : title;
}

/** Returns the id for a title whose attributes have been replaced. The caller has to make it unique within the page. */
export function sectionId(title: string, { prefix, separator, hasIconFont }: IdStyle): string {
  const text = MAY_CONVERT.test(title) ? convertedText(title, hasIconFont) : title;
  const id = prefix + text.toLowerCase().replace(NOT_IN_ID, "");
  const separatorCharacter = separator.charAt(0);
  if (separatorCharacter === "") return id.replaceAll(" ", "");
  const gaps =
    separatorCharacter === "_"
      ? /[ _.-]+/g
      : new RegExp(`[ .\\-${separatorCharacter.replace(/[\\\]^-]/, "\\$&")}]+`, "g");
  const joined = id.replace(gaps, () => separatorCharacter);
  return joined.slice(
    Number(prefix === "" && joined.startsWith(separatorCharacter)),
    joined.endsWith(separatorCharacter) ? -1 : undefined,
  );
}

function convertedText(title: string, hasIconFont: boolean): string {
  const held: string[] = [];
  const hold = (text = "") => `\uE000${held.push(text) - 1}\uE001`;
  return title
    .replace(RAW_HTML, (_, html?: string, macro = "") =>
      hold((html ?? macro).replace(/<[^>]+>/g, "").replace(ENTITY, "")),
    )
    .replace(AS_WRITTEN, (_, ...groups: (string | undefined)[]) => hold(groups.slice(0, 4).join("")))
    .replace(ROLE, GONE)
    .replace(EMPHASIS, (_, double?: string, single?: string) => GONE + (double ?? single) + GONE)
    .replace(REPLACED, GONE)
    .replace(ENTITY, GONE)
    .replace(HIDDEN, GONE)
    .replace(ANCHOR, GONE)
    .replace(/icon:([^\s[]+)\[.*?\]/g, (_, name: string) => (hasIconFont ? GONE : name.replace(/[_-]/g, " ")))
    .replace(/footnote:[\w-]*\[.*?\]/g, "1")
    .replace(LINK, (_, scheme = "", xref?: string, target = "", text = "", id?: string, idText?: string) =>
      id === undefined
        ? text.replace(/^"(.*)",.*|, *\w+=.*/, "$1") || (xref ? target : scheme + target)
        : (idText ?? id),
    )
    .replace(LABEL, GONE)
    .replace(HELD, (_, number: string) => held[Number(number)] ?? "");
}
