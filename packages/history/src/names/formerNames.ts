const REMOVED = " (removed)";
const UNCERTAIN = " (uncertain)";

/** What a column or a label that has gone is called in old entries, so that no new holder of its name is taken for it. */
export function removed(name: string): string {
  return name + REMOVED;
}

/** The same for a name that passed from one holder to another, in an entry that may be from before or after that. */
export function uncertain(name: string): string {
  return name + UNCERTAIN;
}

export function isRemoved(name: string): boolean {
  return name.endsWith(REMOVED);
}

export function isUncertain(name: string): boolean {
  return name.endsWith(UNCERTAIN);
}

export function bareName(name: string): string {
  return isUncertain(name) ? name.slice(0, -UNCERTAIN.length) : isRemoved(name) ? name.slice(0, -REMOVED.length) : name;
}
