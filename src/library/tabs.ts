const TABS_CHANNEL = "adoc-explorer-library";

/** What another tab has changed in the store. */
export type TabNews = "library" | "settings";

/** The line to the other tabs that show the same stored library. */
export interface Tabs {
  tell(news: TabNews): void;
  listen(listener: (news: TabNews) => void): void;
}

export function browserTabs(): Tabs {
  const channel = new BroadcastChannel(TABS_CHANNEL);
  return {
    tell: (news) => channel.postMessage(news),
    listen: (listener) => channel.addEventListener("message", ({ data }) => listener(data)),
  };
}
