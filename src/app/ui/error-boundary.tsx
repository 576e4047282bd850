import { Component, type ReactNode } from "react";
import { errorMessage } from "../../util/format.ts";
import { Notice } from "./notice.tsx";

/** Keeps a fault in one part of the page from blanking the rest. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { message: string | null }> {
  override state = { message: null };

  static getDerivedStateFromError(error: unknown) {
    return { message: errorMessage(error) };
  }

  override render() {
    if (this.state.message === null) return this.props.children;
    const reload = { label: "Reload", run: () => location.reload() };
    return (
      <Notice tone="danger" actions={[reload]}>
        This part of the page could not be shown. {this.state.message}
      </Notice>
    );
  }
}
