import { type Attribute, type AttributeMap, BUILT_IN, type BuildAttributes, RENDER_SETTINGS } from "./attributes.ts";

/** A set of at least this many definitions is shared as a layer instead of copied, since every page may include it. */
const MIN_SHARED_LAYER = 16;
const MAX_LAYERS = 12;
const IS_SETTING = new Set(RENDER_SETTINGS);
/** Caches the initial render settings, which are the same for all pages of one build. */
const settingsOfBuilds = new WeakMap<BuildAttributes, AttributeMap>();

/** The attributes in force at one point of a page. */
export class Scope {
  /** The definitions made by files, with the latest layer last. Layers are shared, so only `top` is written to. */
  private layers: readonly AttributeMap[] = [];
  private top = new Map<string, Attribute>();
  private knownSettings: AttributeMap | undefined;

  /** `perPage` has the attributes that the build sets for each page, such as `docname`. */
  constructor(
    readonly build: BuildAttributes,
    private readonly perPage: AttributeMap,
  ) {}

  /** Returns the scope as it was before any file defined something. */
  atStart(): Scope {
    return new Scope(this.build, this.perPage);
  }

  /** Returns an attribute that no file can change, or undefined if the name is not locked. */
  locked(name: string): Attribute | undefined {
    return this.build.hard.get(name) ?? this.perPage.get(name);
  }

  get(name: string): Attribute | undefined {
    let found = this.locked(name) ?? this.top.get(name);
    for (let at = this.layers.length - 1; found === undefined && at >= 0; at--) found = this.layers[at].get(name);
    return found ?? this.build.soft.get(name) ?? BUILT_IN.get(name);
  }

  /** Returns the names that the build or a file has given a value. */
  names(): string[] {
    const all = [this.build.hard, this.build.soft, ...this.layers, this.top].flatMap((each) => [...each.keys()]);
    return all.filter((name) => typeof this.get(name)?.value === "string");
  }

  /** Returns the `RENDER_SETTINGS` that the build or a file has set. */
  settings(): AttributeMap {
    if (this.knownSettings) return this.knownSettings;
    const isAtStart = this.layers.length === 0 && this.top.size === 0;
    this.knownSettings = (isAtStart && settingsOfBuilds.get(this.build)) || this.findSettings();
    if (isAtStart) settingsOfBuilds.set(this.build, this.knownSettings);
    return this.knownSettings;
  }

  private findSettings(): AttributeMap {
    const settings = new Map<string, Attribute>();
    for (const name of RENDER_SETTINGS) {
      const attribute = this.get(name);
      if (attribute && attribute !== BUILT_IN.get(name)) settings.set(name, attribute);
    }
    return settings;
  }

  define(name: string, attribute: Attribute): void {
    this.top.set(name, attribute);
    if (IS_SETTING.has(name)) this.knownSettings = undefined;
  }

  defineAll(attributes: AttributeMap): void {
    if (attributes.size < MIN_SHARED_LAYER) {
      for (const [name, attribute] of attributes) this.define(name, attribute);
      return;
    }
    const layers = [...this.layers, this.top, attributes];
    this.layers = layers.length > MAX_LAYERS ? [new Map(layers.flatMap((layer) => [...layer]))] : layers;
    this.top = new Map();
    this.knownSettings = undefined;
  }

  /** Runs `work`, and then takes back what it defined. */
  temporarily<Result>(work: () => Result): Result {
    const { layers, top, knownSettings } = this;
    this.layers = [...layers, top];
    this.top = new Map();
    const result = work();
    this.layers = layers;
    this.top = top;
    this.knownSettings = knownSettings;
    return result;
  }
}
