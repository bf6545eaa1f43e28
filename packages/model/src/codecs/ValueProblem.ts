/** Why a value does not suit its column. */
export class ValueProblem {
  constructor(readonly message: string) {}
}
