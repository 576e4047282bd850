import { notifyManager, QueryClient } from "@tanstack/react-query";

// React Query's default scheduler is a timer, which can delay an answer by a whole frame.
notifyManager.setScheduler(queueMicrotask);

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // The worker is local, so it answers offline. A key includes the library's revision, so its answer never goes
      // stale.
      networkMode: "always",
      staleTime: Number.POSITIVE_INFINITY,
      retry: false,
      structuralSharing: false,
      gcTime: 20_000,
    },
    mutations: { networkMode: "always" },
  },
});
