import { expect, test } from "vitest";
import { countWork } from "../asciidoc/testing/count-work.ts";
import { sum } from "../util/lists.ts";
import { Context } from "./context.ts";
import { contextOf } from "./testing/context-of.ts";
import { COSTLY_LIBRARIES } from "./testing/costly-libraries.ts";

/** The string work and map look-ups of a context, and the size of all that it answers. */
function costOf(texts) {
  const files = [...contextOf(texts).files.values()];
  const { get } = Map.prototype;
  let lookUps = 0;
  let answers = 0;
  Map.prototype.get = function (key) {
    lookUps++;
    return get.call(this, key);
  };
  try {
    const work = countWork(() => {
      const context = new Context(files, {});
      for (const { path } of files)
        answers += JSON.stringify([context.inputs(path), context.links(path), context.resolved(path)]).length;
    });
    return work + lookUps + answers;
  } finally {
    Map.prototype.get = get;
  }
}

// Files that include each other go on until they meet a limit.
test.each(Object.keys(COSTLY_LIBRARIES).filter((name) => !/twice|circles/.test(name)))(
  "%s cost in proportion",
  (name) => {
    const [small, large] = [100, 400].map((count) => costOf(COSTLY_LIBRARIES[name](count)));
    expect(large).toBeLessThan(small * 5);
  },
);

test.each(Object.keys(COSTLY_LIBRARIES).filter((name) => /take a tag|one long list/.test(name)))(
  "2,000 %s meet no limit",
  (name) => {
    const context = contextOf(COSTLY_LIBRARIES[name](2000));
    expect(context.notices()).toEqual([]);
    expect(context.pages.first("d/p1999.adoc").children.size).toBe(1);
  },
);

test.each([
  ["files that each include the next twice", 60, "too many times"],
  ["text files that each include the next twice", 3, "too many times"],
  ["files that include each other in circles", 200, "cycle"],
  ["a file whose attributes double each other", 5000, "too much text"],
])("%s get a notice, and the rest is read", (name, count, cause) => {
  const context = contextOf({
    ...COSTLY_LIBRARIES[name](count),
    "d/z.adoc": "= Z\n:x: 1\n\n{x}\n\ninclude::z.txt[]",
    "d/z.txt": "Z",
  });
  expect(context.notices()).toContainEqual({ path: expect.any(String), message: expect.stringContaining(cause) });
  expect(sum(context.pages.all.map(({ inclusions }) => inclusions.length))).toBeLessThan(50_000);
  expect(context.inputs("d/z.adoc")).toMatchObject({ attributes: [[expect.any(Number), "x", "1"]], included: [{}] });
});

test.each([
  ["d/antora.yml", (name, value) => `    ${name}: '${value}'`, "name: d\nasciidoc:\n  attributes:\n"],
  ["d/.asciidoctorconfig", (name, value) => `:${name}: ${value}`, ""],
  ["d/names.adoc", (name, value) => `:${name}: ${value}`, ""],
])("values in %s stop doubling early", (path, entry, start) => {
  const entries = Array.from({ length: 40 }, (_, n) => entry(`a${n + 1}`, `{a${n}}{a${n}}`));
  const uses = entries.map((_, n) => `{a${n}}`).join(" ");
  const context = contextOf({ [path]: start + [entry("a0", "x"), ...entries].join("\n"), "d/a.adoc": uses });
  const lengths = context.inputs("d/a.adoc").attributes.map(([, , value]) => value.length);
  expect(lengths[9]).toBe(512);
  expect(sum(lengths)).toBeLessThan(40 * 2000);
});
