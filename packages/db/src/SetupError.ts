/** A fault in the project, its settings or its database that the person at the terminal can mend. Shown without a stack. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}
