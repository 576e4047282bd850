import { memo } from "react";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { HitList } from "./hit-list.tsx";
import { NoHits } from "./no-hits.tsx";
import "./results.css";

export const Results = memo(function Results({ search }: { search: AnsweredSearch }) {
  return search.rowCount === 0 ? <NoHits search={search} /> : <HitList search={search} />;
});
