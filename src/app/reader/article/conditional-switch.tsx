import { setView, useViewPart } from "../../view/use-view.ts";

export function ConditionalSwitch() {
  const conditional = useViewPart("conditional");
  return (
    <label className="line reader-conditional" title="Sets every attribute that an ifdef in this file asks for">
      <input
        type="checkbox"
        checked={conditional}
        onChange={(event) => setView({ conditional: event.target.checked }, "replace")}
      />
      Show conditional text
    </label>
  );
}
