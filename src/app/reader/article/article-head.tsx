import { useMemo } from "react";
import { switchesIn, type TextFragment } from "../../../protocol/types.ts";
import { MarkedFragments } from "../marked-fragments.tsx";
import type { OpenDocument } from "../use-open-document.ts";
import type { Byline } from "./byline.ts";
import { ConditionalSwitch } from "./conditional-switch.tsx";
import { Nodes } from "./nodes.tsx";
import { PagePicker } from "./page-picker.tsx";
import type { Article } from "./use-article.ts";

const DAY = new Intl.DateTimeFormat("en-US", { dateStyle: "long", timeZone: "UTC" });

export interface ArticleHeadProps {
  article: Article;
  byline: Byline;
  document: OpenDocument;
  /** The index of the current match among the open file's own highlights, by which the byline identifies its marks. */
  currentHighlight: number | null;
}

const textOf = (fragments: readonly TextFragment[]) => fragments.map((fragment) => fragment.text).join("");

/**
 * Tells whether the reader must add the title from the metadata, because the document shows it neither as its title nor
 * as its first heading.
 */
export function needsTitle(article: Article, byline: Byline): boolean {
  return !article.title && !article.headings.at(0)?.text.endsWith(textOf(byline.title));
}

export function ArticleHead({ article, byline, document: { date, source }, currentHighlight }: ArticleHeadProps) {
  const hasConditions = useMemo(() => switchesIn(source.text).size > 0, [source]);
  const values = (list: TextFragment[][], className: string) =>
    list.map((fragments) => (
      <span key={textOf(fragments)} className={className}>
        <MarkedFragments fragments={fragments} current={currentHighlight} />
      </span>
    ));
  return (
    <div className="reader-article-head">
      {article.title && <Nodes of={article.title} />}
      {needsTitle(article, byline) && (
        <h1>
          <MarkedFragments fragments={byline.title} current={currentHighlight} />
        </h1>
      )}
      <div className="wrap reader-byline">
        {values(byline.authors, "reader-author")}
        {date && <time dateTime={date}>{DAY.format(new Date(date))}</time>}
        {values(byline.keywords, "tag")}
        <PagePicker path={source.path} />
        {hasConditions && <ConditionalSwitch />}
      </div>
    </div>
  );
}
