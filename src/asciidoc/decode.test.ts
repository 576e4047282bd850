import { expect, test } from "vitest";
import { decode } from "./decode.ts";
import { isDocumentName, isEnteredFolder, isPgp } from "./files.ts";

const text = "= 鳥の記録\n\nÜber Milane 🎉\n";
const utf16 = (source) => Buffer.from(source, "utf16le");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE", utf16(text)],
  ["UTF-16BE", utf16(text).swap16()],
  ["UTF-16LE with a mark", utf16(`\uFEFF${text}`)],
  ["UTF-16BE with a mark", utf16(`\uFEFF${text}`).swap16()],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
])("%s gives the same text", async (_, bytes) => {
  expect(await decode(bytes)).toEqual({ text, notice: null });
});

test("other bytes are Windows-1252, with a notice", async () => {
  expect(await decode(Uint8Array.of(0x93, 0xe9, 0x80, 0x94))).toEqual({
    text: "“é€”",
    notice: expect.stringContaining("1252"),
  });
});

test("a damaged file with a mark keeps its encoding, with a notice", async () => {
  const bytes = Buffer.concat([Buffer.from("\uFEFFé"), Buffer.of(0xff)]);
  expect(await decode(bytes)).toEqual({ text: "é�", notice: expect.stringContaining("not valid UTF-8") });
});

test("one stray byte does not turn UTF-8 into Windows-1252", async () => {
  const bytes = Buffer.concat([Buffer.from("été "), Buffer.of(0xe9)]);
  expect(await decode(bytes)).toEqual({ text: "été �", notice: expect.stringContaining("not valid UTF-8") });
});

test("a stray zero byte does not make a file UTF-16", async () => {
  expect((await decode(Buffer.from("plain\0 text"))).text).toBe("plain\0 text");
});

test("documents are told by their ending, and PGP files by their armour", async () => {
  const names = ["a.adoc", "b/C.AsciiDoc", "d.asc", "e.ad", "f.md", "adoc", "b/._g.adoc"];
  expect(names.filter(isDocumentName)).toEqual(names.slice(0, 4));
  expect(["docs", ".git", "a/node_modules"].filter(isEnteredFolder)).toEqual(["docs"]);
  expect(isPgp("a.asc", Buffer.from("\n-----BEGIN PGP MESSAGE-----\n"))).toBe(true);
  expect(isPgp("a.asc", Buffer.from("= Signing\n\n----\n-----BEGIN PGP MESSAGE-----\n----"))).toBe(false);
});

test.each([
  [
    "Windows-1251",
    "d0e5eaeee2e0ff20f7e0e9eae020ebe5f2e8f220ede020fee320eef1e5edfcfe2e",
    "Рековая чайка летит на юг осенью.",
  ],
  ["Shift_JIS", "92b982cd8f4882c993ec82d694f282d182dc82b78142", "鳥は秋に南へ飛びます。"],
])("%s is detected, and the notice names it", async (name, hex, read) => {
  expect(await decode(Buffer.from(hex, "hex"))).toEqual({ text: read, notice: expect.stringContaining(name) });
});

test("Western letters side by side are no other script", async () => {
  const western = "Größe, Füße, coração, créée, ação";
  expect((await decode(Buffer.from(western, "latin1"))).text).toBe(western);
});
