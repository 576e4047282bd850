// Makes a folder from a seed, with a marker of its own in every line and value.

const MARKER = /zq[a-p]{3}zq/gi;

/** In lower case, since ids and the index's terms are. */
export const markersIn = (text) => (text.match(MARKER) ?? []).map((marker) => marker.toLowerCase());

function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const pick = (list) => list[below(list.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make).flat();
  return { below, pick, some };
}

export function markedFolder(seed) {
  const { below, pick, some } = randomFrom(seed);
  let count = 0;
  const mark = () => {
    const letters = [...(count++).toString(16).padStart(3, "0")].map((digit) => 97 + Number.parseInt(digit, 16));
    return `Zq${String.fromCharCode(...letters)}Zq`;
  };
  const isAntora = below(2) === 0;
  const folderOf = (family) => (isAntora ? `modules/ROOT/${family}s/` : family === "page" ? "pages/" : `${family}s/`);
  const files = {};
  /** What the build gives Asciidoctor. A closing @ makes a value soft. */
  const ofBuild = {};
  const values = (prefix, softness = "") =>
    [0, 1, 2].map((at) => {
      const value = mark();
      ofBuild[prefix + at] = value + softness;
      return [prefix + at, value];
    });
  const yaml = (entries) =>
    `asciidoc:\n  attributes:\n${entries.map(([name, value]) => `    ${name}: ${value}\n`).join("")}`;

  const given = Object.fromEntries(values("given"));
  if (isAntora) {
    files["antora.yml"] = `name: kiln\nversion: ~\n# ${mark()}\n${yaml(values("component"))}`;
    files[pick(["antora-playbook.yml", "publish.yaml", "ci/nightly.yml"])] =
      `# ${mark()}\ncontent:\n  sources:\n  - url: https://${mark()}@git.example/kiln.git\n${yaml(values("playbook"))}`;
  } else {
    const [direct, ...indirect] = values("maven");
    const element = ([name, value]) => `<${name}>${value}</${name}>\n`;
    files["pom.xml"] =
      `<project>\n<properties>\n${indirect.map(([name, value]) => element([`p.${name}`, value])).join("")}
<!-- tag::a[] -->\n<listed>${mark()}</listed>\n<!-- end::a[] -->\n<key>${mark()}</key>\n</properties>
<build><plugins><plugin><artifactId>asciidoctor-maven-plugin</artifactId><configuration><attributes>
${element(direct)}${indirect.map(([name]) => element([name, `\${p.${name}}`])).join("")}</attributes></configuration></plugin></plugins></build></project>\n`;
    files[".asciidoctorconfig"] = values("editor", "@")
      .map(([name, value]) => `:${name}: ${value}\n`)
      .join("");
  }
  files["deploy/values.yml"] = `token: ${mark()}\n`;

  const buildNames = Object.keys(ofBuild);
  const ownNames = ["own0", "own1", "own2", "own3"];
  const name = () => pick(below(2) ? buildNames : ownNames);
  const line = () => (below(2) ? mark() : `${mark()} {${name()}}`);
  const entry = () =>
    pick([
      () => `:${pick(ownNames)}: ${line()}`,
      () => `:${pick(ownNames)}: ${mark()} \\\n  ${mark()}`,
      () => `:${pick(buildNames)}: ${mark()}`,
      () => `:spare${count}: ${line()}`,
      () => `:${mark()}:`,
      () => `:${mark()}!:`,
      () => `:${mark()}: ${ofBuild[pick(buildNames)].replace("@", "")}`,
      () => `ifdef::${pick(["absent", "given0"])}[:${pick(ownNames)}: ${line()}]`,
    ])();
  const conditional = (inner, secret = () => "none") => [
    pick([
      () => "ifdef::absent[]",
      () => `ifdef::${name()}[]`,
      () => `ifndef::${name()}[]`,
      () => `ifndef::${secret()}[]`,
      () => `ifeval::["{${name()}}" ${pick(["==", "!="])} "${secret()}"]`,
    ])(),
    ...inner,
    "endif::[]",
  ];
  const tagged = (comment, make) => [
    ...some(0, 2, make),
    ...["a", "b", mark()].flatMap((tag) => [
      `${comment} tag::${tag}[] ${mark()}`,
      ...some(1, 2, make),
      `${comment} end::${tag}[]`,
      ...some(0, 1, make),
    ]),
  ];
  const add = (family, file, content) => {
    files[folderOf(family) + file] = `${content}\n`;
    return isAntora ? `${family}$${file}` : `../${family}s/${file}`;
  };
  const reused = { code: [], text: [] };
  const fileOf = (kind, make) => {
    if (reused[kind].length > 0 && below(3) === 0) return pick(reused[kind]);
    const target = make();
    reused[kind].push(target);
    return target;
  };
  const byTag = () => pick(["", "tag=a", "tag=b", "tags=a;b", "tags=**;!a", "tags=*;!b", "tag=none"]);
  const codeInclude = () => {
    const target = fileOf("code", () => {
      const [ending, comment] = pick([
        ["java", "//"],
        ["properties", "#"],
        ["yml", "#"],
        ["txt", "#"],
      ]);
      const make = () => (ending === "txt" && below(4) === 0 ? conditional([line()], mark) : line());
      const lines = tagged(comment, make);
      return [add("example", `code${count}.${ending}`, lines.join("\n")), ending !== "txt"];
    });
    return `include::${target[0]}[${target[1] && below(3) === 0 ? pick(["lines=2..3", "lines=1;5..-1"]) : byTag()}]`;
  };
  const textInclude = (depth) => {
    const target = fileOf("text", () => {
      const lines = tagged("//", () => block(depth + 1, false));
      return add("example", `text${count++}.txt`, lines.join("\n"));
    });
    return `include::${target}[${byTag()}]`;
  };
  const listing = (inner, subs = pick(["", ",subs=attributes+"])) => [`[source,text${subs}]`, "----", inner, "----"];
  /** The files that no build finds: namesakes of dead targets, and drafts. */
  const unreachable = [];
  const hide = (path) => {
    files[path] = `${line()}\n`;
    unreachable.push(path);
  };
  hide("drafts/plan.adoc");

  function block(depth, inDocument) {
    const secret = inDocument ? undefined : mark;
    const kinds = [
      () => [line()],
      () => [line(), `// ${line()}`, line()],
      () => [entry()],
      () => [entry(), entry()],
      () => ["////", line(), "////"],
      () => ["[comment]", line(), line()],
      () => ["[comment]", "--", line(), "", line(), "--"],
      () => ["////", `:${pick(ownNames)}: ${mark()}`, "", `== ${line()}`, codeInclude(), "////"],
      () => [`* ${line()}`, `// ${line()}`, `* ${line()}`],
      () => [`.${line()}`, "====", `// ${line()}`, line(), "===="],
      () => [`ifdef::${pick(["absent", name()])}[${line()}]`],
      () => [`== ${line()}`],
      () => [`[[place${below(3)}]]`, `.${mark()}`, line()],
      () => [`See <<place${below(3)}>>`],
      () => [`[#id${count}-{${pick(buildNames)}}]`, `== ${mark()}`],
      () => ["|===", `|${line()}`, `// ${line()}`, "|==="],
      () => listing(line()),
      () => [
        `include::${add("example", `notes${count++}.yml`, `${line()}\n// ${line()}\n${line()}`)}[${pick(["", "lines=1..2"])}]`,
      ],
      () => listing(codeInclude()),
      () => listing(codeInclude()),
      () => [`image::${add("image", `i${count++}.svg`, mark()).replace("image$", "")}[${mark()}]`],
      () => [`${isAntora ? "xref" : "link"}:${add("attachment", `a${count}.csv`, mark())}[${mark()}]`],
      () => [`xref:gone-{${pick(buildNames)}}.adoc[${mark()}]`],
      () => {
        const file = `app${count++}.properties`;
        hide(`deploy/prod/${file}`);
        return listing(`include::${pick(["", "prod/", "{absent}/"])}${file}[]`);
      },
      () => listing(`include::${isAntora ? "../../.." : ".."}/drafts/plan.adoc[]`),
      () => (isAntora ? [line()] : listing("include::../pom.xml[tag=a]")),
    ];
    const nesting = [
      () => conditional(["", ...some(1, 3, () => block(depth + 1, inDocument))], secret),
      () =>
        conditional(["", ...block(depth + 1, inDocument), `include::${mark()}-{${name()}}.txt[]`], secret).with(
          0,
          "ifdef::absent[]",
        ),
      () => [textInclude(depth)],
      () => [textInclude(depth)],
    ];
    return [...pick(depth < 2 && below(3) === 0 ? nesting : kinds)(), ""];
  }

  const partial = () => {
    const fixed = buildNames.filter((each) => !ofBuild[each].endsWith("@"));
    const make = () => [`${mark()} {${pick(fixed)}}`, ""];
    const lines = [...tagged("//", make), "ifdef::absent[]", ...make(), "endif::[]"];
    return `include::${add("partial", `_part${count}.adoc`, lines.join("\n"))}[${byTag()}]`;
  };
  const sourceFile = () => {
    const source = `Source${count}`;
    const id = `part${count}`;
    if (below(2) === 0) files[`code/${id}/${source}.java`] = `${line()}\n`;
    else hide(`code/elsewhere/${source}.java`);
    return [`[[${id}]]`, `== ${mark()}`, "", `include-code::${source}[]`, ""];
  };
  for (const page of ["one", "two"].slice(below(2))) {
    const body = () => {
      const lines = below(5) ? block(0, true) : below(2) ? [partial(), ""] : sourceFile();
      return below(6) ? lines : ["ifdef::absent[]", ...lines, "endif::[]", ""];
    };
    const header = some(0, 2, () => pick([entry, () => `ifdef::absent[:keywords: {${name()}}]`])());
    add("page", `${page}.adoc`, [`= ${mark()}`, ...header, "", ...some(3, 8, body)].join("\n"));
  }
  return { files, given, ofBuild, unreachable, exclude: ["drafts/**"] };
}
