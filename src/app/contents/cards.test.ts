import { expect, test } from "vitest";
import { cardsOf } from "./cards.ts";

const entry = (title, ...children) => ({ title, value: title, path: `${title}.adoc`, children });
const titlesOf = ({ title, children }) => [title, ...children.map((child) => child.title)];

test("the cards of a lone manual keep the order of its nav", () => {
  const manual = entry(
    "Boat",
    entry("Start"),
    entry("Sail", entry("Tack")),
    entry("Rest"),
    entry("Moor", entry("Tie")),
    entry("Glossary"),
    entry("Index"),
  );
  expect(cardsOf(manual).map(titlesOf)).toEqual([
    ["Boat", "Start"],
    ["Sail", "Tack"],
    ["Rest"],
    ["Moor", "Tie"],
    ["", "Glossary", "Index"],
  ]);
});
