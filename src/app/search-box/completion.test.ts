import { expect, test } from "vitest";
import { fieldCompletions, typedValue, valueCompletions } from "./completion.ts";

/** `|` stands for the caret. */
const split = (marked) => [marked.replace("|", ""), marked.indexOf("|")];
const marked = ({ query, caret }) => `${query.slice(0, caret)}|${query.slice(caret)}`;

test.each([
  ["a (-Ti|)", ["a (-title:|)"]],
  ["co|", ["code:|", "comment:|"]],
  ["t|", []],
  ["anti-ti|", []],
  ["ti|ger", []],
  ['"a ti|', []],
])("the field names for %s are %j", (typed, expected) => {
  expect(fieldCompletions(...split(typed)).map(marked)).toEqual(expected);
});

test.each([
  ["author:|", "", 'author:"Ada Lee"|'],
  ["(a Author:a|d) b", "a", '(a Author:"Ada Lee"|) b'],
  ['author:"ada l|', "ada l", 'author:"Ada Lee"|'],
  ['author:"a|b c" d', "a", 'author:"Ada Lee"| d'],
])("a value replaces what is typed of it in %s", (typed, prefix, expected) => {
  const [query, caret] = split(typed);
  const value = typedValue(query, caret);
  expect(value).toMatchObject({ field: "author", prefix });
  expect(valueCompletions(query, value, ["Ada Lee"]).map(marked)).toEqual([expected]);
});

test.each(["xmlns:a|", "subtitle:a|", 'title:"a" b|', '"see title:a|'])("%s has no value to complete", (typed) => {
  expect(typedValue(...split(typed))).toBeNull();
});
