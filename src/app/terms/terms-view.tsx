import { TopPicker } from "../charts/top-picker.tsx";
import { Segmented } from "../ui/segmented.tsx";
import { useParam } from "../view/use-view.ts";
import { MatchedTexts } from "./matched-texts.tsx";
import { TermControls } from "./term-controls.tsx";
import { TermsCard } from "./terms-card.tsx";
import { LIST } from "./terms-params.ts";
import "./terms-view.css";

const LIST_LABELS = { terms: "Terms", emoji: "Emoji", matches: "Matched texts" };

export function TermsView() {
  const [list, setList] = useParam(LIST);
  return (
    <div className="stack cards terms-view">
      <div className="wrap">
        <Segmented label="List" options={LIST_LABELS} value={list} onChange={setList} />
        {list === "matches" && <TopPicker />}
      </div>
      {list === "matches" ? (
        <MatchedTexts />
      ) : (
        <>
          <TermControls hasFilter={list === "terms"} />
          <TermsCard key={list} isEmoji={list === "emoji"} />
        </>
      )}
    </div>
  );
}
