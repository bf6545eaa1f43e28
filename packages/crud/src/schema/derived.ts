/** Marks a field whose rows come from a plan, and so need nothing more loaded when they arrive. */
export const DERIVED = { facetDerived: true };
