// Each fixture is a dump of the database as one version of the format wrote it. They are never changed: a new
// version of the format adds one with the same files.

import fs from "node:fs";
import { openDB } from "idb";
import { expect, test } from "vitest";
import { FORMAT_VERSION } from "./storage/records.ts";
import { openTab } from "./testing/tab.ts";

const POND = {
  "antora.yml": "name: pond\nasciidoc:\n  attributes:\n    bird: heron\n",
  "birds.adoc": "= Birds\n\nA {bird} waits.\n",
  "2024/frogs.adoc": "= Frogs\n\nCounted with Spring Batch.\n",
  "café.adoc": Buffer.from("= Café\r\n", "latin1"),
  "reed.svg": "<svg/>",
};

function revive(_, value) {
  if (!value?.$type) return value;
  const { buffer } = Uint8Array.from(Buffer.from(value.base64, "base64"));
  if (value.$type === "ArrayBuffer") return buffer;
  return value.$type === "Blob" ? new Blob([buffer]) : new globalThis[value.$type](buffer);
}

async function install(version) {
  const file = new URL(`../../e2e/fixtures/stored-v${version}.json`, import.meta.url);
  const dump = JSON.parse(fs.readFileSync(file, "utf8"), revive);
  const database = await openDB(dump.name, dump.version, {
    upgrade(database) {
      for (const { name, keyPath, records } of dump.stores) {
        const store = database.createObjectStore(name, { keyPath });
        for (const { key, value } of records) store.put(value, keyPath ? undefined : key);
      }
    },
  });
  database.close();
}

const versions = Array.from({ length: FORMAT_VERSION }, (_, at) => at + 1);

test.each(versions)("a library stored in format %i opens whole", async (version) => {
  await install(version);
  const tab = await openTab();
  expect(tab.state).toMatchObject({ storage: "stored", savedSearches: [{ name: "Waders", query: "heron" }] });
  expect((await tab.hits()).map(({ title }) => title)).toEqual(["Birds", "Café", "Frogs", "Loose"]);
  if (version > 1)
    expect(tab.state.savedSearches[0]).toMatchObject({ text: { matchCase: true }, choices: { folder: ["pond"] } });
  expect(await tab.paths("heron OR draft")).toEqual(["pond/birds.adoc"]);
  expect(await tab.paths('project:"spring batch"')).toEqual(["pond/2024/frogs.adoc"]);
  expect(await (await tab.service.libraries.shown.documents.readFile("pond/reed.svg")).text()).toBe("<svg/>");
  expect(tab.state.folders.map(({ lacksBuildFiles }) => lacksBuildFiles)).toEqual([false, version === 1]);
  expect(await tab.drop("pond", POND)).toMatchObject({ added: [], changed: [], removed: [], unchanged: 3 });
  expect(tab.state.folders.map(({ lacksBuildFiles }) => lacksBuildFiles)).toEqual([false, false]);
});
