import { replaceEqualDeep } from "@tanstack/react-query";
import { useMemo, useSyncExternalStore } from "react";
import { currentSearch, type HistoryMode, restoredPositions, subscribeToAddress, updateAddress } from "./address.ts";
import { addressOf } from "./long-address.ts";
import { type Param, toSearch } from "./param.ts";
import { readView, type View, writeView } from "./view.ts";

let parsed: { search: string; view: View } | undefined;

/** Returns the view that the URL describes. Its parts keep their identity while they are equal. */
export function getView(): View {
  const search = currentSearch();
  if (parsed?.search !== search) {
    parsed = { search, view: replaceEqualDeep(parsed?.view, readView(new URLSearchParams(search))) };
  }
  return parsed.view;
}

/**
 * Writes a change to the URL, by default as a new history entry. Parts that are left out or undefined stay as they are.
 */
export function setView(change: Partial<View> | ((view: View) => Partial<View>), mode?: HistoryMode): void {
  updateAddress((params) => writeView(params, typeof change === "function" ? change(getView()) : change), mode);
}

/** Returns the address that `setView(change)` would go to, for use as an `href`. */
export function viewHref(change: Partial<View>): string {
  const params = new URLSearchParams(currentSearch());
  writeView(params, change);
  return addressOf(location, toSearch(params));
}

export function useView(): View {
  return useSyncExternalStore(subscribeToAddress, getView);
}

export function useRestoredPositions() {
  return useSyncExternalStore(subscribeToAddress, restoredPositions);
}

/** Selects a value from the view, and renders only when that value changes. `select` must return a stable value. */
export function useViewValue<Value>(select: (view: View) => Value): Value {
  return useSyncExternalStore(subscribeToAddress, () => select(getView()));
}

export function useViewPart<Key extends keyof View>(key: Key): View[Key] {
  return useViewValue((view) => view[key]);
}

/**
 * Reads and writes a URL parameter that is not part of `View`. Declare `param` outside the component, so that it is
 * stable.
 */
export function useParam<Value>(param: Param<Value>): [Value, (value: Value, mode?: HistoryMode) => void] {
  const search = useSyncExternalStore(subscribeToAddress, currentSearch);
  const value = useMemo(() => param.read(new URLSearchParams(search)), [param, search]);
  return [value, (next, mode) => updateAddress((params) => param.write(params, next), mode)];
}
