import { setView } from "../../view/use-view.ts";
import { usePageAround, usePagesShowing } from "../use-resolved.ts";

/**
 * Lets the user view an included document within one of the pages that include it, with the attribute values and lines
 * that it has there.
 */
export function PagePicker({ path }: { path: string }) {
  const pages = usePagesShowing(path) ?? [];
  const page = usePageAround(path);
  if (pages.length === 0) return null;
  return (
    <label className="line reader-conditional">
      Show in
      <select
        className="input"
        value={page ?? ""}
        onChange={(event) => setView({ page: event.target.value || null }, "replace")}
      >
        <option value="">This file alone</option>
        {pages.map((each) => (
          <option key={each} value={each}>
            {each.replace(/^.*\/pages\/|^[^/]*\//, "")}
          </option>
        ))}
      </select>
    </label>
  );
}
