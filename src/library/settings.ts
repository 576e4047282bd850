import { DEFAULT_PROJECT_SETTINGS } from "../analysis/project-settings.ts";
import type { SiteSettings } from "../site/site-info.ts";
import { causeOf, Fault, isQuotaError, MAKE_ROOM } from "../util/faults.ts";
import type { SettingsEdit } from "./settings-edit.ts";
import { applyEdit } from "./settings-edit.ts";
import type { StatePublisher } from "./state-publisher.ts";
import type { Settings } from "./storage/records.ts";
import type { Store } from "./storage/store.ts";

/**
 * The user's saved searches, project settings and attributes: in the state, in the store, and in the other tabs.
 * A site's settings lie under them while it is shown, and are not stored.
 */
export class SettingsKeeper {
  private own: Partial<Settings> = {};
  private ofSite: SiteSettings = {};

  constructor(
    private readonly publisher: StatePublisher,
    private readonly store: Store | null,
    private readonly onStored: () => void,
  ) {}

  get current(): Settings {
    const { savedSearches, projectSettings, attributes } = this.publisher.state;
    return { savedSearches, projectSettings, attributes };
  }

  async load(): Promise<void> {
    if (this.store !== null) this.publish(await this.store.readSettings());
  }

  showSite(settings: SiteSettings): void {
    this.ofSite = settings;
    this.publish({});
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

  private publish(changes: Partial<Settings>): void {
    this.own = { ...this.own, ...changes };
    const { savedSearches = [], projectSettings, attributes = {} } = this.own;
    const ofSite = (this.ofSite.savedSearches ?? []).filter(
      ({ name }) => !savedSearches.some((own) => own.name === name),
    );
    this.publisher.set({
      savedSearches: [...ofSite, ...savedSearches],
      siteSearches: ofSite.map(({ name }) => name),
      projectSettings: projectSettings ?? this.ofSite.projectSettings ?? DEFAULT_PROJECT_SETTINGS,
      attributes,
    });
  }
}
