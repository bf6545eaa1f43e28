import { BigIntScalar, DateTimeScalar, DecimalScalar, type ModelDescription } from "@facet/model";
import { isPlainField, planOf, rowWriter, walkRows, type ReadScope, type Walk } from "@facet/select";
import type { Answer } from "@facet/write";
import { getNamedType, isEnumType, Kind, specifiedScalarTypes } from "graphql";
import type { GraphQLNamedType, GraphQLObjectType, GraphQLResolveInfo } from "graphql";

const USUAL_SCALARS: readonly GraphQLNamedType[] = [
  ...specifiedScalarTypes,
  BigIntScalar,
  DateTimeScalar,
  DecimalScalar,
];
const verdicts = new WeakMap<Walk, boolean>();

/** What a derived mutation of one row answers with. */
export function answerFor(model: ModelDescription, scope: ReadScope, info: GraphQLResolveInfo): Answer {
  const walk = walkRows(info, model);
  const { selections } = info.operation.selectionSet;
  const isAlone = selections.length === 1 && selections[0]?.kind === Kind.FIELD;
  const field = info.parentType.getFields()[info.fieldName];
  const endsOperation = isAlone && field !== undefined && isPlainField(field) && runsNoProjectCode(walk, info);
  return { plan: planOf(walk.selection, scope), endsOperation };
}

function runsNoProjectCode(walk: Walk, info: GraphQLResolveInfo): boolean {
  let verdict = verdicts.get(walk);
  if (verdict === undefined) {
    const fields = (getNamedType(info.returnType) as GraphQLObjectType).getFields();
    const leaves = [...walk.selection.columns].flatMap(({ exposed, name }) =>
      exposed && fields[name] ? getNamedType(fields[name].type) : [],
    );
    verdict =
      rowWriter(info, walk.selection, info.fieldNodes) !== undefined &&
      leaves.every((leaf) => isEnumType(leaf) || USUAL_SCALARS.includes(leaf));
    verdicts.set(walk, verdict);
  }
  return verdict;
}
