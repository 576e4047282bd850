import { replaceEqualDeep } from "@tanstack/react-query";
import { useLayoutEffect, useSyncExternalStore } from "react";
import { type Settings, sameAttributes } from "../../protocol/types.ts";
import { fieldsOf } from "../../util/fields-of.ts";
import { client, useLibraryPart } from "../explorer/use-library.ts";
import { hostedUrlOf } from "../library/library-address.ts";
import { currentNote, setNote, subscribeToAddress } from "../view/address.ts";
import { setView, useView, useViewPart } from "../view/use-view.ts";
import { NONE_OWN, type OwnSettings, sameProjects, settingsForAddress } from "./link-settings.ts";

/** Checks the note on a history entry, which another release of the page may have written. */
function isOwnSettings(note: unknown): note is OwnSettings {
  const { projects, savedSearches } = fieldsOf(note);
  return projects !== undefined && Array.isArray(savedSearches);
}

/**
 * Keeps the settings that the view depends on in the address bar, so that copying it is enough to share the view.
 * Each entry of the history notes which are the visitor's own, so that Back does not take older ones for a link's.
 */
export function useSettingsInAddress(): void {
  const view = useView();
  const note = useSyncExternalStore(subscribeToAddress, currentNote);
  const savedSearches = useLibraryPart((library) => library.savedSearches);
  const projectSettings = useLibraryPart((library) => library.projectSettings);
  const attributes = useLibraryPart((library) => library.attributes);
  const wasOwn = isOwnSettings(note) ? note : NONE_OWN;
  const foreignAttributes = wasOwn.attributes ? null : view.linkedAttributes;
  useLayoutEffect(() => void client.setLinkedAttributes(foreignAttributes), [foreignAttributes]);
  // A site brings settings of its own, so they are known only once the wanted library is ready, or the visitor's own is
  // loading documents.
  const hasSettings = useLibraryPart(
    ({ hostedUrl, phase, progress }) =>
      hostedUrl === hostedUrlOf(view.library) && (phase === "ready" || (hostedUrl === null && progress !== null)),
  );

  useLayoutEffect(() => {
    if (!hasSettings) return;
    const { own, ...carried } = settingsForAddress(view, { savedSearches, projectSettings, attributes }, wasOwn);
    if (replaceEqualDeep(view, { ...view, ...carried }) !== view) setView(carried, "replace");
    if (replaceEqualDeep(wasOwn, own) !== wasOwn) setNote(own);
  }, [view, wasOwn, savedSearches, projectSettings, attributes, hasSettings]);
}

/**
 * Returns the link's settings if it has any, and otherwise the stored ones. While they are a link's, `save` changes the
 * URL and leaves the stored ones alone.
 */
function useSettingsInForce<Name extends "projectSettings" | "attributes">(
  name: Name,
  linked: Settings[Name] | null,
  isSame: (a: Settings[Name], b: Settings[Name]) => boolean,
  setLinked: (settings: Settings[Name]) => void,
) {
  const stored = useLibraryPart((library: Settings) => library[name]);
  const fromLink = linked !== null && !isSame(linked, stored);
  const save = async (before: Settings[Name], after: Settings[Name]) =>
    fromLink ? setLinked(after) : client.changeSettings({ [name]: before }, { [name]: after });
  return { settings: linked ?? stored, fromLink, save };
}

export function useProjectSettings() {
  return useSettingsInForce("projectSettings", useViewPart("linkedProjects"), sameProjects, (linkedProjects) =>
    setView({ linkedProjects }),
  );
}

export function useAttributes() {
  return useSettingsInForce("attributes", useViewPart("linkedAttributes"), sameAttributes, (linkedAttributes) =>
    setView({ linkedAttributes }),
  );
}
