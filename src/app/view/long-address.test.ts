import { expect, test } from "vitest";
import { addressOf, searchOf } from "./long-address.ts";

const LONG = `?q=${encodeURIComponent("検".repeat(2700))}`;

test.each([
  ["https://docs.example/a/", LONG, ""],
  ["https://docs.example/a/", "?q=short", "?q=short"],
  ["http://127.0.0.1:4280/", LONG, LONG],
])("%s gets no address that a host would refuse, and the view survives", (page, search, sent) => {
  const url = new URL(addressOf(new URL(page), search), page);
  expect([url.search, searchOf(url)]).toEqual([sent, search]);
});
