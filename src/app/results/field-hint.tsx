import { Fragment } from "react";
import { parseQuery } from "../../query/parse.ts";
import { formatNumber } from "../../util/format.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { ViewButton } from "../ui/view-button.tsx";
import { wordRoles } from "./word-hint.ts";

/**
 * Says in which fields a single word matched, as in "red: mostly a keyword (12), sometimes an author (3)". A click
 * narrows the query to that field.
 */
export function FieldHint({ search }: { search: AnsweredSearch }) {
  const { request } = search;
  const { query } = parseQuery(request.query);
  const roles = wordRoles(search.facets.field);
  const isHalfTyped = search.completed !== null || Boolean(search.smartParse?.completed);
  if (isHalfTyped || request.text || query?.kind !== "word" || roles.length === 0 || request.choices.field) return null;
  const typed = request.query.slice(query.start, query.end);
  return (
    <p>
      <b>{query.text}</b>:{" "}
      {roles.map(({ field, text, count }, index) => (
        <Fragment key={field}>
          <ViewButton title={`Search ${field}:${typed}`} to={{ query: `${field}:${typed}` }}>
            {text} ({formatNumber(count)})
          </ViewButton>
          {index < roles.length - 1 && ", "}
        </Fragment>
      ))}
    </p>
  );
}
