/**
 * One way in which a column may be written, such as its decimal mark. A flag settles it. Without one, the values that
 * can be read in only one way settle it for the others, provided that they agree.
 */
export class Convention<T> {
  private readonly shown = new Map<T, string>();
  private doubted = false;

  constructor(
    readonly given: T | undefined,
    /** What holds while no value says otherwise. */
    private assumed: T | undefined,
    /** The notice for a choice that no flag made, if it deserves one. */
    private readonly explain: (choice: T, example: string | undefined) => string | undefined,
  ) {}

  /** Records that `text` can be read only by `choice`. */
  observe(choice: T, text: string): void {
    if (!this.shown.has(choice)) this.shown.set(choice, text);
  }

  /** The choice for a value that can be read in several ways; undefined when nothing settles it. */
  choose(): T | undefined {
    this.doubted = true;
    return this.given ?? this.assumed;
  }

  /** Call when the whole file has been read. Returns whether it must be read again. */
  settle(): boolean {
    if (!this.doubted || this.given !== undefined || this.shown.size === 0) return false;
    const before = this.assumed;
    this.assumed = this.shown.size === 1 ? [...this.shown.keys()][0] : undefined;
    return this.assumed !== before;
  }

  get notice(): string | undefined {
    if (!this.doubted || this.given !== undefined || this.assumed === undefined) return undefined;
    return this.explain(this.assumed, this.shown.get(this.assumed));
  }
}
