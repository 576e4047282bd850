import { type Row, type ShortTrail, shortTrail, shownTrail } from "../../protocol/types.ts";

const stepsOf = (row: Row) => shownTrail(row, row.title.text, row.hit.date);

/**
 * Returns a row's breadcrumb trail, shortened so that it still differs from those of the `others` with the same title
 * and date.
 */
export function trailAmong(row: Row, others: readonly Row[]): ShortTrail {
  const namesakes = others.filter(({ title, hit }) => title.text === row.title.text && hit.date === row.hit.date);
  return shortTrail(stepsOf(row), namesakes.map(stepsOf));
}

/** Shows the line above a row's heading: a post's date and authors, and then the breadcrumb trail. */
export function RowTrail({ row, trail: { before, distinct, after } }: { row: Row; trail: ShortTrail }) {
  const { date, authors } = row.hit;
  const steps = stepsOf(row);
  const lead = (
    <>
      {date && <time dateTime={date}>{date}</time>}
      {date && authors.length > 0 && ` · ${authors.join(", ")}`}
      {date && steps.length > 0 && " · "}
      {before}
    </>
  );
  return (
    <span className="row-trail truncate" title={steps.join(" › ")} data-distinct={distinct ? "" : undefined}>
      {distinct ? (
        <>
          <span className="truncate">{lead}</span>
          <span className="truncate row-trail-distinct">{distinct}</span>
          <span className="truncate row-trail-rest">{after}</span>
        </>
      ) : (
        <>
          {lead}
          {after}
        </>
      )}
    </span>
  );
}
