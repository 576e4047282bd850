import type { Stop } from "../../protocol/types.ts";
import { isSwitchable } from "../../protocol/types.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { setView, useViewPart } from "../view/use-view.ts";

const HIDDEN_PLACES = new Map([
  ["link", "in the target of a link"],
  ["comment", "in a comment"],
  ["keywords", "in the keywords"],
  ["description", "in the description"],
]);

/** Says why a match is shown in the source. */
export function DetourNotice({ text, stop }: { text: string; stop: Stop }) {
  const conditional = useViewPart("conditional");
  const place = HIDDEN_PLACES.get(stop.field);
  if (place || conditional === "on" || !isSwitchable(text, stop.start)) {
    return (
      <Notice>This match is {place ?? "in markup or in text that is left out"}, so only the source shows it.</Notice>
    );
  }
  const show = (
    <Button size="small" onPress={() => setView({ conditional: "on" }, "replace")}>
      Show conditional text
    </Button>
  );
  return <Notice actions={show}>This match is in conditional text, which the document leaves out.</Notice>;
}
