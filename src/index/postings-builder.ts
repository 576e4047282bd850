// Inverts documents with a counting sort, and encodes each term as varints in two streams:
//
//   entries    for each document and field: key delta, frequency, bytes of positions. key = document * 16 + field
//   positions  for each occurrence: position delta * 2, plus 1 if its details follow: symbol * 1024 + packed slots

import type { Analyzer, AnalyzerInput, WordSink } from "../analysis/analyzer.ts";
import { SYMBOL_BITS, symbolAt } from "../analysis/symbols.ts";
import { IntList } from "../util/int-list.ts";
import { MAX_VARINT_BYTES, VarintWriter } from "./buffers.ts";
import { buildDictionary } from "./dictionary-builder.ts";
import { FIELD_BITS, FIELD_MASK, LEVEL_BITS, regionsByField } from "./regions.ts";
import { type Postings, SEGMENT_MAX_DOCUMENTS } from "./segment.ts";
import { Vocabulary } from "./vocabulary.ts";

const UNUSED_POSITION = -1;
const SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;

/** The packed slots of a term take this many low bits of an occurrence's details. */
export const SLOT_BITS = 10;

/** All occurrences of a segment, grouped by term in dictionary order. */
interface Inverted {
  /** The offset in `occurrences` at which each term's pairs end. */
  readonly ends: Int32Array;
  /**
   * Each occurrence is a pair: key * 65536 + details, and its position. The two are adjacent so that writing them
   * touches memory once.
   */
  readonly occurrences: Int32Array;
}

/**
 * Builds postings. Reuse one builder for many segments: fresh memory costs far more than overwriting old buffers, and
 * V8 drops its optimised code for a class that has no live instance.
 */
export class PostingsBuilder implements WordSink {
  private readonly vocabulary = new Vocabulary();
  /** Holds, for each position of each document, the word's number with its symbol's number in the low bits. */
  private readonly words = new IntList();
  private readonly fieldLengths = new IntList();
  private readonly regions = new IntList();
  private readonly regionStarts = new IntList();
  private readonly fieldSections = new IntList();
  private readonly fieldSectionStarts = new IntList();
  private readonly sectionsAndLevels = new IntList();
  private readonly occurrences = new IntList();
  private readonly entries = new VarintWriter(0);
  private readonly positions = new VarintWriter(0);
  /** The number of terms so far in the field that is being read. */
  private termCount = 0;

  build(analyzer: Analyzer, inputs: Iterable<AnalyzerInput>): Postings {
    this.vocabulary.reset(analyzer);
    for (const list of [this.words, this.fieldLengths, this.regions, this.fieldSections, this.sectionsAndLevels])
      list.length = 0;
    for (const starts of [this.regionStarts, this.fieldSectionStarts]) {
      starts.length = 0;
      starts.push(0);
    }
    for (const input of inputs) this.add(analyzer, input);
    if (this.fieldSectionStarts.length - 1 > SEGMENT_MAX_DOCUMENTS)
      throw new RangeError("Too many documents for one segment.");
    return this.finish(analyzer);
  }

  private add(analyzer: Analyzer, input: AnalyzerInput): void {
    const { words } = this;
    const documentStart = words.length;
    regionsByField(analyzer, input).forEach((regions, field) => {
      this.termCount = 0;
      let lastSection = -1;
      for (const { text, start, end, section, level = 0 } of regions) {
        const before = words.length;
        analyzer.split(text, start, end, this);
        if (words.length === before) continue;
        const region = ((words.length - documentStart) << FIELD_BITS) | field;
        this.regions.push(region);
        if (section === lastSection) this.fieldSections.length--;
        else this.sectionsAndLevels.push((section << LEVEL_BITS) | level);
        this.fieldSections.push(region);
        lastSection = section;
        words.push(UNUSED_POSITION);
      }
      this.fieldLengths.push(this.termCount);
    });
    this.regionStarts.push(this.regions.length);
    this.fieldSectionStarts.push(this.fieldSections.length);
  }

  word(text: string, start: number, end: number): void {
    const word = this.vocabulary.numberOf(text, start, end);
    this.words.push((word << SYMBOL_BITS) | symbolAt(text, start, end));
    this.termCount += this.vocabulary.termCountOf(word);
  }

  private finish(analyzer: Analyzer): Postings {
    const { order, terms, termStarts } = buildDictionary(this.vocabulary.terms);
    return {
      terms,
      termStarts,
      ...encode(this.invert(order), this.entries, this.positions),
      fieldCount: analyzer.fields.length,
      fieldLengths: this.fieldLengths.toUint32Array(),
      regionStarts: this.regionStarts.toUint32Array(),
      regions: this.regions.toUint32Array(),
      fieldSectionStarts: this.fieldSectionStarts.toUint32Array(),
      fieldSections: this.fieldSections.toUint32Array(),
      sectionsAndLevels: this.sectionsAndLevels.toUint32Array(),
    };
  }

  private countTerms(): Int32Array {
    const { words: table, wordStarts, wordTerms, terms } = this.vocabulary;
    const { values: words, length } = this.words;
    const wordCounts = new Int32Array(table.size + 1);
    for (let at = 0; at < length; at++) wordCounts[(words[at] >> SYMBOL_BITS) + 1]++;
    const counts = new Int32Array(terms.size);
    for (let word = 0; word < table.size; word++) {
      for (let each = wordStarts.values[word]; each < wordStarts.values[word + 1]; each += 2) {
        counts[wordTerms.values[each]] += wordCounts[word + 1];
      }
    }
    return counts;
  }

  private invert(order: Int32Array): Inverted {
    const counts = this.countTerms();
    const next = new Int32Array(order.length);
    const ends = new Int32Array(order.length);
    let total = 0;
    for (let rank = 0; rank < order.length; rank++) {
      next[order[rank]] = total;
      total += counts[order[rank]] * 2;
      ends[rank] = total;
    }
    const occurrences = this.occurrences.overwrite(total);
    for (let document = 0, at = 0; document < this.regionStarts.length - 1; document++) {
      at = this.placeDocument(document, at, next, occurrences);
    }
    return { ends, occurrences };
  }

  /**
   * Writes a document's occurrences to the places that `next` gives for their terms. Returns where the next document's
   * words start.
   */
  private placeDocument(document: number, first: number, next: Int32Array, occurrences: Int32Array): number {
    const wordStarts = this.vocabulary.wordStarts.values;
    const wordTerms = this.vocabulary.wordTerms.values;
    const words = this.words.values;
    const regionStarts = this.regionStarts.values;
    let at = first;
    for (let region = regionStarts[document]; region < regionStarts[document + 1]; region++, at++) {
      const key = ((document << FIELD_BITS) | (this.regions.values[region] & FIELD_MASK)) << 16;
      for (let withSymbol = words[at]; withSymbol !== UNUSED_POSITION; withSymbol = words[++at]) {
        const word = withSymbol >> SYMBOL_BITS;
        const keyAndSymbol = key | ((withSymbol & SYMBOL_MASK) << SLOT_BITS);
        for (let each = wordStarts[word], end = wordStarts[word + 1]; each < end; each += 2) {
          const place = next[wordTerms[each]];
          next[wordTerms[each]] = place + 2;
          occurrences[place] = keyAndSymbol | wordTerms[each + 1];
          occurrences[place + 1] = at - first;
        }
      }
    }
    return at;
  }
}

function encode({ ends, occurrences }: Inverted, entries: VarintWriter, positions: VarintWriter) {
  const entryStarts = new Uint32Array(ends.length + 1);
  const positionStarts = new Uint32Array(ends.length + 1);
  // The buffers are sized for the worst case, since memory pages that stay untouched cost nothing.
  entries.reset((occurrences.length / 2) * MAX_VARINT_BYTES);
  positions.reset((occurrences.length / 2) * (MAX_VARINT_BYTES + 3));
  for (let term = 0; term < ends.length; term++) {
    encodeTerm(occurrences, term > 0 ? ends[term - 1] : 0, ends[term], entries, positions);
    entryStarts[term + 1] = entries.length;
    positionStarts[term + 1] = positions.length;
  }
  return { entryStarts, positionStarts, entries: entries.finish(), positions: positions.finish() };
}

function encodeTerm(
  occurrences: Int32Array,
  start: number,
  end: number,
  entries: VarintWriter,
  positions: VarintWriter,
) {
  let previousKey = 0;
  for (let at = start; at < end; ) {
    const key = occurrences[at] >>> 16;
    const first = at;
    const firstByte = positions.length;
    for (let previous = 0; at < end && occurrences[at] >>> 16 === key; at += 2) {
      const details = occurrences[at] & 0xffff;
      positions.write(((occurrences[at + 1] - previous) << 1) | (details === 0 ? 0 : 1));
      if (details !== 0) positions.write(details);
      previous = occurrences[at + 1];
    }
    entries.write(key - previousKey);
    entries.write((at - first) >> 1);
    entries.write(positions.length - firstByte);
    previousKey = key;
  }
}
