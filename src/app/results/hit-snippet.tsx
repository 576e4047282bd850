import { Fragment } from "react";
import type { Snippet } from "../../protocol/types.ts";
import { Place } from "../editor/place.tsx";
import { DocumentLink } from "../ui/document-link.tsx";
import { Marked, MarkedSnippet } from "../ui/marked.tsx";

/** Snippets from these need no word on where they stand. */
const PROSE_FIELDS = ["body", "content", "code", "description", "heading"];

const pathOf = (snippet?: Snippet) => snippet?.headings.map(({ text }) => text).join("\n");

/** `before` is the snippet above it, whose headings are not repeated. */
export function HitSnippet({ doc, snippet, before }: { doc: string; snippet: Snippet; before?: Snippet }) {
  const { headings, field, marks, offset } = snippet;
  return (
    <Place path={doc} line={snippet.line}>
      <DocumentLink doc={doc} at={marks.length > 0 || headings.length > 0 ? offset : null} className="snippet">
        {headings.length > 0 && pathOf(snippet) !== pathOf(before) && (
          <span className="snippet-heading truncate">
            {headings.map((heading, index) => (
              <Fragment key={index}>
                {index > 0 && " › "}
                <Marked {...heading} />
              </Fragment>
            ))}
          </span>
        )}
        <span className="line-number">{snippet.line}</span>{" "}
        <span className={`snippet-text ${field === "code" ? "snippet-code" : ""}`}>
          {!PROSE_FIELDS.includes(field) && <span className="snippet-field">{field}: </span>}
          <MarkedSnippet snippet={snippet} />
        </span>
      </DocumentLink>
    </Place>
  );
}
