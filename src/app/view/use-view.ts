import { replaceEqualDeep } from "@tanstack/react-query";
import { useCallback, useMemo, useSyncExternalStore } from "react";
import { currentSearch, type HistoryMode, placesReturnedTo, subscribeToAddress, updateAddress } from "./address.ts";
import { addressOf } from "./long-address.ts";
import { type Param, toSearch } from "./param.ts";
import { readView, type View, writeView } from "./view.ts";

let parsed: { search: string; view: View } | undefined;

/** The view now. Its parts keep their identity while they are equal. */
export function getView(): View {
  const search = currentSearch();
  if (parsed?.search !== search) {
    parsed = { search, view: replaceEqualDeep(parsed?.view, readView(new URLSearchParams(search))) };
  }
  return parsed.view;
}

export function setView(change: Partial<View> | ((view: View) => Partial<View>), mode?: HistoryMode): void {
  updateAddress((params) => writeView(params, typeof change === "function" ? change(getView()) : change), mode);
}

/** The address that `setView(change)` would go to, for a link. */
export function viewHref(change: Partial<View>): string {
  const params = new URLSearchParams(currentSearch());
  writeView(params, change);
  return addressOf(location, toSearch(params));
}

export function useView(): [View, typeof setView] {
  return [useSyncExternalStore(subscribeToAddress, getView), setView];
}

export function usePlacesReturnedTo() {
  return useSyncExternalStore(subscribeToAddress, placesReturnedTo);
}

/** A value worked out from the view, without a render while it stays the same. */
export function useViewValue<Value>(select: (view: View) => Value): Value {
  return useSyncExternalStore(subscribeToAddress, () => select(getView()));
}

export function useViewPart<Key extends keyof View>(key: Key): View[Key] {
  return useViewValue((view) => view[key]);
}

/** A feature's own parameter. Declare `param` outside the component. */
export function useParam<Value>(param: Param<Value>): [Value, (value: Value, mode?: HistoryMode) => void] {
  const search = useSyncExternalStore(subscribeToAddress, currentSearch);
  const value = useMemo(() => param.read(new URLSearchParams(search)), [param, search]);
  const set = useCallback(
    (next: Value, mode?: HistoryMode) => updateAddress((params) => param.write(params, next), mode),
    [param],
  );
  return [value, set];
}
