// Small books and Antora sites from a seed, as texts by their paths.

import { posix } from "node:path";
import { NAMES, Random, Writer } from "./writer.ts";

const relative = (from, to) => posix.relative(posix.dirname(from), to);

/** Only documents include `lines.txt`, so that the comparison can ask the index for each value in it. */
const plainFileFor = (path) => (path.endsWith(".txt") ? "more.txt" : "lines.txt");

/** Two files of attributes that disagree on every name, so that none is guessed from them. */
function attributeFiles(writer, folder) {
  const names = writer.random.some(NAMES);
  const text = () =>
    `${[...names, "spare"].map((name) => `:${name}: ${writer.word().replace("w", "v")}`).join("\n")}\n`;
  return { [`${folder}/names.adoc`]: text(), [`${folder}/other-names.adoc`]: text() };
}

function fragment(writer, links) {
  const title = writer.random.oneIn(5) ? `= Part ${writer.word()}\n\n` : "";
  return `${title}${writer.word()}\n\n${writer.body(links, writer.random.oneIn(4) ? [] : ["a", "b"])}`;
}

/** `attributes` are those of the command line. */
export function generateBook(seed) {
  const random = new Random(seed);
  const writer = new Writer(random);
  const pages = ["d/book.adoc", ...random.some(["d/guide/other.adoc"])];
  const parts = random.times(
    1,
    4,
    (at) => `d/${random.pick(["", "parts/"])}part${at}.${random.oneIn(5) ? "txt" : "adoc"}`,
  );
  const files = {
    "d/lines.txt": writer.plainLines(),
    "d/more.txt": writer.plainLines(),
    "d/pic.png": "",
    ...attributeFiles(writer, "d"),
  };
  const linksOf = (path) => ({
    includes: parts.slice(parts.indexOf(path) + 1).map((each) => relative(path, each)),
    plain: [relative(path, `d/${plainFileFor(path)}`)],
    // Asciidoctor.js makes a broken link of an xref that names its own file.
    pages: pages.includes(path) ? pages.filter((each) => each !== path).map((each) => relative(path, each)) : [],
    images: [...(pages.includes(path) ? [relative(path, "d/pic.png")] : []), "gone.png"],
  });
  for (const path of parts) files[path] = fragment(writer, linksOf(path));
  for (const path of pages) {
    const header = writer.header(
      random.some([":doctype: book", `include::${relative(path, "d/names.adoc")}[]`], 3),
      false,
    );
    files[path] = `${header}\n\n${writer.body(linksOf(path))}\n${writer.body(linksOf(path))}`;
  }
  const given = (name) =>
    random.pick([
      [name, "pro"],
      [name, "given@"],
      [`${name}@`, "2"],
      [`${name}!`, ""],
    ]);
  return { files, pages, attributes: Object.fromEntries(random.some(NAMES, 4).map(given)) };
}

/** The newest first. In another order, Antora's latest prerelease depends on which version it meets first. */
const VERSIONS = ["~", "next", "master", "true", "v3", "'3.0.0-rc.1'", "2.0", "'1.10'", "'1.9'", "'1.0'"];
const YAML_VALUES = [
  "pro",
  "soft@",
  "'@'",
  "''",
  "2",
  "1.10",
  "true",
  "false",
  "~",
  "2024-03-05",
  "'a{db}'",
  "'{edition}b@'",
];

export function generateSite(seed) {
  const random = new Random(seed);
  const writer = new Writer(random);
  writer.ownNames = ["page-component-name", "page-component-version", "page-component-display-version", "page-module"];
  writer.ownNames.push("page-component-title", "page-component-latest-version", "site-title");
  const attributes = () => {
    const lines = random.some(NAMES, 3).map((name) => `${name}: ${random.pick(YAML_VALUES)}`);
    lines.push(
      ...random.some([`idprefix: ${random.pick(["''", "'@'"])}`, `idseparator: ${random.pick(["'-'", "-@"])}`], 4),
    );
    return lines.length === 0 ? [] : ["asciidoc:", "  attributes:", ...lines.map((line) => `    ${line}`)];
  };
  const chosen = random.times(1, 3, () => random.pick(VERSIONS));
  const versions = VERSIONS.filter(
    (version) => chosen.includes(version) && (version !== "master" || !chosen.includes("~")),
  );
  // Two versions may not share their addresses.
  const latestSegment = versions.some((version) => /~|master/.test(version))
    ? "current"
    : random.pick(["current", "''"]);
  const components = [
    ...versions.map((version, at) => ({ name: "app", version, root: `d/app${at}` })),
    ...random.some([{ name: random.pick(["tool", "ROOT"]), version: random.pick(VERSIONS), root: "d/tool" }]),
  ];
  const versionOf = ({ version }) => ({ "~": "_", true: "main", "2.0": "2" })[version] ?? version.replaceAll("'", "");
  const resources = components.flatMap((component) => {
    const at = (module, family) => (file) => ({
      component,
      module,
      family,
      file,
      path: `${component.root}/modules/${module}/${family}s/${file}`,
    });
    return ["ROOT", ...random.some(["admin"], 3)].flatMap((module) => [
      ...["index.adoc", ...random.some(["start.adoc", "topic/index.adoc", "topic/deep.adoc"], 3)].map(
        at(module, "page"),
      ),
      ...random.some(["one.adoc", "sub/two.adoc", "three.txt"]).map(at(module, "partial")),
      ...["lines.txt", "more.txt"].map(at(module, "example")),
      ...random.some(["pic.png", "lily pad.png"]).map(at(module, "image")),
    ]);
  });
  const ofFamily = (family) => resources.filter((each) => each.family === family);
  /** Now and then it leaves out too much, which gives another resource or none. */
  const idOf = (to, from, family = "", isExact = random.below(6) > 0) => {
    const isFar = to.component !== from.component;
    const version = (isExact ? isFar : random.oneIn(3)) ? `${versionOf(to.component)}@` : "";
    const component = (isExact ? isFar : random.oneIn(2)) ? `${to.component.name}:` : "";
    const module =
      component || (isExact && to.module !== from.module) ? `${to.module.replace(component ? "ROOT" : "", "")}:` : "";
    const isKnown =
      version === "" || component !== "" || (to.component.name === from.component.name && from.family === "page");
    return `${isKnown ? version : ""}${component}${module}${family}${to.file}`;
  };
  const linksOf = (from) => {
    const partials = ofFamily("partial");
    const later = partials.slice(partials.indexOf(from) + 1);
    const beside = later.filter((to) => to.component === from.component).map((to) => relative(from.path, to.path));
    return {
      includes: [...later.map((to) => idOf(to, from, "partial$", true)), ...random.some(beside)],
      plain: [...ofFamily("example").map((to) => idOf(to, from, "example$", true)), "{examplesdir}/lines.txt"].filter(
        (id) => id.endsWith(plainFileFor(from.path)),
      ),
      // The underscore of `_@` could pair with that of an id, as emphasis.
      pages: [
        ...ofFamily("page").map((to) => idOf(to, from).replace("_@", "")),
        "./index.adoc",
        "former.adoc",
        "partial$one.adoc",
      ],
      images: [...ofFamily("image").map((to) => idOf(to, from)), "pic.png", "lily%20pad.png"],
    };
  };

  const files = {};
  for (const resource of resources) {
    const { family, path, file, component } = resource;
    if (family === "partial") files[path] = fragment(writer, linksOf(resource));
    else if (family !== "page") files[path] = family === "example" ? writer.plainLines() : "";
    else {
      const more = [`:navtitle: ${writer.word()}`, `:reftext: ${writer.word()}`, "include::ROOT:partial$names.adoc[]"];
      const alias = file === "start.adoc" ? [":page-aliases: former.adoc, older/name.adoc"] : [];
      files[path] = `${writer.header([...random.some(more, 4), ...alias], true)}\n\n${writer.body(linksOf(resource))}`;
    }
    if (file === "index.adoc")
      files[`${component.root}/modules/${resource.module}/nav.adoc`] = nav(
        writer,
        ofFamily("page").map((to) => idOf(to, resource, "", true)),
      );
  }
  const shared = attributeFiles(writer, "modules/ROOT/partials");
  for (const { name, version, root } of components) {
    for (const [path, text] of Object.entries(shared)) files[`${root}/${path}`] = text;
    files[`${root}/modules/ROOT/partials/items.adoc`] =
      `* xref:ROOT:index.adoc[${writer.word()}]\n** xref:ROOT:index.adoc[]\n`;
    const navFiles = ["admin", "ROOT"]
      .map((module) => `modules/${module}/nav.adoc`)
      .filter((each) => files[`${root}/${each}`]);
    files[`${root}/antora.yml`] = [
      `name: ${name}`,
      `version: ${version}`,
      ...random.some([`title: Manual ${writer.word()}`]),
      ...random.some(["display_version: Shown"], 4),
      ...(/master|true/.test(version)
        ? []
        : random.some([`prerelease: ${random.pick(["true", "Beta", "-rc.2", "false"])}`], 3)),
      `nav: [${[...navFiles, ...random.some(["modules/ROOT/menu.adoc"], 4)].join(", ")}]`,
      ...random.some([`start_page: ${random.pick(["start.adoc", "admin:index.adoc", "former.adoc"])}`], 3),
      ...attributes(),
    ].join("\n");
  }
  const urls = [
    `html_extension_style: ${random.pick(["default", "drop", "indexify"])}`,
    `latest_version_segment: ${latestSegment}`,
    "latest_prerelease_version_segment: upcoming",
    `latest_version_segment_strategy: ${random.pick(["replace", "redirect:to", "redirect:from"])}`,
  ];
  const playbook = `d/${random.pick(["antora-playbook.yml", "publish.yml"])}`;
  files[playbook] = [
    `site: { title: Site${random.pick(["", ", start_page: 'app::index.adoc'", ", start_page: 'app::start.adoc'"])} }`,
    "content:\n  sources:\n  - url: .\n    branches: HEAD",
    `    ${random.pick(["start_paths", "start-paths"])}: ${components.some(({ root }) => root === "d/tool") ? "app*, tool" : "app*"}`,
    `urls: { ${random.some(urls).join(", ")} }`,
    ...attributes(),
  ].join("\n");
  return { files, playbook };
}

function nav(writer, pages) {
  const { random } = writer;
  const text = () =>
    random.pick([
      `xref:${random.pick(pages)}[]`,
      `xref:${random.pick(pages)}[]`,
      `xref:${random.pick(pages)}[${writer.word()} *{product}*]`,
      `xref:${random.pick(pages)}#intro[${writer.word()}]`,
      `https://example.org[${writer.word()}]`,
      writer.word(),
    ]);
  const item = (at) => {
    const line = `${"*".repeat(at === 0 ? 1 : 1 + random.below(3))} ${text()}`;
    if (at === 0 || random.below(4) > 0) return line;
    const include = "include::ROOT:partial$items.adoc[]";
    return random.pick([`ifdef::flag[]\n${line}\nendif::[]`, include, `${line}\n+\n--\n${include}\n--`]);
  };
  const list = (at) => [...(at > 0 || random.oneIn(2) ? [`.${text()}`] : []), ...random.times(1, 5, item)].join("\n");
  return `${random.times(1, 2, list).join("\n\n")}\n`;
}
