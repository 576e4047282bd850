import { useEffect } from "react";
import { client } from "../explorer/use-library.ts";

/** Rescans the served folder at `url` whenever its server reports an edit. With null, it does nothing. */
export function useFolderChanges(url: string | null): void {
  useEffect(() => {
    if (url === null) return;
    let changes: EventSource | undefined;
    // A browser opens few connections to one server, so a hidden tab gives up its own. It catches up when it is shown.
    const follow = () => {
      changes?.close();
      if (document.hidden) return;
      changes = new EventSource(`${url}changes`);
      changes.onmessage = () => client.rescan();
    };
    follow();
    document.addEventListener("visibilitychange", follow);
    return () => {
      changes?.close();
      document.removeEventListener("visibilitychange", follow);
    };
  }, [url]);
}
