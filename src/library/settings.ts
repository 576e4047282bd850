import { causeOf } from "../util/faults.ts";
import type { StatePublisher } from "./state-publisher.ts";
import type { Settings } from "./storage/records.ts";
import type { Store } from "./storage/store.ts";

/** The user's saved searches and project settings: in the state, in the store, and in the other tabs. */
export class SettingsKeeper {
  constructor(
    private readonly publisher: StatePublisher,
    private readonly store: Store | null,
    private readonly onStored: () => void,
  ) {}

  get current(): Settings {
    const { savedSearches, projectSettings } = this.publisher.state;
    return { savedSearches, projectSettings };
  }

  async load(): Promise<void> {
    if (this.store !== null) this.publisher.set(await this.store.readSettings());
  }

  async change(settings: Partial<Settings>): Promise<void> {
    this.publisher.set(settings);
    try {
      await this.store?.writeSettings(settings);
      this.onStored();
    } catch (error) {
      this.publisher.say(`Your change could not be stored and lasts only until this tab closes: ${causeOf(error)}.`);
    }
  }
}
