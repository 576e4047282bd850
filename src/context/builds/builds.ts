import type { Attributes } from "../../asciidoc/document.ts";
import { baseName, folderOf } from "../../asciidoc/files.ts";
import { PROJECT_FILE_NAME } from "../../project-file/settings.ts";
import { causeOf } from "../../util/faults.ts";
import { compareText } from "../../util/lists.ts";
import { cached, memoize } from "../../util/memoize.ts";
import { AntoraCatalog } from "../antora/catalog.ts";
import { type Component, componentsOf, type Descriptor, readDescriptor } from "../antora/components.ts";
import { type Playbook, readPlaybook } from "../antora/playbook.ts";
import { type AttributeMap, type BuildAttributes, mergeAttributes, overlay, splitBySoftness } from "../attributes.ts";
import { type ContextFile, type ContextNotice, isModuleContent, isPlaybook, MAKEFILES } from "../files.ts";
import { foldersFrom, inFolder, topFolderOf } from "../paths.ts";
import { FROM_USER, overrideAttributes } from "../user-attributes.ts";
import { asciidocConfAttributes, asciidoctorConfigAttributes, makefileAttributeNames } from "./config-files.ts";
import { gradleAttributes } from "./gradle.ts";
import { mavenAttributes, type Pom, readPom } from "./maven.ts";

const NONE: AttributeMap = new Map();
const NO_ATTRIBUTES: BuildAttributes = { hard: NONE, soft: NONE };
const MAX_PARENTS = 32;
const ASCIIDOC_CONFS = ["asciidoc.conf.in", "asciidoc.conf"];

function fromCommandLine(source: string, attributes: Attributes): BuildAttributes {
  const sorted = Object.entries(attributes).sort(([a], [b]) => compareText(a, b));
  return splitBySoftness(source, sorted);
}

/** Antora does not run Maven or Gradle, so in a component their values only fill gaps. */
function combine(overrides: BuildAttributes, tools: BuildAttributes, component?: Component): BuildAttributes {
  const fallback = component && mergeAttributes(tools.soft, tools.hard);
  return { ...overlay(component?.attributes ?? tools, overrides), fallback };
}

/** Reads the build files, and says which attributes a build would give the documents of a folder. */
export class Builds {
  readonly antora: AntoraCatalog;
  readonly descriptors: readonly Descriptor[];
  readonly playbooks: readonly Playbook[];
  readonly notices: ContextNotice[] = [];
  /** The notices about `antora.yml` files and playbooks that could not be parsed, which would stop Antora. */
  readonly brokenAntoraFiles: readonly ContextNotice[];
  /** The paths of the build files that were consulted. The library need not store the others. */
  readonly used = new Set<string>();
  private readonly user: BuildAttributes;
  private readonly parsed = new Map<string, unknown>();
  private readonly byFolder = new Map<string, BuildAttributes>();

  constructor(
    private readonly files: ReadonlyMap<string, ContextFile>,
    private readonly userAttributes: Attributes,
  ) {
    this.user = fromCommandLine(FROM_USER, userAttributes);
    const all = [...files.values()];
    this.descriptors = all.flatMap(
      ({ path }) => (baseName(path) === "antora.yml" && this.read(path, readDescriptor)) || [],
    );
    this.playbooks = all.flatMap(
      ({ path, text }) => (text !== undefined && isPlaybook(path, text) && this.read(path, readPlaybook)) || [],
    );
    this.brokenAntoraFiles = this.notices.filter(({ path }) => !isModuleContent(path));
    this.antora = new AntoraCatalog(componentsOf(this.descriptors, this.playbooks), files.keys());
  }

  /**
   * Returns the attributes that a document starts with. Folders with the same build share one object, which callers use
   * as a cache key.
   */
  attributesOf(path: string): BuildAttributes {
    const folder = folderOf(path);
    return cached(this.byFolder, folder, () => {
      const projectFile = this.files.get(`${topFolderOf(path)}/${PROJECT_FILE_NAME}`);
      const byTools = this.combined(projectFile?.attributes && projectFile);
      const byComponent = byTools(this.toolAttributes(folder));
      return byComponent(this.antora.componentAbove(path));
    });
  }

  /** Caches the result of `combine` by project file, then by the tools' attributes, and then by component. */
  private readonly combined = memoize((projectFile: ContextFile | undefined) => {
    const overrides = this.overridesOf(projectFile);
    return memoize((tools: BuildAttributes) =>
      memoize((component: Component | undefined) => combine(overrides, tools, component)),
    );
  });

  /** A folder's project file acts like the user's attributes, except where the user has set the same name. */
  private overridesOf(projectFile: ContextFile | undefined): BuildAttributes {
    if (!projectFile?.attributes) return this.user;
    const { path, attributes } = projectFile;
    this.used.add(path);
    // Both sets are expanded together, so that a value in one can refer to a name in the other.
    const { hard, soft } = fromCommandLine(path, overrideAttributes(attributes, this.userAttributes));
    const credited = (all: AttributeMap, own: AttributeMap): AttributeMap =>
      new Map(Array.from(all, ([name, each]) => [name, own.has(name) ? { ...each, source: FROM_USER } : each]));
    return { hard: credited(hard, this.user.hard), soft: credited(soft, this.user.soft) };
  }

  /**
   * Returns the attributes from the Maven, Gradle and configuration files in and above a folder. The nearest file wins.
   */
  private readonly toolAttributes = memoize((folder: string): BuildAttributes => {
    // A build file that was dropped by itself does not apply to the dropped folders.
    const outer = folder.includes("/") ? this.toolAttributes(folderOf(folder)) : NO_ATTRIBUTES;
    const softly = (name: string, read: (path: string, text: string) => AttributeMap) => {
      const soft = this.read(inFolder(folder, name), read);
      return soft && { hard: NONE, soft };
    };
    const gradle = (name: string) =>
      this.read(inFolder(folder, name), (path, text) => gradleAttributes(path, text, this.gradleProperties(folder)));
    const own = [
      softly(".asciidoctorconfig", (path, text) => asciidoctorConfigAttributes(path, text, outer.soft)),
      ...ASCIIDOC_CONFS.map((name) => softly(name, asciidocConfAttributes)),
      gradle("build.gradle.kts"),
      gradle("build.gradle"),
      mavenAttributes(this.poms(folder)),
    ];
    // A makefile gives no values, but must be marked as used now, so that it is still there when problems are reported.
    this.makefileNames(folder);
    return own.filter((each) => each !== undefined).reduce(overlay, outer);
  });

  /** Returns the Antora components in the same dropped folder as a path. */
  componentsBeside(path: string): Component[] {
    const top = topFolderOf(path);
    return this.antora.components.filter(({ roots }) => roots.some((root) => topFolderOf(`${root}/`) === top));
  }

  /**
   * Whether the build may give a name a value that the library does not show: by `make`, from a parent `pom.xml`, or
   * by copying the file into a component.
   */
  mayGive(name: string, path: string): boolean {
    const givesIn = (folder: string) =>
      this.makefileNames(folder)?.has(name) || (name.endsWith("version") && this.poms(folder).at(-1)?.hasParent);
    return (
      [...foldersFrom(folderOf(path))].some(givesIn) ||
      this.componentsBeside(path).some(({ attributes: { hard, soft } }) => hard.has(name) || soft.has(name))
    );
  }

  /** Whether a makefile above a document has a rule for a file of this name, or for the document of a page of this name. */
  mayGenerate(name: string, path: string): boolean {
    const rules = [`${name}:`, `${name.replace(/\.html$/, ".adoc")}:`];
    return [...foldersFrom(folderOf(path))]
      .flatMap((folder) => MAKEFILES.map((makefile) => this.files.get(inFolder(folder, makefile))?.text ?? ""))
      .some((text) => rules.some((rule) => text.includes(rule)));
  }

  /** Whether AsciiDoc.py builds a document, as its configuration file suggests. */
  isForAsciidocPy(path: string): boolean {
    return [...foldersFrom(folderOf(path))].some((folder) =>
      ASCIIDOC_CONFS.some((name) => this.files.has(inFolder(folder, name))),
    );
  }

  private makefileNames(folder: string): ReadonlySet<string> | undefined {
    const path = MAKEFILES.map((name) => inFolder(folder, name)).find((each) => this.files.has(each));
    return path === undefined ? undefined : this.read(path, makefileAttributeNames);
  }

  /** Returns a folder's `pom.xml` followed by its parents, as far as they are in the library. */
  private poms(folder: string): Pom[] {
    const chain: Pom[] = [];
    let pom = this.read(inFolder(folder, "pom.xml"), readPom);
    while (pom && !chain.includes(pom) && chain.push(pom) < MAX_PARENTS) {
      pom = pom.parentPath === null ? undefined : this.read(pom.parentPath, readPom);
    }
    return chain;
  }

  private gradleProperties(start: string): string {
    const paths = Array.from(foldersFrom(start), (folder) => inFolder(folder, "gradle.properties"));
    const texts = paths.map((path) => this.read(path, (_, text) => text) ?? "");
    return texts.reverse().join("\n");
  }

  /**
   * Parses a file once and marks it as used. A failure becomes a notice. Callers must always use the same parser for a
   * path.
   */
  private read<Parsed>(path: string, parse: (path: string, text: string) => Parsed): Parsed | undefined {
    const file = this.files.get(path);
    if (file === undefined) return undefined;
    if (!this.used.has(path)) {
      this.used.add(path);
      try {
        if (file.text !== undefined) this.parsed.set(path, parse(path, file.text));
      } catch (error) {
        this.notices.push({ path, message: `It is not used, because ${causeOf(error)}.` });
      }
    }
    return this.parsed.get(path) as Parsed | undefined;
  }
}
