import type { ComponentProps } from "react";
import { setView } from "../view/use-view.ts";
import { Button } from "./button.tsx";

/** Shows a button that looks like a link, and makes the change of view `to`. */
export function ViewButton({ to, ...button }: { to: Parameters<typeof setView>[0] } & ComponentProps<typeof Button>) {
  return <Button variant="link" {...button} onPress={() => setView(to)} />;
}
