import { causeOf } from "../util/faults.ts";
import type { SettingsEdit } from "./settings-edit.ts";
import { applyEdit } from "./settings-edit.ts";
import type { StatePublisher } from "./state-publisher.ts";
import type { Settings } from "./storage/records.ts";
import type { Store } from "./storage/store.ts";

/** The user's saved searches, project settings and attributes: in the state, in the store, and in the other tabs. */
export class SettingsKeeper {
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
    if (this.store !== null) this.publisher.set(await this.store.readSettings());
  }

  async change(edit: SettingsEdit): Promise<void> {
    const before = this.current;
    this.publisher.set(applyEdit(before, edit));
    if (this.store === null) return;
    try {
      this.publisher.set(await this.store.updateSettings((stored) => applyEdit({ ...before, ...stored }, edit)));
      this.onStored();
    } catch (error) {
      this.publisher.say(`Your change could not be stored and lasts only until this tab closes: ${causeOf(error)}.`);
    }
  }
}
