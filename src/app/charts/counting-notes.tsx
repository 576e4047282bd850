import type { ProjectSettings } from "../../protocol/types.ts";
import { formatNumber } from "../../util/format.ts";
import { useOverview } from "../explorer/use-search.ts";
import { reportUnsaved } from "../project-settings/not-a-project-button.tsx";
import { ProjectSettingsButton } from "../project-settings/project-settings-button.tsx";
import { exclusionsOf } from "../project-settings/word-lists.ts";
import { useProjectSettings } from "../share/use-link-settings.ts";
import { Button } from "../ui/button.tsx";
import { setView, useViewPart } from "../view/use-view.ts";
import { useOfferedFoundations } from "./use-side-chart.ts";
import "./project-chart.css";

const MAX_EXCLUDED = 3;

function useChangeSettings() {
  const { settings, save } = useProjectSettings();
  return {
    settings,
    change: (changes: Partial<ProjectSettings>) => save(settings, { ...settings, ...changes }).catch(reportUnsaved),
  };
}

/** Says what a chart of projects counts, and what it leaves out. */
export function CountingNotes() {
  const shortNames = useViewPart("shortNames");
  const { settings, change } = useChangeSettings();
  // Only capitalised names are listed. An excluded word in lower case is not a project that anybody would miss.
  const excluded =
    useOverview()
      ?.excluded.filter(({ name }) => /\p{Lu}\S*$/u.test(name))
      .slice(0, MAX_EXCLUDED) ?? [];
  const count = (name: string) =>
    change({ exclusions: settings.exclusions.filter((entry) => !exclusionsOf(name, settings).includes(entry)) });
  return (
    <details className="counting-notes">
      <summary>How names are counted{shortNames && ": short ones too"}</summary>
      <label className="line">
        <input
          type="checkbox"
          role="switch"
          aria-checked={shortNames}
          checked={shortNames}
          onChange={({ target }) => setView({ shortNames: target.checked })}
        />{" "}
        Short names
      </label>
      <p className="muted">
        A mention is a name in full, as in “Apache Spark”.{" "}
        {shortNames ? "In a document that has one, “Spark” alone counts too." : "“Spark” alone does not count."}
      </p>
      {excluded.length > 0 && (
        <ul aria-label="Left out">
          {excluded.map(({ name, mentions }) => (
            <li key={name}>
              <span className="muted">
                Left out: {name} ({formatNumber(mentions)})
              </span>{" "}
              <Button variant="link" aria-label={`Count it: ${name}`} onPress={() => count(name)}>
                Count it
              </Button>
            </li>
          ))}
        </ul>
      )}
    </details>
  );
}

/**
 * Offers to count further foundations (words that start project names, such as "Spring") that the library's text
 * suggests.
 */
export function FoundationOffers() {
  const { settings, change } = useChangeSettings();
  const offered = useOfferedFoundations(true) ?? [];
  return (
    <div className="wrap">
      {offered.map((word) => (
        <Button
          key={word}
          size="small"
          onPress={() => change({ foundations: [...settings.foundations, word.toLowerCase()] })}
        >
          Count {word} names
        </Button>
      ))}
      <ProjectSettingsButton />
    </div>
  );
}
