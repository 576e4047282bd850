// Writes random AsciiDoc. Each word has its own number, so a word in a built page tells which line it came from.

export class Random {
  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  below(count) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    return (Math.imul(this.state ^ (this.state >>> 15), 0x2c1b3c6d) >>> 8) % count;
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Each item is kept with a chance of one in `count`. */
  some(items, count = 2) {
    return items.filter(() => this.oneIn(count));
  }

  times(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, at) => make(at));
  }
}

export const NAMES = ["product", "edition", "db", "level", "flag"];
const IDS = ["intro", "setup", "faq", "_usage", "_usage_2", "usage", "step{edition}", "_q_a", "spot"];
const TITLES = [
  ...["Usage", "Usage", "Usage 2", "Q & A", "Set-up, step 1.2", "What's new?", "Größe & Maß", "C++ and C#", "日本語"],
  ...["The `run()` call", "*Bold* and _slanted_", "snake_case_name", "a < b > c", "Wait... (C) -- now", "A -> B"],
  ...['"`Quoted`" text', "[.role]#Marked# text", "See https://example.org[the site]", "+{product}+ as written"],
  ...["About {product}", "{db} on {edition}", "Step {counter:step}", "{cpp}{nbsp}tips", "Caf&#233; &amp; bar"],
  ...["x^2^ and H~2~O", "`__init__` files", "100% /usr/bin", "$HOME: why", "pass:[<b>raw</b>] text", "Ends with."],
];
const TAGS = ["tag=a", "tag=b", "tags=a;b", "tags=a;!b", "tags=**", "tags=*", "tags=!a", "tags=**;!*", "tag=none"];
const CONDITIONS = [
  ...["ifdef::flag[]", "ifndef::flag[]", "ifdef::db,flag[]", "ifdef::db+edition[]", "ifndef::db,flag[]"],
  ...["ifndef::db+flag[]", "ifdef::backend-html5[]", "ifdef::env-site[]", "ifdef::env-github[]"],
  ...['ifeval::["{edition}" == "pro"]', 'ifeval::["{db}" != ""]', 'ifeval::["{level}" >= "2"]'],
];

/** `links` gives, for the file being written, the targets that it may include, link to and show. */
export class Writer {
  #count = 0;

  constructor(random) {
    this.random = random;
    // Without ids, a build counts in a title only when it writes that title.
    this.keepsIds = random.oneIn(2);
    this.titles = TITLES.filter((title) => this.keepsIds || !title.includes("counter"));
  }

  word() {
    return `w${++this.#count}x`;
  }

  value() {
    const own = `v${++this.#count}`;
    return this.random.pick([own, own, own, "pro", "2", "10", `${own}{${this.random.pick(NAMES)}}`, ""]);
  }

  entry() {
    const { random } = this;
    const name = random.pick(NAMES);
    if (random.oneIn(8)) return random.pick([`:${name}!:`, `:!${name}:`]);
    return `:${random.oneIn(10) ? name.toUpperCase() : name}: ${this.value()}`.trim();
  }

  idSetting() {
    return this.random.pick([":idprefix:", ":idprefix: s-", ":idseparator: -", ":idseparator:", ":idseparator: ."]);
  }

  /** Asciidoctor.js warns of a title's attribute that is defined below it, which Asciidoctor does not. */
  header(more, titleMayRefer) {
    const { random } = this;
    const title = random.oneIn(2)
      ? `Title ${this.word()}`
      : random.pick(TITLES.filter((each) => !each.includes(titleMayRefer ? "counter" : "{")));
    const authors = random.pick(["Ida Marsh", "Ida B. Marsh <ida@example.org>; Tom Reed", "Ida_Lou Marsh"]);
    const isUnderlined = random.oneIn(8);
    return [
      ...random.some([random.pick(["[#top]", "[[top]]"])], 6),
      ...(isUnderlined ? [title, "=".repeat(title.length)] : [`= ${title}`]),
      ...(random.oneIn(3) ? [authors, ...random.some(["v1.2, 2024-03-05: First"])] : []),
      ...(isUnderlined ? [":compat-mode!:"] : []),
      ...random.times(0, 3, () => this.entry()),
      ...random.some([this.idSetting(), this.idSetting()], 5),
      ...more,
    ].join("\n");
  }

  /** With `tags`, some of its blocks stand in regions of those names. */
  body(links, tags = []) {
    const { random } = this;
    const blocks = (depth) => random.times(1, depth === 0 ? 6 : 2, () => this.block(links, depth, blocks)).join("\n\n");
    const tagged = (name, inner = "") => `// tag::${name}[]\n${blocks(1)}\n\n${inner}// end::${name}[]\n`;
    if (tags.length === 0) return `${blocks(0)}\n`;
    const regions = random.oneIn(2) ? tagged(tags[0], tagged(tags[1])) : tags.map((name) => tagged(name)).join("");
    return `${blocks(1)}\n\n${regions}\n${blocks(1)}\n`;
  }

  /** A file without directives or blocks, so that any range of its lines stands by itself. */
  plainLines() {
    const line = () => this.random.pick([this.word(), `${this.word()}{${this.random.pick(NAMES)}}`]);
    const end = this.random.oneIn(4) ? "// end of a" : "// end::a[]";
    return `${line()}\n\n// tag::a[]\n${line()}\n// tag::b[]\n${line()}\n// end::b[]\n${end}\n\n${line()}\n`;
  }

  block(links, depth, blocks) {
    const { random } = this;
    const kinds = [
      () => this.sentence(links),
      () => `${this.sentence(links)}\n${this.sentence(links)}`,
      () => this.heading(),
      () => this.heading(),
      () => this.heading(),
      () => this.include(links),
      () => this.include(links),
      () => this.include(links),
      () => this.entry(),
      () => this.entry(),
      () => (depth > 1 ? this.word() : `${random.pick(CONDITIONS)}\n${blocks(depth + 1)}\nendif::[]`),
      () => `${random.pick(CONDITIONS.slice(0, 6)).slice(0, -1)}${random.pick([this.entry(), this.word()])}]`,
      () => this.rareBlock(links),
      () => this.rareBlock(links),
    ];
    return random.pick(kinds)();
  }

  rareBlock(links) {
    const { random } = this;
    // Asciidoctor.js counts in lists and tables before it does in paragraphs.
    const text = () => this.sentence(links).replace(/counter:[^}]*/g, "db");
    const reference = () => `${this.word()}{${random.pick(NAMES)}}`;
    const lines = () =>
      `include::${random.pick(links.plain)}[${random.pick(["", "lines=1..4", "lines=4;6..", ...TAGS])}]`;
    return random.pick([
      () => `* ${text()}\n** ${text()}`,
      () => `${this.word()}:: ${text()}`,
      () => `NOTE: ${text()}`,
      () => `[#${random.pick(IDS)}]\n.${this.word()}\n====\n${text()}\n====`,
      () => `|===\n|${reference()} |${text()}\n|===`,
      () => `----\n${reference()}\n== ${this.word()}\n----`,
      () => `[source,sh,subs=+attributes]\n----\n${reference()}\n----`,
      () => `----\n${lines()}\n----`,
      () => `[subs=attributes+]\n----\n${lines()}\n----`,
      lines,
      lines,
      () => `////\n${this.entry()}\n== ${this.word()}\n////`,
      () => `// ${reference()} <<nowhere>>`,
      () => `image::${random.pick(links.images)}[""]`,
      () => this.idSetting(),
      () =>
        random.pick([
          ":leveloffset: +1",
          ":leveloffset: 0",
          ":leveloffset!:",
          this.keepsIds ? ":sectids:" : ":sectids!:",
        ]),
    ])();
  }

  heading() {
    const { random } = this;
    const [title, id, level] = [random.pick(this.titles), random.pick(IDS), random.pick([1, 1, 1, 2, 2, 3])];
    // The reader hides an anchor whose attribute has no value.
    const known = id.replace("edition", "backend");
    const above = random.pick([`[#${id}]\n`, `[[${known}]]\n`, `[id="${id}"]\n`, `[[${known},${this.word()}]]\n`]);
    const style = (random.oneIn(4) ? above : "") + (random.oneIn(8) ? "[discrete]\n" : "");
    if (random.oneIn(8) && /^\w/.test(title) && !style.includes("{"))
      return `${style}${title}\n${"=-~^"[level].repeat(title.length)}`;
    const ending = style === "" && random.oneIn(10) ? ` [[${random.pick(IDS.slice(0, 6))}]]` : "";
    return `${style}${(random.oneIn(12) ? "#" : "=").repeat(level + 1)} ${title}${ending}`;
  }

  include({ includes }) {
    const { random } = this;
    if (includes.length === 0) return this.word();
    if (random.oneIn(15)) return `include::${this.word()}.adoc[${random.pick(["", "opts=optional"])}]`;
    const options = [
      ...random.some([random.pick(TAGS)], 3),
      ...random.some([`leveloffset=${random.pick(["+1", "+2", "1"])}`], 3),
    ];
    return `include::${random.pick(includes)}[${options.join(",")}]`;
  }

  sentence({ pages }) {
    const { random } = this;
    const id = () => random.pick(IDS);
    // The words around an xref without text let the comparison find what it reads as.
    const enclosed = (xref) => `from${++this.#count}x ${xref} to${this.#count}x`;
    const pieces = [
      () => this.word(),
      () => random.pick([`*${this.word()}*`, `https://example.org[${this.word()},id=spot]`]),
      () => `${this.word()}{${random.pick(NAMES)}}`,
      () => `${this.word()}{${random.pick(NAMES)}}`,
      () =>
        `${this.word()}{${random.pick([...NAMES, "docname", "author", "revnumber", "lastname", ...this.ownNames])}}`,
      () => random.pick([`${this.word()}{counter:n}`, `${this.word()}{counter:letter:A}`, `${this.word()} \\{db}`]),
      () => random.pick([`<<${id()},${this.word()}>>`, `xref:${id()}[${this.word()}]`, enclosed(`<<${id()}>>`)]),
      () =>
        `xref:${pages.length > 0 ? random.pick(pages) + random.pick(["", `#${id()}`]) : "gone.adoc"}[${this.word()}]`,
      () => enclosed(`xref:${random.pick(pages) ?? "gone.adoc"}[]`),
      () => (random.oneIn(3) ? `${this.word()} [[${random.pick(["spot", "step{backend}"])}]]` : this.word()),
    ];
    return [this.word(), ...random.times(0, 2, () => random.pick(pieces)())].join(" ");
  }

  /** Names that only this kind of build sets. */
  ownNames = [];
}
