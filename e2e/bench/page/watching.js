// What saved searches add to the cost of adding documents, through the page's own client and with storage.
import { Client } from "../../../src/client/client.ts";
import { pick, seededRandom } from "../statistics.mjs";
import { request } from "./contenders.js";
import { sampleWords, timed } from "./timing.js";

const ADDED = 100;
const ROUNDS = 7;

function savedSearches(documents, count) {
  const random = seededRandom(3);
  const words = sampleWords(documents, 2000);
  const word = () => pick(words, random);
  const kinds = [
    () => word(),
    () => `${word()} ${word()}`,
    () => `"${word()} ${word()}"`,
    () => `${word()}* -${word()}`,
    () => `title:${word()} OR near(${word()}, ${word()})~3`,
  ];
  return Array.from({ length: count }, (_, index) => ({
    name: `search ${index}`,
    query: kinds[index % kinds.length](),
    analyzer: "asciidoc",
  }));
}

/** The milliseconds from adding 100 documents to the report, for each round but the first. */
export async function timeAdding(documents, searchCount) {
  const client = new Client();
  await client.open(null);
  await client.changeSettings({}, { savedSearches: savedSearches(documents, searchCount) });
  const random = seededRandom(5);
  const times = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const files = Array.from(
      { length: ADDED },
      (_, index) => new File([pick(documents, random).text], `${round}-${index}.adoc`),
    );
    const { milliseconds } = await timed(() => client.addFiles(files));
    const { added, watched } = client.state.report;
    if (added.length !== ADDED || watched.length > 0 !== searchCount > 0)
      throw new Error("The documents were not watched.");
    if (round > 0) times.push(milliseconds);
    await client.ask("search", [request("")]);
    // Leaves time for small segments to merge, which would otherwise run into the next round.
    await new Promise((resolve) => setTimeout(resolve, 1500));
  }
  return times;
}
