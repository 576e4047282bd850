// Extracts the attributes that Asciidoctor's Maven plugin would pass, by reading `pom.xml` files without running Maven.

import { XMLParser, XMLValidator } from "fast-xml-parser";
import { folderOf } from "../../asciidoc/files.ts";
import { MAX_VALUE_LENGTH } from "../../asciidoc/substitute.ts";
import { fieldsOf } from "../../util/fields-of.ts";
import { attributesFrom, type BuildAttributes, mergeAttributes, overlay, splitBySoftness } from "../attributes.ts";
import { joinPath } from "../paths.ts";

export interface Pom {
  readonly path: string;
  /** The path at which the parent `pom.xml` would be, or null if there is none or it lies outside the library. */
  readonly parentPath: string | null;
  readonly hasParent: boolean;
  readonly properties: ReadonlyMap<string, string>;
  /** The plugin's attributes as written, with `${…}` not yet expanded. */
  readonly attributes: ReadonlyMap<string, string>;
}

const ESCAPES = new Map(Object.entries({ "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&apos;": "'" }));
const MAX_PROPERTY_DEPTH = 8;

/** The parser leaves entities as written, so that a declared entity can neither grow nor read another file. */
const parser = new XMLParser({ processEntities: false, parseTagValue: false, removeNSPrefix: true });

/** Throws if the text is not valid XML. */
export function readPom(path: string, text: string): Pom {
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw new Error(`it is not valid XML at line ${verdict.err.line}: ${verdict.err.msg}`);
  const project = fieldsOf(fieldsOf(parser.parse(text)).project);
  const { parent } = project;
  const own = [...textsOf(parent).filter(([key]) => key !== "artifactId"), ...textsOf(project)];
  const relativePath = new Map(textsOf(parent)).get("relativePath") ?? "..";
  const parentPath = relativePath.endsWith(".xml") ? relativePath : `${relativePath}/pom.xml`;
  return {
    path,
    parentPath: parent === undefined || relativePath === "" ? null : joinPath(folderOf(path), parentPath),
    hasParent: parent !== undefined,
    properties: new Map([
      ...[...own, ...nestedTexts(project)].map(([key, value]) => [`project.${key}`, value] as const),
      ...textsOf(project.properties),
    ]),
    // The plugin's own configuration comes before those of its executions, and wins.
    attributes: new Map(pluginAttributes(project, false).reverse()),
  };
}

/** `chain` starts with the nearest `pom.xml` and goes on to its parents. Returns undefined if it is empty. */
export function mavenAttributes(chain: readonly Pom[]): BuildAttributes | undefined {
  if (chain.length === 0) return undefined;
  const basedir = `/${folderOf(chain[0].path)}`;
  const folders = { basedir, "project.basedir": basedir, "project.build.directory": `${basedir}/target` };
  const properties = new Map([...Object.entries(folders), ...chain.toReversed().flatMap((pom) => [...pom.properties])]);
  const expanded = new Map<string, string>();
  function expand(text: string, depth: number): string {
    const value = text.replace(/\$\{([^}]{1,200})\}/g, (reference, name: string) => {
      const written = properties.get(name);
      if (written === undefined || depth > MAX_PROPERTY_DEPTH) return reference;
      if (!expanded.has(name)) expanded.set(name, reference).set(name, expand(written, depth + 1));
      return expanded.get(name) ?? reference;
    });
    return value.length > MAX_VALUE_LENGTH ? text : value;
  }
  const resolved = (entries: Iterable<readonly [string, string]>) =>
    [...entries]
      .map(([name, written]) => [name.replaceAll(".", "-"), expand(written, 0)] as const)
      .filter(([, value]) => !value.includes("${"));
  // The plugin passes properties as hard values. Here they are soft, since this `pom.xml` may not build the documents
  // at all.
  const fromParent = chain.toReversed();
  const soft = mergeAttributes(
    attributesFrom(chain[0].path, [["project-basedir", basedir]]),
    ...fromParent.map((pom) => attributesFrom(pom.path, resolved(pom.properties))),
  );
  const ofPlugin = ({ path, attributes }: Pom) => {
    const entries = resolved(attributes).map(([name, value]) => [name, asAttributeValue(value)] as const);
    return splitBySoftness(path, entries);
  };
  return fromParent.map(ofPlugin).reduce(overlay, { hard: new Map(), soft });
}

/** The plugin sets an attribute for "true", and unsets it for "false". */
function asAttributeValue(text: string): string | null {
  if (text === "false") return null;
  return text === "true" ? "" : text;
}

function pluginAttributes(node: unknown, isInPlugin: boolean): (readonly [string, string])[] {
  const fields = fieldsOf(node);
  const isPlugin = isInPlugin || /asciidoc/i.test(String(fields.artifactId));
  return Object.entries(fields)
    .sort(([a], [b]) => Number(a === "executions") - Number(b === "executions"))
    .flatMap(([key, child]) => (isPlugin && key === "attributes" ? textsOf(child) : pluginAttributes(child, isPlugin)));
}

/** Returns the nested values of a project that properties often refer to, such as `organization.name`. */
function nestedTexts(project: Record<string, unknown>): (readonly [string, string])[] {
  return ["parent", "organization", "scm", "issueManagement", "ciManagement", "build"].flatMap((name) =>
    textsOf(project[name]).map(([key, value]) => [`${name}.${key}`, value] as const),
  );
}

function textsOf(node: unknown): (readonly [string, string])[] {
  return Object.entries(fieldsOf(node)).flatMap(([key, value]) =>
    typeof value === "string" ? [[key, value.replace(/&\w{2,4};/g, (name) => ESCAPES.get(name) ?? name)] as const] : [],
  );
}
