import { useState } from "react";
import type { Counts } from "../../protocol/types.ts";
import { formatNumber, plural } from "../../util/format.ts";
import { spelled } from "../project-settings/spellings.ts";
import { foundationColor } from "../ui/foundation-color.ts";
import { projectPath } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";

const FIRST_SHOWN = 4;

export function HitProjects({ projects }: { projects: Counts }) {
  const [all, setAll] = useState(false);
  const foldable = projects.size > FIRST_SHOWN + 1;
  const shown = [...projects].slice(0, all || !foldable ? undefined : FIRST_SHOWN);
  const narrowTo = (name: string) =>
    setView(({ choices }) => ({ choices: { ...choices, project: [projectPath(name)] } }));
  return (
    <>
      {shown.map(([name, count]) => (
        <button
          key={name}
          type="button"
          className="tag"
          title={`${plural(count, "mention")}. Click to filter by this project.`}
          onClick={() => narrowTo(name)}
        >
          <span className="foundation-dot" style={{ color: foundationColor(name) }} />
          <span className="truncate">{spelled(name)}</span> <b>{formatNumber(count)}</b>
        </button>
      ))}
      {foldable && (
        <button type="button" className="tag" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? "fewer" : `${formatNumber(projects.size - FIRST_SHOWN)} more`}
        </button>
      )}
    </>
  );
}
