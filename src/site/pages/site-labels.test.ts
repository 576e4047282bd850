import { expect, test } from "vitest";
import { ENGLISH_LABELS, forLanguage } from "./labels.ts";
import { labelsFor } from "./site-labels.ts";
import TRANSLATIONS from "./translations.json";

test.each(Object.keys(TRANSLATIONS))("the labels in %s take the same values as the English ones", (tag) => {
  const values = (labels) => Object.entries(labels).map(([name, text]) => [name, text.match(/\{\w+\}/g)?.sort()]);
  expect(values(TRANSLATIONS[tag])).toEqual(values(ENGLISH_LABELS));
});

test("a page gets its language's labels, under the site's own from the general to the specific", () => {
  const own = { "*": { more: "+" }, en: { close: "Done" }, pt: { search: "Procurar" }, ptBr: { search: "Buscar" } };
  const labels = labelsFor(["de-CH", "pt", "pt-BR", "sv", "zh-TW", "zh-CN", null], own);
  const of = (lang) => ["search", "close", "more"].map((name) => forLanguage(labels, lang)[name]).join(" ");
  expect(["de-ch", "pt-PT", "pt-BR", "sv", "zh-TW", "zh-CN", ""].map(of)).toEqual([
    "Suche Schließen +",
    "Procurar Fechar +",
    "Buscar Fechar +",
    "Search Done +",
    "搜尋 關閉 +",
    "搜索 关闭 +",
    "Search Done +",
  ]);
  expect(JSON.stringify(labels)).not.toContain(TRANSLATIONS.fr.placeholder);
});
