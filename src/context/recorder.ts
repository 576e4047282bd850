import { HEADER_OFFSET } from "../asciidoc/document.ts";
import type { EventPlace, TargetEvent, UseEvent } from "../asciidoc/outline.ts";
import { TOO_MUCH_EXPANSION } from "../asciidoc/references.ts";
import type { Attribute } from "./attributes.ts";
import { OF_THE_BUILD_RUN } from "./attributes.ts";
import { isRemote } from "./paths.ts";
import type { ResolvedDocument } from "./resolved-document.ts";
import type { Targets } from "./targets.ts";

/** The values of one document's attributes may add up to this many characters. */
const MAX_VALUE_CHARACTERS = 2_000_000;

/** Notes what a walk through one document finds. */
export class Recorder {
  private readonly values = new Map<string, string | null>();
  private characters = 0;
  private lastId = "";

  constructor(
    readonly document: ResolvedDocument,
    private readonly targets: Targets,
  ) {}

  /** The id of the section that the walk is in. */
  get sectionId(): string {
    return this.lastId;
  }

  use(event: UseEvent & EventPlace, found: Attribute | undefined, isSkipped: boolean): void {
    const { document } = this;
    const { name } = event;
    const value = found?.value ?? null;
    if (found?.value != null) {
      if (!document.usedAttributes.has(name)) document.usedAttributes.set(name, found);
    } else if (
      !isSkipped &&
      !event.mayBeLiteral &&
      !OF_THE_BUILD_RUN.test(name) &&
      !document.missingAttributes.has(name)
    ) {
      document.missingAttributes.set(name, event);
    }
    if (this.values.get(name) === value) return;
    this.characters += value?.length ?? 0;
    if (this.characters > MAX_VALUE_CHARACTERS) return void document.notices.add(TOO_MUCH_EXPANSION);
    document.attributes.push([event.inHeader ? HEADER_OFFSET : event.offset, name, value]);
    this.values.set(name, value);
  }

  anchor(id: string | null, title: string, line: number): void {
    this.document.anchors.push({ id, title, line });
    if (id !== null) this.lastId = id;
  }

  /** An xref is resolved later, when the ids of all documents are known. */
  target(event: TargetEvent & EventPlace, target: string, imagesdir: string, isSkipped: boolean): void {
    const { kind, offset, line, needsText } = event;
    const { path: file, book, references } = this.document;
    if (isRemote(target) || (kind === "image" && isRemote(imagesdir) && !target.startsWith("/"))) return;
    if (kind === "xref") references.push({ kind, offset, line, target, path: null, isRequired: !isSkipped, needsText });
    else if (kind === "image") {
      references.push({
        kind,
        offset,
        line,
        target,
        path: this.targets.image(target, imagesdir, { file, book }),
        isRequired: !isSkipped,
      });
    } else {
      const [page, anchor] = target.split("#");
      const path =
        page === ""
          ? null
          : kind === "link"
            ? this.targets.page(page, { file, book })
            : this.targets.documentNamed(page, { file, book });
      if (path !== null) references.push({ kind, offset, line, target, path, anchor, isRequired: false });
    }
  }
}
