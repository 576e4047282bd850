import { memo } from "react";
import { ContentsView } from "../contents/contents-view.tsx";
import { useStartGuides } from "../contents/use-guides.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { useViewPart } from "../view/use-view.ts";
import { NoHits } from "./no-hits.tsx";
import { RowList } from "./row-list.tsx";
import "./results.css";

export const Results = memo(function Results(props: { search: AnsweredSearch; isSettled: boolean }) {
  const guides = useStartGuides(props.search);
  const isUnsorted = useViewPart("sort") === "relevance";
  if (isUnsorted && guides === undefined) return null;
  if (isUnsorted && guides) return <ContentsView {...guides} total={props.search.total} />;
  return props.search.rowCount === 0 ? <NoHits search={props.search} /> : <RowList {...props} />;
});
