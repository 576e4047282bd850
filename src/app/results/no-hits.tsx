import { useLibraryPart } from "../explorer/use-library.ts";
import type { AnsweredSearch } from "../explorer/use-search.ts";
import { Button } from "../ui/button.tsx";
import { ViewButton } from "../ui/view-button.tsx";
import { listFilters, NO_FILTERS } from "../view/choices.ts";
import { setView } from "../view/use-view.ts";

export function NoHits({ search }: { search: AnsweredSearch }) {
  const { request, didYouMean, isFoundBySmartMode, smartParse, problems } = search;
  const loading = useLibraryPart((library) => library.phase === "loading");
  const chosen = listFilters(request);
  const hasOtherAdvice = didYouMean || isFoundBySmartMode || chosen.length + problems.length > 0;
  return (
    <div className="no-hits">
      <h2>{loading ? "No documents match yet" : "No documents match"}</h2>
      {didYouMean && (
        <p>
          Did you mean{" "}
          <ViewButton to={{ query: didYouMean }}>
            <b>{didYouMean}</b>
          </ViewButton>
          ?
        </p>
      )}
      {isFoundBySmartMode && <Button onPress={() => setView({ mode: "smart" })}>Read it as it was meant</Button>}
      {chosen.length > 0 && <Button onPress={() => setView(NO_FILTERS)}>Search without the filters</Button>}
      {!hasOtherAdvice && !smartParse && !request.text && (
        <p className="muted">
          A document must hold every word. Try fewer, put <code>OR</code> between them, or end one with <code>*</code>.
        </p>
      )}
    </div>
  );
}
