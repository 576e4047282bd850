// A few files that include or define each other can ask for any amount of work. These limits keep it in step with the input.

export const MAX_INCLUDE_DEPTH = 64;

/** A page may include a document more often, but results offer only this many of those places. */
export const MAX_APPEARANCES_IN_PAGE = 100;

/**
 * Repeated includes are charged in steps: one for each heading, name or target, and this many for the include itself.
 */
export const STEPS_PER_INCLUDE = 50;
const STEPS_PER_PAGE = 1_000_000;
const STEPS_PER_LIBRARY = 2_000_000;
const STEPS_PER_EVENT = 60;

export const LONGEST_REFERRED_VALUE = 1000;
const CHARACTERS_PER_PAGE = 4_000_000;
const CHARACTERS_PER_LIBRARY = 20_000_000;
const CHARACTERS_PER_EVENT = 200;

/** A quota for each page, which is drawn from a larger quota for all pages. */
class Quota {
  private leftInPage = 0;

  constructor(
    private readonly perPage: number,
    private left: number,
  ) {}

  startPage(): void {
    this.leftInPage = this.perPage;
  }

  /** Takes the amount and returns true, or takes nothing and returns false if too little is left. */
  take(amount: number): boolean {
    if (amount > Math.min(this.left, this.leftInPage)) return false;
    this.left -= amount;
    this.leftInPage -= amount;
    return true;
  }
}

export class Limits {
  /** The quota for files that are included more than once. */
  readonly steps: Quota;
  /** The quota for the text that references expand to. Values of ordinary length are free. */
  readonly characters: Quota;

  /** `events` is the number of events in all outlines, so that larger libraries get larger quotas. */
  constructor(events: number) {
    this.steps = new Quota(STEPS_PER_PAGE, STEPS_PER_LIBRARY + STEPS_PER_EVENT * events);
    this.characters = new Quota(CHARACTERS_PER_PAGE, CHARACTERS_PER_LIBRARY + CHARACTERS_PER_EVENT * events);
  }

  startPage(): void {
    this.steps.startPage();
    this.characters.startPage();
  }

  allowsValue({ length }: string): boolean {
    return length <= CHARACTERS_PER_EVENT || this.characters.take(length);
  }
}
