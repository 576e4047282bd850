import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { buildSite, describePublication } from "./build-site.ts";
import { temporaryFolder } from "./testing/temporary-folder.ts";

const PAGE = new Map(
  Object.entries({
    "index.html": '<meta name="description" content="Drop" /><title>Explorer</title>',
    "service-worker.js": 'const RELEASE = {"files":["index.html","sample.zip"]};',
    "sample.zip": "",
  }).map(([name, text]) => [name, Buffer.from(text)]),
);

async function build(folder, options = {}) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const { files, publication } = await buildSite(folder, PAGE, {
    out: "site",
    settings: {},
    warn,
    onProgress() {},
    ...options,
  });
  const texts = Array.from(files, ([name, bytes]) =>
    (name.endsWith(".bin") ? gunzipSync(bytes) : Buffer.from(bytes)).toString(),
  );
  const others = publication.others.map((file) => file.path.replace(/^[^/]*\//, ""));
  return {
    files,
    publication,
    documents: publication.documents,
    others,
    warnings,
    all: texts.join("\n").toLowerCase(),
  };
}

function link(root, links) {
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(root, name));
}

test("a site holds the included lines and the values that are used, and nothing else of the other files", async () => {
  const pom = (attributes) =>
    `<project><properties><key>secret1</key></properties>\n<!-- tag::deps[] -->\n<name>shown1</name>\n<!-- end::deps[] -->\n<build><plugins><plugin><artifactId>asciidoctor-maven-plugin</artifactId><configuration><attributes>${attributes}</attributes></configuration></plugin></plugins></build></project>`;
  const includes = [
    "A.java[tag=a]",
    "pom.xml[tag=deps]",
    "build.gradle[]",
    ".env[]",
    ".asciidoctorconfig[lines=1]",
    "../outside.txt[]",
    "alias.txt[]",
    "env.txt[]",
  ];
  const root = temporaryFolder({
    "docs/a.adoc": `= A\n\n{used} {hidden} {given}\n\nifdef::switch[shown2]\n\n// {unused}\n\nimage::notes.txt[]\n\n----\n\${unused}\n${includes.map((each) => `include::${each}\n`).join("")}----\n`,
    "docs/A.java": "secret2\n// tag::a[]\nshown3\n// end::a[]\n// tag::secret3[]\nsecret4\n// end::secret3[]\n",
    "docs/pom.xml": pom("<used>shown4</used><unused>secret5</unused><switch>secret6</switch>"),
    "docs/build.gradle": "secret7",
    "docs/.asciidoctorconfig": ":other: secret8\n:hidden: shown5\n",
    "docs/.env": "secret9",
    "docs/.draft.adoc": "secret10",
    "docs/.git/b.adoc": "secret11",
    "docs/notes.txt": "secret12",
    "docs/key.asc": "Mine\n-----BEGIN PGP PRIVATE KEY BLOCK-----\nsecret13",
    "outside.txt": "secret14",
  });
  link(`${root}/docs`, { "alias.txt": "build.gradle", "env.txt": ".env" });
  const site = await build(`${root}/docs`, { settings: { attributes: { given: "shown6", spare: "secret15" } } });
  expect(site.all.match(/secret\d+/g)).toBeNull();
  for (const number of [1, 2, 3, 4, 5, 6]) expect(site.all).toContain(`shown${number}`);
  expect(site).toMatchObject({ documents: 1, others: ["A.java", "pom.xml"] });
  for (const name of [".draft.adoc", "env.txt", "alias.txt", "build.gradle"])
    expect(site.warnings.join()).toContain(name);
  expect(describePublication(site.publication, "site")).toContain(
    "2 included files, only the included lines: docs/A.java, docs/pom.xml",
  );
});

test("a makefile is published where a document shows it, and only there", async () => {
  const folder = temporaryFolder({
    "a.adoc": "----\ninclude::example/Makefile[]\n----\n",
    "example/Makefile": "all: shown1",
    Makefile: "FLAGS = -a token=secret1",
  });
  const site = await build(folder);
  expect(site).toMatchObject({ others: ["example/Makefile"], warnings: [] });
  expect(site.all.match(/(?:secret|shown)\d/g)).not.toContain("secret1");
});

test("only the images that a document names go with it", async () => {
  const text = ":v: 2\nimage::img/my plan.png[] image:a%20b.svg[] image::{dir}/shot-{v}.JPG[] image::café.gif[]";
  const images = ["img/my plan.png", "a b.svg", "x/shot-2.jpg", "cafe\u0301.gif", "wide.png"];
  const folder = temporaryFolder({
    "a.adoc": text,
    "b.adoc": Buffer.from("\ufeffimage::wide.png[]", "utf16le"),
    ...Object.fromEntries([...images, "private.png", "lan.png"].map((name) => [name, "x"])),
  });
  expect((await build(folder)).others).toEqual(images.sort());
});

test("links within the folder resolve, and the others are named", async () => {
  const root = temporaryFolder({
    "docs/a.adoc": "include::examples/A.java[]\n\ninclude::same.txt[]",
    "docs/src/A.java": "a",
    "docs/.old/b.adoc": "b",
    "docs/c.txt": "c",
    "far/d.adoc": "d",
  });
  const refused = {
    "broken.adoc": "gone.adoc",
    elsewhere: "../far",
    "hidden.adoc": ".old/b.adoc",
    loop: ".",
    "outside.adoc": "../far/d.adoc",
    "text.adoc": "c.txt",
  };
  link(`${root}/docs`, {
    ...refused,
    "same.adoc": "a.adoc",
    "same.txt": "c.txt",
    examples: "src",
    node_modules: "../far",
  });
  expect(await build(`${root}/docs`)).toMatchObject({
    documents: 2,
    others: ["examples/A.java", "same.txt"],
    warnings: Object.keys(refused).map((name) => expect.stringContaining(`Skipped ${name}:`)),
  });
});

test("an excluded file is not published, also where it is included or shown", async () => {
  const folder = temporaryFolder({
    "a.adoc": "shown\n\ninclude::drafts/plan.adoc[]\n\ninclude::keys.txt[]\n\nimage::drafts/plan.svg[]",
    "drafts/plan.adoc": "secret1",
    "drafts/plan.svg": "secret2",
    "keys.txt": "secret3",
  });
  expect((await build(folder)).all).toContain("secret3");
  const site = await build(folder, { exclude: ["drafts/**", "*.txt"] });
  expect(site).toMatchObject({ documents: 1, others: [] });
  expect(site.all.match(/secret\d/g)).toBeNull();
});

test("documents under --out are left out and named, unless --out holds the whole folder", async () => {
  const root = temporaryFolder({ "docs/a.adoc": "a", "docs/guide/x/b.adoc": "b", "docs/guides/c.adoc": "c" });
  expect(await build(`${root}/docs`, { out: `${root}/docs/guide` })).toMatchObject({
    documents: 2,
    warnings: ["Skipped guide/x/b.adoc: it is under --out."],
  });
  expect(await build(`${root}/docs`, { out: root })).toMatchObject({ documents: 3, warnings: [] });
});

test("its title and description stay text, and it ships no sample", async () => {
  const { files, all } = await build(temporaryFolder({ "a.adoc": "a" }), {
    title: "</title><b>$&",
    description: '"><script>',
  });
  const html = Buffer.from(files.get("index.html")).toString();
  expect(html.match(/<\/?\w+/g)).toEqual(["<meta", "<meta", "<title", "</title"]);
  expect(html).toContain("<title>&#60;/title&#62;&#60;b&#62;$&#38;</title>");
  expect(files.has("sample.zip") || all.includes("sample.zip")).toBe(false);
});

test("the same folder gives the same files, and an edit leaves other documents' texts under their names", async () => {
  const folder = temporaryFolder({ "a.adoc": "a ".repeat(30_000), "b.adoc": "b" });
  const names = async () => [...(await build(folder)).files.keys()];
  const before = await names();
  expect(await names()).toEqual(before);
  fs.writeFileSync(path.join(folder, "b.adoc"), "c");
  const [first, second] = await names();
  expect([first === before[0], second === before[1]]).toEqual([true, false]);
});

test("a file past the limit is named and the rest is taken", async () => {
  const folder = temporaryFolder({ "a.adoc": "a", "huge.adoc": "" });
  fs.truncateSync(path.join(folder, "huge.adoc"), 32 * 2 ** 20 + 1);
  expect(await build(folder)).toMatchObject({ documents: 1, warnings: [expect.stringMatching(/huge\.adoc.*32 MB/)] });
});

test("what is not a folder of documents is refused by name", async () => {
  const root = temporaryFolder({ "empty/a.txt": "a" });
  await expect(build(path.join(root, "gone"))).rejects.toThrow(/no folder .*gone/);
  await expect(build(path.join(root, "empty/a.txt"))).rejects.toThrow(/a\.txt is a file/);
  await expect(build(path.join(root, "empty"))).rejects.toThrow(/empty holds no AsciiDoc/);
});

test("it enters folders and reads files that the system only lists as links, as Windows does for OneDrive", async () => {
  const folder = temporaryFolder({ "a.adoc": "a", "cloud/b.adoc": "b" });
  const list = fs.readdirSync;
  const asLink = ({ name }) => ({ name, isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false });
  const spy = vi.spyOn(fs, "readdirSync").mockImplementation((...args) => list(...args).map(asLink));
  const found = await build(folder);
  spy.mockRestore();
  expect(found).toMatchObject({ documents: 2, warnings: [] });
});

test.each([
  ["antora.yml", { "antora.yml": "name: kiln\nversion: ~\ntitle: a: b\n" }],
  ["ci/nightly.yml", { "antora.yml": "name: kiln", "ci/nightly.yml": "content:\n  sources:\n  - url: a: b\n" }],
])("%s is named with its line when it is not valid YAML", async (name, files) => {
  const folder = temporaryFolder({ ...files, "other.yml": "a: b: c", "modules/ROOT/pages/a.adoc": "= A" });
  expect((await build(folder)).warnings).toEqual([
    expect.stringMatching(new RegExp(`/${name}: .*not valid YAML.* line 3`)),
  ]);
});

test("a cycle and includes past the depth limit are named", async () => {
  const chain = Array.from({ length: 70 }, (_, at) => [`${at}.txt`, `include::${at + 1}.txt[]`]);
  const root = temporaryFolder({
    "docs/a.adoc": "include::b.adoc[]",
    "docs/b.adoc": "include::a.adoc[]",
    "docs/deep.adoc": "include::0.txt[]",
    ...Object.fromEntries(chain.map(([name, text]) => [`docs/${name}`, text])),
  });
  expect((await build(`${root}/docs`)).warnings.sort()).toEqual([
    "docs/a.adoc: Its includes form a cycle: docs/a.adoc → docs/b.adoc → docs/a.adoc.",
    expect.stringMatching(/^docs\/deep.adoc: Its includes nest more than 64 deep/),
  ]);
});

test("the summary names each text file that only a guess found, once, and none of a skipped branch", async () => {
  const root = temporaryFolder({
    "docs/a.adoc": "include::_part.adoc[]\n\ninclude-code::Kiln[]\n\nifdef::absent[]\ninclude::key.txt[]\nendif::[]",
    "docs/b.adoc": "include::_part.adoc[]",
    "docs/_part.adoc": "Text.\n\ninclude::app.properties[]",
    "docs/prod/app.properties": "secret1",
    "docs/prod/key.txt": "secret2",
    "docs/src/Kiln.java": "secret3",
  });
  const { publication, all } = await build(`${root}/docs`);
  expect(all.match(/secret\d/g)).toBeNull();
  expect(describePublication(publication, "site").match(/.* may mean .*/g)).toEqual([
    "  docs/_part.adoc:3: app.properties may mean docs/prod/app.properties",
    "  docs/a.adoc:3: Kiln may mean docs/src/Kiln.java",
  ]);
});

test.each([
  ["an ifeval in a listing with attributes", "[subs=attributes+]\n----\ninclude::b.txt[]\n----"],
  ["a comment and skipped keywords", "= A\n// {key}\nifdef::absent[:keywords: {key}]\n\nText."],
  ["an unused entry and a skipped date", "= A\n:spare: {key}\nifdef::absent[:revdate: {key}]\n\nText."],
  [
    "a comment and a skipped listing's language",
    "// {key}\n\nifdef::absent[]\n[source,{key}]\n----\na\n----\nendif::[]",
  ],
])("a value is kept back that only %s names", async (_, text) => {
  const folder = temporaryFolder({ "a.adoc": text, "b.txt": 'ifeval::["{key}" != ""]\nText.\nendif::[]\n' });
  expect((await build(folder, { settings: { attributes: { key: "secret1" } } })).all.match(/secret\d/g)).toBeNull();
});
