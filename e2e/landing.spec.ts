import fc from "fast-check";
import { expectAccessible } from "./support/accessibility.ts";
import { expect, test, writeFiles } from "./support/fixtures.ts";

const filler = (count, name = "Rain") =>
  Array.from({ length: count }, (_, index) => `${name} fell on terrace ${index}.\n\n`).join("");
const picture = (width, height) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="9" height="9"/></svg>`;

/** Each entry returns the text that puts a word into a section, and may add the files that this text includes. */
const PLACES = {
  prose: (word) => `Press the ${word} key.`,
  belowImages: (word) => `${"image::shot.svg[]\n\n".repeat(3)}Press the ${word} key.`,
  branch: (word) => `ifdef::${word.length}-edition[]\nPress the ${word} key.\nendif::[]`,
  nestedBranch: (word) => `ifdef::pro[]\nifeval::[1 > 2]\n* ${word}\nendif::[]\nendif::[]`,
  collapsed: (word) => `[%collapsible]\n====\n${word}\n====`,
  code(word, files) {
    files[`${word.length}/${word.slice(3)}.java`] = `// tag::a[]\n${"step();\n".repeat(60)}  ${word}();\n// end::a[]\n`;
    return `[source,java]\n----\ninclude::${word.length}/${word.slice(3)}.java[tag=a,indent=0]\n----`;
  },
  table(word, files) {
    files[`${word.slice(3)}.csv`] = `${"one,two\n".repeat(40)}three,"a ${word}"\n`;
    return `,===\ninclude::${word.slice(3)}.csv[]\n,===`;
  },
  includedDocument(word, files) {
    files[`_${word.slice(3)}.adoc`] = `${filler(30)}Press the ${word} key.\n`;
    return `include::_${word.slice(3)}.adoc[]`;
  },
};

function generateManual(seed) {
  const places = Object.keys(PLACES);
  const order = fc.shuffledSubarray([...places, ...places], { minLength: 2 * places.length });
  const [[picked, gaps]] = fc.sample(fc.tuple(order, fc.array(fc.nat(40), { minLength: 32, maxLength: 32 })), {
    seed,
    numRuns: 1,
  });
  const files = { "shot.svg": picture(900, 700), "a.adoc": "= First\n\n", "b.adoc": "= Second\n\n" };
  const words = picked.map((place, index) => {
    const word = `zyx${String.fromCharCode(97 + index).repeat(3)}um`;
    const text = PLACES[place](word, files);
    files[index % 2 ? "a.adoc" : "b.adoc"] +=
      `== Part ${index}\n\n${filler(gaps[index])}${text}\n\n${filler(gaps[index + 16])}`;
    return { word, place };
  });
  return { files, words };
}

const readerOf = (page) => {
  const pane = page.getByRole("region", { name: "Reader" });
  const text = pane.getByRole("article");
  return {
    pane,
    text,
    current: text.locator("mark[aria-current]"),
    counter: pane.getByRole("status", { name: "Match" }),
  };
};

async function openFirstRow(explorer, query) {
  await explorer.go({ q: "" });
  await explorer.searchBox.fill(query);
  await explorer.searchBox.press("Enter");
}

const imagesLoaded = (text) =>
  expect.poll(() => text.locator("img").evaluateAll((all) => all.every((img) => img.naturalWidth > 0))).toBe(true);

test("each row of a generated manual opens with its match on the screen", async ({ explorer, folder, page }) => {
  const { files, words } = generateManual(31);
  const reader = readerOf(page);
  await explorer.drop(folder("manual", files), 4);
  for (const { word, place } of words) {
    await openFirstRow(explorer, word);
    await expect(reader.current, place).toHaveText(word);
    await imagesLoaded(reader.text);
    await expect(reader.current, place).toBeInViewport();
  }
});

test("n goes on from the row's match, through included files, and a reload stays there", async ({
  explorer,
  folder,
  page,
}) => {
  const reader = readerOf(page);
  const files = {
    "a.adoc": `= Weirs\n\nA sluice.\n\n${filler(40)}== Sluice repair\n\n----\ninclude::a.sh[]\n----\n\ninclude::_b.adoc[]\n`,
    "a.sh": "open sluice\nclose sluice\n",
    "_b.adoc": "Oil the Sluice.\n",
  };
  await explorer.drop(folder("weirs", files), 2);
  await openFirstRow(explorer, "sluice repair");
  await expect(reader.counter).toHaveText("2 of 6");
  for (const count of [3, 4, 5]) {
    await page.keyboard.press("n");
    await expect(reader.counter).toHaveText(`${count} of 6`);
  }
  await page.reload();
  await expect(reader.counter).toHaveText("5 of 6");
  await reader.pane.getByRole("button", { name: "Next match" }).click();
  await expect(reader.current).toHaveText("Sluice");

  await explorer.go({ q: "sluice", doc: "weirs/a.adoc", anchor: "_sluice_repair" });
  await expect(reader.counter).toHaveText("5 matches");
  await reader.pane.getByRole("button", { name: "Next match" }).click();
  await expect(reader.counter).toHaveText("2 of 5");
});

test("saving the open file or its image shows the new one at the same place", async ({ explorer, folder, page }) => {
  const reader = readerOf(page);
  const text = `image::shot.svg[]\n\nA medlar.\n\n${filler(600)}`;
  const root = folder("notes", { "a.adoc": text, "shot.svg": picture(300, 200) });
  const save = async (files) => {
    writeFiles(root, files);
    await page.evaluate(() => dispatchEvent(new Event("focus")));
  };
  await explorer.drop(root, 1);
  await openFirstRow(explorer, "medlar");
  await imagesLoaded(reader.text);
  const place = reader.text.getByText("Rain fell on terrace 500.");
  await place.scrollIntoViewIfNeeded();
  const top = async () => Math.round((await place.boundingBox()).y / 4);
  const before = await top();

  await save({ "a.adoc": filler(50, "Snow") + text });
  await expect(reader.text).toContainText("Snow");
  await imagesLoaded(reader.text);
  await expect.poll(top).toBe(before);
  await expect(reader.current).toHaveText("medlar");

  await save({ "shot.svg": picture(500, 900) });
  await expect(reader.text.locator("img")).toHaveJSProperty("naturalWidth", 500);
  await expect.poll(top).toBe(before);
});

test("formulas are typeset by a library that loads only for them, and an image keeps its height", async ({
  explorer,
  folder,
  page,
}) => {
  const reader = readerOf(page);
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  const files = {
    "icon.adoc": "Press image:shot.svg[key,height=16].",
    "shot.svg": picture(900, 700),
    "sum.adoc": "latexmath:[\\frac{medlar}{2}] and latexmath:[\\frac{1]\n\n[asciimath]\n++++\nsum_(i=1)^n i\n++++",
  };
  await explorer.drop(folder("maths", files), 2);
  await explorer.go({ doc: "maths/icon.adoc" });
  await expect(reader.text.locator("img")).toHaveJSProperty("clientHeight", 16);
  expect(fetched.filter((url) => /temml.*js/.test(url))).toEqual([]);

  await explorer.go({ q: "medlar", doc: "maths/sum.adoc" });
  await expect(reader.text.locator("math")).toHaveCount(2);
  await expect(reader.current.locator("mfrac")).toBeVisible();
  await expect(reader.text.locator("code")).toHaveText("\\frac{1");
  await expectAccessible(page);
});
