import fs from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { isDocumentName, isEnteredFolder, isImageName, isPgp } from "../asciidoc/files.ts";
import { readCollection, zipCollection } from "./collection.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

async function read(folder) {
  const warnings = [];
  const collection = await readCollection(folder, (message) => warnings.push(message));
  const names = [...collection.files.keys()].map((name) => name.slice(name.indexOf("/") + 1)).sort();
  return { ...collection, names, warnings };
}

test("it takes the same files for documents and images as the page does", async () => {
  const names = ["a.adoc", "B.ADOC", "c.asciidoc", "d.ad", "e.asc", "f.txt", "._g.adoc", ".h.adoc", "i.adoc.bak"];
  const images = ["a.png", "b.JPG", "c.jpeg", "d.gif", "e.svg", "f.webp", "g.avif", "h.bmp", "i.ico", "j.tiff"];
  const folders = ["sub", ".git", "node_modules", "__MACOSX"];
  const signed = ["-----BEGIN PGP SIGNATURE-----", "pub rsa\n-----BEGIN PGP X", "= Signing\n\n-----BEGIN PGP X"];
  const files = [
    ...[...names, ...images].map((name) => [name, images.map((image) => `image::${image}[]\n`).join("\n")]),
    ...folders.map((folder) => [`${folder}/a.adoc`, ""]),
    ...signed.map((text, index) => [`key${index}.asc`, text]),
  ];
  const expected = files
    .filter(([name, text]) => (isDocumentName(name) && !isPgp(name, Buffer.from(text))) || isImageName(name))
    .map(([name]) => name)
    .filter((name) => name.split("/").slice(0, -1).every(isEnteredFolder));
  expect((await read(temporaryFolder(Object.fromEntries(files)))).names).toEqual(expected.sort());
});

test("only the images that a document names go with it", async () => {
  const text = ":v: 2\nimage::img/my plan.png[] image:a%20b.svg[] image::{dir}/shot-{v}.JPG[] image::café.gif[]";
  const images = ["img/my plan.png", "a b.svg", "x/shot-2.jpg", "cafe\u0301.gif", "wide.png"];
  const folder = temporaryFolder({
    "a.adoc": text,
    "b.adoc": Buffer.from("\ufeffimage::wide.png[]", "utf16le"),
    "antora.yml": "name: docs",
    ...Object.fromEntries([...images, "private.png", "lan.png", ".env", "notes.txt"].map((name) => [name, "x"])),
  });
  expect(await read(folder)).toMatchObject({
    documents: 2,
    images: 5,
    names: ["a.adoc", "b.adoc", "antora.yml", ...images].sort(),
  });
});

test("a private key stays behind even under a line of prose", async () => {
  const folder = temporaryFolder({ "a.adoc": "a", "key.asc": "Mine\n-----BEGIN PGP PRIVATE KEY BLOCK-----" });
  expect((await read(folder)).names).toEqual(["a.adoc"]);
});

test("a link is followed only to a document that would be taken anyway", async () => {
  const root = temporaryFolder({ "docs/a.adoc": "a", "docs/.old/b.adoc": "b", "docs/c.txt": "c", "far/d.adoc": "d" });
  const links = {
    "same.adoc": "a.adoc",
    "hidden.adoc": ".old/b.adoc",
    "text.adoc": "c.txt",
    "outside.adoc": "../far/d.adoc",
    "broken.adoc": "gone.adoc",
    elsewhere: "../far",
    loop: ".",
    node_modules: "../far",
    "notes.txt": "c.txt",
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(root, "docs", name));
  const { names, warnings } = await read(path.join(root, "docs"));
  expect(names).toEqual(["a.adoc", "same.adoc"]);
  const skipped = ["broken.adoc", "elsewhere", "hidden.adoc", "loop", "outside.adoc", "text.adoc"];
  expect(warnings).toEqual(skipped.map((name) => expect.stringContaining(`Skipped ${name}:`)));
});

test("a file past the limit is named and the rest is taken", async () => {
  const folder = temporaryFolder({ "a.adoc": "a", "huge.adoc": "" });
  fs.truncateSync(path.join(folder, "huge.adoc"), 32 * 2 ** 20 + 1);
  expect(await read(folder)).toMatchObject({
    names: ["a.adoc"],
    warnings: [expect.stringMatching(/huge\.adoc.*32 MB/)],
  });
});

test("what is not a folder of documents is refused by name", async () => {
  const root = temporaryFolder({ "empty/a.txt": "a" });
  await expect(read(path.join(root, "gone"))).rejects.toThrow(/no folder .*gone/);
  await expect(read(path.join(root, "empty/a.txt"))).rejects.toThrow(/a\.txt is a file/);
  await expect(read(path.join(root, "empty"))).rejects.toThrow(/empty holds no AsciiDoc/);
});

test("the zip holds the bytes as they are, under the folder's name", async () => {
  const bytes = Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 0x0d, 0x0a);
  const root = temporaryFolder({ "my docs/süd/a.adoc": bytes });
  const zip = zipCollection(await read(`${root}/my docs/.`), { compress: true });
  expect(unzipSync(zip)).toEqual({ "my docs/süd/a.adoc": bytes });
});

test("it enters folders and reads files that the system only lists as links, as Windows does for OneDrive", async () => {
  const folder = temporaryFolder({ "a.adoc": "a", "cloud/b.adoc": "b" });
  const list = fs.readdirSync;
  const asLink = ({ name }) => ({ name, isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false });
  const spy = vi.spyOn(fs, "readdirSync").mockImplementation((...args) => list(...args).map(asLink));
  const found = await read(folder);
  spy.mockRestore();
  expect(found).toMatchObject({ names: ["a.adoc", "cloud/b.adoc"], warnings: [] });
});
