import type { Attributes } from "../../asciidoc/document.ts";
import { baseName, folderOf } from "../../asciidoc/files.ts";
import { causeOf } from "../../util/faults.ts";
import { compareText } from "../../util/lists.ts";
import type { AttributeMap, BuildAttributes } from "../attributes.ts";
import { mergeAttributes, splitBySoftness } from "../attributes.ts";
import type { ContextFile, ContextNotice } from "../files.ts";
import { isPlaybook } from "../files.ts";
import { foldersFrom, inFolder, nearestPath } from "../paths.ts";
import { FROM_USER } from "../user-attributes.ts";
import type { AntoraComponent } from "./antora.ts";
import { readComponent, readPlaybook } from "./antora.ts";
import { asciidocConfAttributes, asciidoctorConfigAttributes } from "./config-files.ts";
import { gradleAttributes } from "./gradle.ts";
import type { Pom } from "./maven.ts";
import { mavenAttributes, readPom } from "./maven.ts";

const NONE: AttributeMap = new Map();
const MAX_PARENTS = 32;

/** Reads the build files, and says which attributes a build would give the documents of a folder. */
export class Builds {
  readonly components = new Map<string, AntoraComponent>();
  readonly notices: ContextNotice[] = [];
  /** The files that were consulted. The others need not be kept. */
  readonly used = new Set<string>();
  private readonly user: BuildAttributes;
  private readonly playbooks: string[] = [];
  private readonly parsed = new Map<string, unknown>();
  private readonly componentsByFolder = new Map<string, AntoraComponent | undefined>();
  private readonly byFolder = new Map<string, BuildAttributes>();
  private readonly toolsByFolder = new Map<string, AttributeMap>();
  private readonly byComponent = new Map<AntoraComponent, BuildAttributes>();

  constructor(
    private readonly files: ReadonlyMap<string, ContextFile>,
    userAttributes: Attributes,
  ) {
    this.user = splitBySoftness(
      FROM_USER,
      Object.entries(userAttributes).sort(([a], [b]) => compareText(a, b)),
    );
    for (const path of files.keys()) {
      if (isPlaybook(path)) this.playbooks.push(path);
      const component = baseName(path) === "antora.yml" && this.read(path, readComponent);
      if (component) this.components.set(component.root, component);
    }
  }

  /** The component whose `antora.yml` is in the closest folder above `path`. */
  componentOf(path: string): AntoraComponent | undefined {
    if (this.components.size === 0) return undefined;
    const start = folderOf(path);
    if (!this.componentsByFolder.has(start))
      this.componentsByFolder.set(
        start,
        this.components.get(start) ?? (start === "" ? undefined : this.componentOf(start)),
      );
    return this.componentsByFolder.get(start);
  }

  attributesOf(path: string): BuildAttributes {
    const folder = folderOf(path);
    let attributes = this.byFolder.get(folder);
    if (attributes === undefined) {
      const component = this.componentOf(path);
      const antora = component ? this.antoraAttributes(component) : { hard: NONE, soft: NONE };
      attributes = {
        hard: mergeAttributes(antora.hard, this.user.hard),
        soft: mergeAttributes(this.toolAttributes(folder), antora.soft, this.user.soft),
      };
      this.byFolder.set(folder, attributes);
    }
    return attributes;
  }

  /** The playbook's hard values win over the component's, and its soft ones lose. */
  private antoraAttributes(component: AntoraComponent): BuildAttributes {
    let attributes = this.byComponent.get(component);
    if (attributes === undefined) {
      const sameVersion = [...this.components.values()].filter(
        ({ name, version, root }) =>
          name === component.name && version === component.version && root !== component.root,
      );
      const parts = [...sameVersion, component].map((each) => each.attributes);
      const playbook = this.playbookFor(component);
      attributes = {
        hard: mergeAttributes(...parts.map(({ hard }) => hard), playbook?.hard ?? NONE),
        soft: mergeAttributes(playbook?.soft ?? NONE, ...parts.map(({ soft }) => soft)),
      };
      this.byComponent.set(component, attributes);
    }
    return attributes;
  }

  private playbookFor({ root }: AntoraComponent): BuildAttributes | undefined {
    const nearest = nearestPath(this.playbooks, inFolder(root, "antora.yml"));
    if (nearest === null) return undefined;
    const usual = inFolder(folderOf(nearest), "antora-playbook.yml");
    return this.read(this.files.has(usual) ? usual : nearest, readPlaybook);
  }

  /** From Maven, Gradle and the configuration files of this folder and those above it. The nearest wins. */
  private toolAttributes(folder: string): AttributeMap {
    let attributes = this.toolsByFolder.get(folder);
    if (attributes === undefined) {
      // Files that were dropped by themselves have no say in the dropped folders.
      const outer = folder.includes("/") ? this.toolAttributes(folderOf(folder)) : NONE;
      const here = (name: string, read: (path: string, text: string) => AttributeMap) =>
        this.read(inFolder(folder, name), read) ?? NONE;
      const gradle = (path: string, text: string) => gradleAttributes(path, text, this.gradleProperties(folder));
      attributes = mergeAttributes(
        outer,
        here(".asciidoctorconfig", (path, text) => asciidoctorConfigAttributes(path, text, outer)),
        here("asciidoc.conf.in", asciidocConfAttributes),
        here("asciidoc.conf", asciidocConfAttributes),
        here("build.gradle.kts", gradle),
        here("build.gradle", gradle),
        this.pomAttributes(inFolder(folder, "pom.xml")),
      );
      this.toolsByFolder.set(folder, attributes);
    }
    return attributes;
  }

  private pomAttributes(path: string): AttributeMap {
    const chain: Pom[] = [];
    let pom = this.read(path, readPom);
    while (pom && !chain.includes(pom) && chain.push(pom) < MAX_PARENTS) {
      pom = pom.parentPath === null ? undefined : this.read(pom.parentPath, readPom);
    }
    return chain.length > 0 ? mavenAttributes(chain) : NONE;
  }

  private gradleProperties(start: string): string {
    const texts = Array.from(
      foldersFrom(start),
      (folder) => this.read(inFolder(folder, "gradle.properties"), (_, text) => text) ?? "",
    );
    return texts.reverse().join("\n");
  }

  /** Parses a file once. Each path is always read by the same kind of parser. */
  private read<Parsed>(path: string, parse: (path: string, text: string) => Parsed): Parsed | undefined {
    const file = this.files.get(path);
    if (file === undefined) return undefined;
    if (!this.used.has(path)) {
      this.used.add(path);
      try {
        if (file.text !== undefined) this.parsed.set(path, parse(path, file.text));
      } catch (error) {
        this.notices.push({ path, message: `Its attributes are not used, because ${causeOf(error)}.` });
      }
    }
    return this.parsed.get(path) as Parsed | undefined;
  }
}
