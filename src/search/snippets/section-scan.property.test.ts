import fc from "fast-check";
import { expect, test } from "vitest";
import { indexedDocument, textDocument } from "../../asciidoc/text-document.ts";
import { sourceIn } from "../../context/testing/context-of.ts";
import { longDocument, plainWords } from "../testing/manuals.ts";
import { memoryLibrary, request } from "../testing/memory-library.ts";

const holds = (runs, ...property) =>
  fc.assert(fc.asyncProperty(...property), { seed: 20_240_611, numRuns: Number(process.env.PROPERTY_RUNS ?? runs) });

function blocksOf({ text, blocks, map }, section) {
  return blocks
    .filter((block) => block.section === section)
    .map(({ start, end, ...block }) => ({
      ...block,
      text: text.slice(start, end),
      source: [map.sourceStart(start), map.sourceEnd(end)],
    }));
}

test("a section that is scanned alone has the blocks that it has in the whole file", async () => {
  let scannedAlone = 0;
  await holds(300, longDocument, async (files) => {
    const source = sourceIn(files, "d/long.adoc");
    const { read, structure } = textDocument(source).scanned();
    const document = indexedDocument({ ...source, structure }, []);
    for (const section of new Set(read.blocks.map((block) => block.section))) {
      const part = await document.around(section);
      if (part.blocks.length < read.blocks.length) scannedAlone++;
      expect(blocksOf(part, section)).toEqual(blocksOf(read, section));
    }
  });
  expect(scannedAlone).toBeGreaterThan(300);
});

test("rows have the same snippets and marks as from a scan of the whole file", () =>
  holds(60, longDocument, plainWords, async (files, words) => {
    const inParts = await memoryLibrary(files);
    const whole = await memoryLibrary(files, { scansWholeFiles: true });
    const requests = [request(words.join(" "), { smart: true }), request(`${words[0][0]}* OR "${words.join(" ")}"`)];
    for (const asked of requests)
      expect(await inParts.searcher.rows(asked, 0, 100)).toEqual(await whole.searcher.rows(asked, 0, 100));
  }));
