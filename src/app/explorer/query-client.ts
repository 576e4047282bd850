import { notifyManager, QueryClient } from "@tanstack/react-query";

// The default is a timer, which can cost an answer a whole frame.
notifyManager.setScheduler(queueMicrotask);

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // The worker is no server: it answers offline, and one key always has one answer.
      networkMode: "always",
      staleTime: Number.POSITIVE_INFINITY,
      retry: false,
      structuralSharing: false,
      gcTime: 20_000,
    },
    mutations: { networkMode: "always" },
  },
});
