const TABS_CHANNEL = "adoc-explorer-library";

/** What another tab has changed in the store. */
export type TabNews = "library" | "settings";

/** A broadcast channel to the other tabs that share the stored library. A tab does not hear its own messages. */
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
