import { expect, test } from "vitest";
import { memoryLibrary } from "../testing/memory-library.ts";

const { paths } = await memoryLibrary({
  "ru.adoc": "Мы любовались старой лодкой и новыми парусами.",
  "de.adoc": "Die Segel und die Masten sind nicht neu.",
  "fr.adoc": "Les voiles sont pliées dans le bateau.",
  "es.adoc": "Las velas y las configuraciones que vienen con el barco.",
  "it.adoc": ":lang: it-CH\n\nBarche sull'acqua.",
  "en.adoc": "The masten is no word of ours.",
  "he.adoc": "סִירָה",
  "wrap.adoc": "Set `tide.\u200bhigh\u200bwater` in v7.2.1.",
  "code.adoc": "Use `HarbourPilotBoatFactory` of release 3.1.4.\n\nimage::a.png[Alt,title=Regatta]",
});

test.each([
  ["лодка парус", ["ru.adoc"]],
  ["mast AND *", ["de.adoc"]],
  ["voile plier", ["fr.adoc"]],
  ["configuración vela", ["es.adoc"]],
  ["barca acqua", ["it.adoc"]],
  ['"лодка"', []],
  ["סירה", ["he.adoc"]],
  ["PilotBoat", ["code.adoc"]],
  ["PilotFactory", []],
  ["3.1 regatta", ["code.adoc"]],
  ['"3.1"', []],
  ["3 regatta", ["code.adoc"]],
  ["4 regatta", []],
  ["v7 v7.2 7 tide", ["wrap.adoc"]],
  ["tide.highwater highwater water tide", ["wrap.adoc"]],
])("%s finds %j", async (query, found) => {
  expect(await paths(query)).toEqual(found);
});
