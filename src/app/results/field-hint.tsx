import { Fragment } from "react";
import { parseQuery } from "../../query/parse.ts";
import { formatNumber } from "../../util/format.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { Button } from "../ui/button.tsx";
import { setView } from "../view/use-view.ts";
import { wordRoles } from "./word-hint.ts";

/**
 * Says in which fields a single word matched, as in "red: mostly a keyword (12), sometimes an author (3)". A click
 * narrows the query to that field.
 */
export function FieldHint({ search }: { search: AnsweredSearch }) {
  const { query } = parseQuery(search.request.query);
  const roles = wordRoles(search.facets.field);
  const isHalfTyped = search.completed !== null || Boolean(search.smartParse?.completed);
  if (
    isHalfTyped ||
    search.request.text ||
    query?.kind !== "word" ||
    roles.length === 0 ||
    search.request.choices.field
  )
    return null;
  const typed = search.request.query.slice(query.start, query.end);
  return (
    <p>
      <b>{query.text}</b>:{" "}
      {roles.map(({ field, text, count }, index) => (
        <Fragment key={field}>
          <Button
            variant="link"
            title={`Search ${field}:${typed}`}
            onPress={() => setView({ query: `${field}:${typed}` })}
          >
            {text} ({formatNumber(count)})
          </Button>
          {index < roles.length - 1 && ", "}
        </Fragment>
      ))}
    </p>
  );
}
