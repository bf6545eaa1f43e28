import { limitExceeded, type Limits } from "@facet/model";
import { Kind, type DocumentNode, type FragmentDefinitionNode, type SelectionSetNode } from "graphql";
import { SPARE_NESTING, tooDeep, tooManyAliases } from "./checkSource.js";

/** Validation compares every two fields that share a name in the response. */
const COMPARISONS_PER_FIELD = 20;
const FRAGMENT_NESTING = 100;

/** A place in the response, with how often each name is selected there. */
type Place = Map<string, { times: number; below: Place }>;

export function fragmentsOf(document: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

/**
 * Holds a document to the limits on depth, aliases and fields, counting a fragment once for each use. It runs
 * before validation. Each step counts towards a limit, so the work is bounded however fragments multiply.
 */
export function checkShape(
  document: DocumentNode,
  limits: Limits,
  count = { fields: 0, aliases: 0, comparisons: 0 },
): void {
  const fragments = fragmentsOf(document);
  const used = new Set<FragmentDefinitionNode>();
  const within = new Set<FragmentDefinitionNode>();
  let nesting = 0;

  function walk(selectionSet: SelectionSetNode | undefined, place: Place, depth: number): void {
    // `checkSource` bounds each fragment by itself, but one within another would multiply that.
    if (++nesting > limits.depth + SPARE_NESTING + FRAGMENT_NESTING) throw tooDeep(limits);
    for (const node of selectionSet?.selections ?? []) {
      if (++count.fields > limits.fields || count.comparisons > limits.fields * COMPARISONS_PER_FIELD) {
        const what = "The operation selects or repeats too many fields, with each use of a fragment counted";
        throw limitExceeded(limits, "fields", what, "Split it into several operations.");
      }
      if (node.kind === Kind.INLINE_FRAGMENT) walk(node.selectionSet, place, depth);
      else if (node.kind === Kind.FRAGMENT_SPREAD) enter(fragments.get(node.name.value), place, depth);
      else {
        if (node.alias && ++count.aliases > limits.aliases) throw tooManyAliases(limits);
        if (depth > limits.depth) throw tooDeep(limits);
        const name = (node.alias ?? node.name).value;
        const entry = place.get(name) ?? { times: 0, below: new Map() as Place };
        place.set(name, entry);
        // Comparing two fields prints their arguments.
        count.comparisons +=
          entry.times++ * (1 + ((node.arguments?.at(-1)?.loc?.end ?? 0) - (node.arguments?.[0]?.loc?.start ?? 0)) / 20);
        const introspects = node.name.value === "__schema" || node.name.value === "__type";
        walk(node.selectionSet, entry.below, introspects ? -FRAGMENT_NESTING : depth + 1);
      }
    }
    nesting--;
  }

  /** Validation reports an unknown fragment, and a cycle. */
  function enter(fragment: FragmentDefinitionNode | undefined, place: Place, depth: number): void {
    if (fragment === undefined || within.has(fragment)) return;
    if (within.size >= FRAGMENT_NESTING) throw tooDeep(limits);
    used.add(fragment);
    within.add(fragment);
    walk(fragment.selectionSet, place, depth);
    within.delete(fragment);
  }

  for (const node of document.definitions)
    if (node.kind === Kind.OPERATION_DEFINITION) walk(node.selectionSet, new Map(), 1);
  for (const node of document.definitions)
    if (node.kind === Kind.FRAGMENT_DEFINITION && !used.has(node)) enter(node, new Map(), 1);
}
