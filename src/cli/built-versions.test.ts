import { expect, test } from "vitest";
import { versionsOf } from "./built-versions.ts";

test.each([
  [{ "pond/2.0-beta/a": "2.0-beta", "pond/2.0/a": "2.0", "pond/10.0/a": "10.0" }, "10.0 2.0 2.0-beta", "a a a"],
  [{ "pond/latest/a": "2.0", "pond/3.0-beta/a": "3.0-beta" }, "2.0 3.0-beta", "a a"],
  [{ "pond/in/a": "2.0", "pond/out/a": "2.0", "pond/1.0/out/a": "1.0" }, "2.0 1.0", "in/a out/a out/a"],
  [{ "pond/out/a": "2.0", "pond/1.0/out/a": "1.0" }, "2.0 1.0", "out/a out/a"],
  [{ "pond/out/a": "", "pond/next/out/a": "next" }, " next", "out/a out/a"],
])("the pages %j have the versions %j and the keys %j", (pages, order, keys) => {
  const { components, places } = versionsOf(
    Object.entries(pages).map(([name, version]) => ({ name, page: { component: { name: "pond", version } } })),
  );
  expect(components[0].versions.map(({ name }) => name).join(" ")).toBe(order);
  expect(
    Object.keys(pages)
      .map((name) => places.get(name).key)
      .join(" "),
  ).toBe(keys);
});
