import { useLibraryPart } from "../explorer/use-library.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { Button } from "../ui/button.tsx";
import { listFilters, NO_FILTERS } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";

export function NoHits({ search }: { search: AnsweredSearch }) {
  const { request, didYouMean, isFoundBySmartMode } = search;
  const loading = useLibraryPart((library) => library.phase === "loading");
  const chosen = listFilters(request);
  return (
    <div className="no-hits">
      <h2>{loading ? "No documents match yet" : "No documents match"}</h2>
      {didYouMean && (
        <p>
          Did you mean{" "}
          <Button variant="link" onPress={() => setView({ query: didYouMean })}>
            <b>{didYouMean}</b>
          </Button>
          ?
        </p>
      )}
      {isFoundBySmartMode && <Button onPress={() => setView({ mode: "smart" })}>Read it as it was meant</Button>}
      {chosen.length > 0 && <Button onPress={() => setView(NO_FILTERS)}>Search without the filters</Button>}
      {!didYouMean &&
        !isFoundBySmartMode &&
        !search.smartParse &&
        !request.text &&
        chosen.length + search.problems.length === 0 && (
          <p className="muted">
            A document must hold every word. Try fewer, put <code>OR</code> between them, or end one with <code>*</code>
            .
          </p>
        )}
    </div>
  );
}
