import { expect, test } from "vitest";
import { switchesIn } from "./conditional-text.ts";
import { renderText } from "./testing/render-text.ts";

const TEXT = `before
ifdef::PRO,Trial+x[]
ifeval::[1 > 0]
endif::[]
inside
endif::[]
ifdef::beta[oneline]
between
ifndef::lite[]
negated
endif::[]
ifdef::env-github[]
hosted
endif::[]`;

test("the attributes that ifdefs ask for are set, except those about the output", () => {
  expect([...switchesIn(TEXT)]).toEqual(["pro", "trial", "x", "beta"]);
});

test("the switch shows those ifdefs, and hides the ifndefs of the same names", async () => {
  const text = `${TEXT}\nifndef::beta[]\nstable\nendif::[]`;
  expect((await renderText(text)).text).toBe("before between negated stable");
  expect((await renderText(text, { showsConditionalText: true })).text).toBe("before inside oneline between negated");
});
