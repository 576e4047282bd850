import { parseAttributeList } from "../attribute-list.ts";
import { VALID_ID } from "../section-id.ts";
import { type Anchor, type SourceRange, Subs } from "./parts.ts";

/** What the attribute lines above a block say about it. */
export interface BlockStyle {
  /** The style's name, such as `source`, `quote` or `comment`. It is empty if the block has no style. */
  readonly name: string;
  /** The second positional attribute, which for a listing is its language. */
  readonly language: string;
  readonly named: ReadonlyMap<string, string>;
  /** Values that a reader sees: a title, or who is quoted. */
  readonly shown: readonly SourceRange[];
}

export const NO_STYLE: BlockStyle = { name: "", language: "", named: new Map(), shown: [] };

const SHOWN_ATTRIBUTES = new Set(["title", "caption", "attribution", "citetitle"]);

const SUBS_BY_NAME = new Map<string, number>([
  ["attributes", Subs.attributes],
  ["a", Subs.attributes],
  ["quotes", Subs.quotes],
  ["q", Subs.quotes],
  ["macros", Subs.macros | Subs.passthroughs],
  ["m", Subs.macros | Subs.passthroughs],
  ["replacements", Subs.entities],
  ["r", Subs.entities],
  ["normal", Subs.normal & ~Subs.lines],
  ["n", Subs.normal & ~Subs.lines],
]);

/** Adds the list between the brackets of one line, which starts at `offset`, to what earlier lines said. */
export function withAttributeList(style: BlockStyle, list: string, offset: number): BlockStyle {
  let { name, language, named } = style;
  const shown: SourceRange[] = [];
  parseAttributeList(list).forEach((attribute, index) => {
    const { value } = attribute;
    const isPositional = attribute.name === "";
    if (isPositional && index === 0) name = value.replace(/[#.%].*/, "") || name;
    else if (SHOWN_ATTRIBUTES.has(attribute.name) || (isPositional && (name === "quote" || name === "verse"))) {
      shown.push({ start: offset + attribute.start, end: offset + attribute.end });
    } else if (isPositional ? index === 1 : attribute.name === "language") language = value;
    else if (/^(?:subs|cols|format|separator)$/.test(attribute.name)) named = new Map(named).set(attribute.name, value);
  });
  return { name, language, named, shown };
}

/** Turns a `subs` value such as `+attributes,-quotes` into `Subs` bits. Only what it adds counts. */
export function parseSubs(list: string | undefined): number {
  let subs: number = Subs.none;
  for (const item of list?.split(",") ?? []) subs |= SUBS_BY_NAME.get(item.replaceAll("+", "").trim()) ?? 0;
  return subs;
}

/** Finds the id in a block's attribute list, which may have the form `[id,text]`, `#id` or `id=…`. */
export function anchorOf(list: string, start: number): Anchor | null {
  if (list.startsWith("[")) {
    const [id, ...text] = list.slice(1, -1).split(",");
    const isText = id !== "" && !VALID_ID.test(id);
    return { id: id.trim(), start, block: start, title: text.join(",").trim(), isText };
  }
  if (!list.includes("#") && !list.includes("id")) return null;
  const attributes = parseAttributeList(list);
  const valueNamed = (wanted: string) => attributes.find(({ name }) => name === wanted)?.value;
  const id = valueNamed("id") ?? /#([^#.%]+)/.exec(valueNamed("") ?? "")?.[1];
  return id ? { id, start, block: start, title: valueNamed("reftext") ?? "" } : null;
}
