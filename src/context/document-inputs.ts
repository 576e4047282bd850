// Works out a document's inputs: what the scanner must be told so that it reads the document as its pages do.

import type { DocumentInputs, IncludedText, Variation } from "../asciidoc/document.ts";
import { HEADER_OFFSET, INCLUDED_TEXT, XREF_TEXT } from "../asciidoc/document.ts";
import { METADATA_ATTRIBUTES } from "../asciidoc/metadata/metadata.ts";
import { LAST_LINE, withoutLines } from "../asciidoc/select-lines.ts";
import type { FileEvaluation } from "./file-evaluation.ts";
import type { Inclusion } from "./page.ts";

/** The values of one document's attributes may add up to this many characters. */
const MAX_VALUE_CHARACTERS = 2_000_000;

/**
 * The first inclusion must cover the whole document, and gives the main inputs. An inclusion whose values differ from
 * those is a variant. `variants` maps each inclusion to its variant's number, where 0 stands for the main inputs.
 */
export function inputsOf(inclusions: readonly Inclusion[]): {
  inputs: DocumentInputs;
  variants: Map<Inclusion, number>;
} {
  const [first] = inclusions;
  const { evaluation } = first;
  const included: IncludedText[] = [];
  const numbers = new Map<string, number>();
  const valuesAt = (inclusion: Inclusion): Variation[] => {
    const values: Variation[] = [];
    const isFirst = inclusion === first;
    for (const { name, offset, attribute, setting, isSkipped } of inclusion.evaluation.uses) {
      if (setting !== "entry" && (isFirst || !isSkipped))
        values.push([setting === "header" ? HEADER_OFFSET : offset, name, attribute?.value ?? null]);
    }
    for (const [at, { offset, needsText, isSkipped }] of inclusion.evaluation.targets.entries()) {
      if (needsText && (isFirst || !isSkipped))
        values.push([offset, XREF_TEXT, inclusion.resolutions[at].destination?.title || null]);
    }
    for (const { event, evaluation: inner, isSkipped } of inclusion.evaluation.includes) {
      if (!inner || inner.file.isDocument || (isSkipped && !isFirst)) continue;
      const pieces = piecesOf(inner);
      const key = JSON.stringify([event.offset, pieces]);
      if (!numbers.has(key)) numbers.set(key, included.push({ offset: isFirst ? event.offset : null, pieces }) - 1);
      values.push([event.offset, INCLUDED_TEXT, numbers.get(key) ?? null]);
      for (const [name, value] of valuesIn(inner)) values.push([event.offset, name, value]);
    }
    return values.sort((a, b) => a[0] - b[0]);
  };

  const values = valuesAt(first);
  const attributes = changesOf(values.filter(([, name]) => name !== XREF_TEXT && name !== INCLUDED_TEXT));
  const xrefTexts = values.flatMap(([offset, name, text]) =>
    name === XREF_TEXT && typeof text === "string" ? [[offset, text] as const] : [],
  );
  const otherVariants: Variation[][] = [];
  const variants = new Map<Inclusion, number>();
  if (inclusions.length > 1) {
    const known = new Map(values.map(([offset, name, value]) => [`${offset} ${name}`, value]));
    const variantsByEvaluation = new Map([[evaluation, 0]]);
    const numbersByKey = new Map([["[]", 0]]);
    for (const inclusion of inclusions.slice(1)) {
      const other = inclusion.evaluation;
      if (!inclusion.isShown || other.setting !== "text") continue;
      // The text of an xref depends on the page too.
      let number = other.targets.some(({ needsText }) => needsText) ? undefined : variantsByEvaluation.get(other);
      if (number === undefined) {
        const variations = valuesAt(inclusion).filter(
          ([offset, name, value]) => (known.get(`${offset} ${name}`) ?? null) !== value,
        );
        const key = JSON.stringify(variations);
        number = numbersByKey.get(key) ?? otherVariants.push(variations);
        numbersByKey.set(key, number);
        variantsByEvaluation.set(other, number);
      }
      variants.set(inclusion, number);
    }
  }
  const header = [...evaluation.header].flatMap(([name, { value, from }]) =>
    from && METADATA_ATTRIBUTES.has(name) ? [[name, value, from.offset, from.end] as const] : [],
  );
  const inputs = {
    ...(attributes.length > 0 && { attributes }),
    ...(evaluation.skipped.length > 0 && {
      skipped: evaluation.skipped.map(({ start, end }) => [start, end] as const),
    }),
    ...(xrefTexts.length > 0 && { xrefTexts }),
    ...(included.length > 0 && { included }),
    ...(otherVariants.length > 0 && { otherVariants }),
    ...(header.length > 0 && { header }),
  };
  return { inputs, variants };
}

/** Keeps only the uses at which a name's value changes, and drops the names that never have a value. */
function changesOf(uses: readonly Variation[]): NonNullable<DocumentInputs["attributes"]> {
  const named = new Set(uses.flatMap(([, name, value]) => (value === null ? [] : name)));
  const values = new Map<string, Variation[2]>();
  let characters = 0;
  return uses.flatMap(([offset, name, value]) => {
    if (!named.has(name) || values.get(name) === value || typeof value === "number") return [];
    values.set(name, value);
    characters += value?.length ?? 0;
    return characters > MAX_VALUE_CHARACTERS ? [] : [[offset, name, value] as const];
  });
}

/**
 * Returns the line ranges that a file shows, with those of its includes in place. Included documents are left out,
 * since they are indexed by themselves.
 */
function piecesOf(evaluation: FileEvaluation): IncludedText["pieces"] {
  const { path, hash } = evaluation.file;
  const pieces: IncludedText["pieces"][number][] = [];
  let rest = evaluation.shownLines;
  for (const { line, evaluation: inner, isSkipped } of evaluation.includes) {
    if (isSkipped) continue;
    pieces.push(
      { path, hash, lines: withoutLines(rest, [[line, LAST_LINE]]) },
      ...(inner && !inner.file.isDocument ? piecesOf(inner) : []),
    );
    rest = withoutLines(rest, [[1, line]]);
  }
  return [...pieces, { path, hash, lines: rest }].filter(({ lines }) => lines.length > 0);
}

/** Returns the first value of each name that an included text uses. */
function valuesIn(evaluation: FileEvaluation, values = new Map<string, string | null>()): Map<string, string | null> {
  for (const { name, attribute, setting, isSkipped } of evaluation.uses)
    if (setting !== "entry" && !isSkipped && !values.has(name)) values.set(name, attribute?.value ?? null);
  for (const { evaluation: inner, isSkipped } of evaluation.includes)
    if (inner && !inner.file.isDocument && !isSkipped) valuesIn(inner, values);
  return values;
}
