import { useState } from "react";
import type { ContentsEntry, Guides } from "../../protocol/types.ts";
import { formatNumber, plural } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { libraryName } from "../library/library-address.ts";
import { Button } from "../ui/button.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { ViewButton } from "../ui/view-button.tsx";
import { useViewValue } from "../view/use-view.ts";
import { cardsOf } from "./cards.ts";
import { flattenContents } from "./use-guides.ts";
import "./contents.css";

const FIRST_PAGES = 5;
const FIRST_GUIDES = 40;

/** Shows the start page of a documentation library: a card for each guide, or for each part of the only one. */
export function ContentsView({ entries, stubs, outside, total }: Guides & { total: number }) {
  const name = useLibraryPart(libraryName);
  const [shown, setShown] = useState(FIRST_GUIDES);
  // The versions of a manual share their value, and the newest comes first.
  const guides = entries.filter(({ value }, at) => value !== entries[at - 1]?.value);
  const [only] = guides.length === 1 ? guides : [];
  const cards = only ? cardsOf(only) : guides;
  return (
    <section className="view-scroller contents" aria-label="Contents">
      <h2>{only?.title ?? name}</h2>
      <p className="muted">
        {only ? `One manual${only.version ? `, version ${only.version}` : ""}` : plural(guides.length, "guide")}
        {outside > 0 && `, and ${plural(outside, "document")} outside ${only ? "it" : "them"}`}.{" "}
        <ViewButton to={{ sort: "title" }}>List all {formatNumber(total)}</ViewButton>
      </p>
      <div className="guides">
        {cards.slice(0, shown).map((card) => (
          <Guide key={card.value} guide={card} stubs={stubs} />
        ))}
      </div>
      {cards.length > shown && <Button onPress={() => setShown(cards.length)}>Show all {cards.length}</Button>}
    </section>
  );
}

function Guide({ guide, stubs }: { guide: ContentsEntry; stubs: Guides["stubs"] }) {
  const [isOpen, setOpen] = useState(false);
  const { children } = guide;
  const filled = children.filter(({ value }) => !stubs.has(value));
  const first = (filled.length > 0 ? filled : children).slice(0, FIRST_PAGES);
  return (
    <div className="guide">
      {guide.title && <h3>{guide.path ? <EntryLink entry={guide} /> : guide.title}</h3>}
      {children.length > 0 && <Entries entries={isOpen ? children : first} isDeep={isOpen} />}
      {flattenContents(children).length > first.length && (
        <Button variant="link" aria-expanded={isOpen} onPress={() => setOpen(!isOpen)}>
          {isOpen ? "Show fewer" : `${formatNumber(flattenContents(children).length - first.length)} more`}
        </Button>
      )}
    </div>
  );
}

function Entries({ entries, isDeep }: { entries: readonly ContentsEntry[]; isDeep: boolean }) {
  return (
    <ul>
      {entries.map((entry) => (
        <li key={entry.value}>
          <EntryLink entry={entry} />
          {isDeep && entry.children.length > 0 && <Entries entries={entry.children} isDeep />}
        </li>
      ))}
    </ul>
  );
}

/** Links to an entry of the contents. An entry that is only a heading links to its first page. */
function EntryLink({ entry }: { entry: ContentsEntry }) {
  const { path, anchor = null } = flattenContents([entry]).find((each) => each.path) ?? entry;
  const isOpen = useViewValue((view) => view.doc === entry.path && (anchor === null || view.anchor === anchor));
  if (path === null) return entry.title;
  return (
    <DocumentLink doc={path} view={{ anchor }} aria-current={(entry.path !== null && isOpen) || undefined}>
      {entry.title}
    </DocumentLink>
  );
}
