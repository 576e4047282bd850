import "./styles/tokens.css";
import "./styles/base.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { I18nProvider } from "react-aria-components";
import { createRoot } from "react-dom/client";
import { queryClient } from "./explorer/query-client.ts";
import { client } from "./explorer/use-library.ts";
import { catchLostFocus } from "./keys/focus.ts";
import { App } from "./shell/app.tsx";
import { ErrorBoundary } from "./ui/error-boundary.tsx";
import { ignoreStrayClicks } from "./ui/stray-clicks.ts";

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root.");

catchLostFocus();
ignoreStrayClicks();
addEventListener("focus", () => client.rescan());

createRoot(root).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      {/* Otherwise the controls would take their labels and direction from the browser's language. */}
      <I18nProvider locale="en-US">
        <ErrorBoundary>
          <App />
        </ErrorBoundary>
      </I18nProvider>
    </QueryClientProvider>
  </StrictMode>,
);
