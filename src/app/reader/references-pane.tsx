import { useState } from "react";
import type { ListedReference } from "../../protocol/types.ts";
import { formatNumber } from "../../util/format.ts";
import { AttributesButton } from "../attributes/attributes-button.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { Notice } from "../ui/notice.tsx";
import { ShowMore } from "../ui/short-list.tsx";
import { useResolved } from "./use-resolved.ts";
import "./references-pane.css";

const LISTS = [
  { key: "broken", title: "Broken" },
  { key: "includedBy", title: "Included by" },
  { key: "includes", title: "Includes" },
  { key: "linkedFrom", title: "Linked from" },
  { key: "linksTo", title: "Links to" },
] as const;

const FIRST_ROWS = 50;
const MORE_ROWS = 500;

/** Lists the includes and links that lead to and from a file, and its broken references. */
export function ReferencesPane({ path }: { path: string }) {
  const { data, error } = useResolved(path);
  const lists = data?.references;
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!lists) return <p className="reader-waiting">Looking…</p>;
  const filled = LISTS.filter(({ key }) => lists[key].length > 0);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard.
    <section className="reader-scroll references" aria-label="References" tabIndex={0}>
      {filled.length === 0 && <p className="muted">Nothing refers to this file, and it refers to no other.</p>}
      {filled.map(({ key, title }) => (
        <ReferenceList key={key} title={title} references={lists[key]} shown={path} />
      ))}
    </section>
  );
}

interface ReferenceListProps {
  title: string;
  references: readonly ListedReference[];
  /** The path of the open file. */
  shown: string;
}

function ReferenceList({ title, references, shown }: ReferenceListProps) {
  const [count, setCount] = useState(FIRST_ROWS);
  const lacksValues = references.some(({ kind }) => kind === "attribute");
  return (
    <div>
      <h3 className="line">
        {title} <span className="muted">{formatNumber(references.length)}</span> {lacksValues && <AttributesButton />}
      </h3>
      <ul aria-label={title}>
        {references.slice(0, count).map((reference, at) => (
          <Row key={at} reference={reference} shown={shown} />
        ))}
      </ul>
      <ShowMore left={references.length - count} onPress={() => setCount(count + MORE_ROWS)} />
    </div>
  );
}

/** Shows one reference. Its line number opens the source at the reference, and its path opens the other file. */
function Row({ reference, shown }: { reference: ListedReference; shown: string }) {
  const { from, line, kind, target, path } = reference;
  const anchor = (from === shown && reference.anchor) || null;
  const other = from === shown ? path : from;
  return (
    <li>
      <DocumentLink doc={from} view={{ pane: "source", line }} className="reference-line">
        line {formatNumber(line)}
      </DocumentLink>
      {other === null || (kind === "image" && from === shown) ? (
        <code>{other ?? target}</code>
      ) : (
        <DocumentLink doc={other} view={{ pane: "document", anchor }} className="reference-path">
          {other}
          {anchor && <span className="muted">#{anchor}</span>}
        </DocumentLink>
      )}
      {(path === null || kind === "image") && <span className="tag">{kind}</span>}
    </li>
  );
}
