import { DEFAULT_PROJECT_SETTINGS } from "../analysis/project-settings.ts";
import type { Attributes } from "../asciidoc/document.ts";
import { overrideAttributes } from "../context/user-attributes.ts";
import type { SiteSettings } from "../site/site-info.ts";
import { causeOf, Fault, isQuotaError, MAKE_ROOM } from "../util/faults.ts";
import type { ProjectFile } from "./project-files.ts";
import { mergeSearches } from "./saved-searches.ts";
import { applyEdit, type SettingsEdit } from "./settings-edit.ts";
import { mergeProjectSettings } from "./settings-import.ts";
import type { StatePublisher } from "./state-publisher.ts";
import type { IdbStore } from "./storage/idb-store.ts";
import type { Settings } from "./storage/records.ts";

/**
 * Keeps the settings in the state, in the store and in the other tabs. The user's own settings override those of the
 * hosted collection that is shown, and those of its folders' project files. Only the user's own are stored here.
 * A project file's attributes are not among the state's `attributes`, because they apply to one folder: see `Builds`.
 */
export class SettingsKeeper {
  private own: Partial<Settings> = {};
  private ofSite: SiteSettings = {};
  private projectFiles: readonly ProjectFile[] = [];

  constructor(
    private readonly publisher: StatePublisher,
    private readonly store: IdbStore | null,
    private readonly onStored: () => void,
  ) {}

  get current(): Settings {
    const { savedSearches, projectSettings, attributes } = this.publisher.state;
    return { savedSearches, projectSettings, attributes };
  }

  /** The settings for an export's manifest. Project files are left out, since they are exported in their folders. */
  get exported(): Settings {
    const { savedSearches, projectSettings } = this.ownOver(this.ofSite);
    return { savedSearches, projectSettings, attributes: this.attributesWith(null) };
  }

  /** Returns the attributes for all folders. A link's attributes, if any, take the place of the user's own. */
  attributesWith(linked: Attributes | null): Attributes {
    return overrideAttributes(this.ofSite.attributes ?? {}, linked ?? this.own.attributes ?? {});
  }

  async load(): Promise<void> {
    if (this.store !== null) this.publish(await this.store.readSettings());
  }

  /** Starts over with the settings of another library, whose project files are yet to be read. */
  showSite(settings: SiteSettings): void {
    this.ofSite = settings;
    this.projectFiles = [];
    this.publishShared();
  }

  /** Returns whether the files differ from those of the last call. */
  showProjectFiles(files: readonly ProjectFile[]): boolean {
    if (files.length === this.projectFiles.length && files.every((file, at) => file === this.projectFiles[at]))
      return false;
    this.projectFiles = files;
    this.publishShared();
    return true;
  }

  /** Nothing changes until it is stored. Rejects with a message for the user. */
  async change(edit: SettingsEdit): Promise<void> {
    const before = { ...this.current, savedSearches: this.own.savedSearches ?? [] };
    if (this.store === null) return this.publish(applyEdit(before, edit));
    try {
      this.publish(await this.store.updateSettings((stored) => applyEdit({ ...before, ...stored }, edit)));
    } catch (error) {
      throw new Fault(`Storing failed: ${causeOf(error)}. ${isQuotaError(error) ? MAKE_ROOM : "Try again."}`);
    }
    this.onStored();
  }

  /** The settings that are not the user's own: the site's, and those of each project file. */
  private get shared(): readonly SiteSettings[] {
    return [this.ofSite, ...this.projectFiles.map(({ settings }) => settings)];
  }

  /** Synonyms are published only here, because the engine caches its table by the identity of their array. */
  private publishShared(): void {
    const synonyms = this.shared.flatMap(({ synonyms = [] }) => synonyms);
    this.publisher.set({ synonyms, projectFiles: this.projectFiles });
    this.publish({});
  }

  private publish(changes: Partial<Settings>): void {
    this.own = { ...this.own, ...changes };
    this.publisher.set({ ...this.ownOver(...this.shared), attributes: this.own.attributes ?? {} });
  }

  private ownOver(...layers: readonly SiteSettings[]) {
    const { savedSearches: own = [], projectSettings } = this.own;
    const ofLayers = layers.flatMap(({ savedSearches = [] }) => savedSearches);
    const { searches } = mergeSearches([], ofLayers);
    const shared = searches.filter(({ name }) => !own.some((search) => search.name === name));
    const sharedProjects = layers.map((layer) => layer.projectSettings);
    return {
      savedSearches: [...shared, ...own],
      siteSearches: shared.map(({ name }) => name),
      projectSettings: projectSettings ?? sharedProjects.reduce(mergeProjectSettings, DEFAULT_PROJECT_SETTINGS),
    };
  }
}
