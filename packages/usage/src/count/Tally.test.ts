import { getNamedType, isEnumType, isInputObjectType, parse, typeFromAST, TypeInfo, validate } from "graphql";
import { getVariableValues, separateOperations, visit, visitWithTypeInfo } from "graphql";
import { buildApi } from "../../../../apps/api/src/index.js";
import config from "../../../../facet.config.js";
import { forAll } from "../../../../test/random/Dice.js";
import { randomRequest } from "../../../../test/random/randomRequest.js";
import { loadDatamodel } from "../../../prisma/src/index.js";
import { clientNamed } from "./Client.js";
import { Tally } from "./Tally.js";

const { schema } = buildApi(config, loadDatamodel("prisma/schema"), {});

/** The coordinates of one request, by graphql-js's own visitor and with nothing kept. */
function plainWalk(document, variables): Set<string> {
  const found = new Set<string>();
  const info = new TypeInfo(schema);
  function walkValue(type, value) {
    if (value === null || value === undefined) return;
    if (Array.isArray(value)) return value.forEach((item) => walkValue(type, item));
    if (isEnumType(type)) found.add(`${type}.${value}`);
    if (!isInputObjectType(type)) return;
    if (Object.keys(value).length === 0) found.add(type.name);
    for (const [name, inner] of Object.entries(value)) {
      found.add(`${type}.${name}`);
      walkValue(getNamedType(type.getFields()[name].type), inner);
    }
  }
  const visitor = visitWithTypeInfo(info, {
    Directive: () => false,
    VariableDefinition: ({ type, variable }) =>
      walkValue(getNamedType(typeFromAST(schema, type)), variables[variable.name.value]),
    Field({ name }) {
      if (name.value.startsWith("__")) return false;
      found.add(`${info.getParentType()}.${name.value}`);
    },
    Argument: ({ name }) => void found.add(`${info.getParentType()}.${info.getFieldDef().name}(${name.value}:)`),
    ObjectValue({ fields }) {
      const type = getNamedType(info.getInputType());
      if (!isInputObjectType(type)) return false;
      if (fields.length === 0) found.add(type.name);
      for (const { name } of fields) found.add(`${type}.${name.value}`);
    },
    EnumValue({ value }) {
      if (info.getEnumValue()) found.add(`${getNamedType(info.getInputType())}.${value}`);
    },
  });
  visit(document, visitor);
  return found;
}

/** The same variables, less some of their members. */
function thinned(dice, value) {
  if (Array.isArray(value)) return value.map((item) => thinned(dice, item));
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(() => !dice.oneIn(4));
  return Object.fromEntries(kept.map(([name, inner]) => [name, thinned(dice, inner)]));
}

const countsOf = (uses) => Object.fromEntries(uses.map((use) => [`${use.client} ${use.coordinate}`, use.count]));

test("counting by shape gives what a plain walk of each request gives", async () => {
  const seen = new Set<string>();
  let byVariablesAlone = 0;
  await forAll(25, 300, async (dice) => {
    const tally = new Tally(schema);
    const expected = {};
    const requests = dice.times(1, 3, () => randomRequest(dice, schema, /./, { awkward: false }));
    const parsed = requests.map(({ query, variables }) => ({ document: parse(query), variables }));
    for (const { document, variables: all } of dice.times(1, 12, () => dice.pick(parsed))) {
      const [node] = document.definitions;
      const variables = dice.oneIn(2) ? all : thinned(dice, all);
      if (validate(schema, document).length > 0) continue;
      if (getVariableValues(schema, node.variableDefinitions, variables).errors) continue;
      const client = dice.pick(["web", "ios"]);
      tally.count({ document, node }, variables, clientNamed("header", client));
      const coordinates = plainWalk(document, variables);
      byVariablesAlone += coordinates.size - plainWalk(document, {}).size;
      for (const coordinate of coordinates) {
        expected[`${client} ${coordinate}`] = (expected[`${client} ${coordinate}`] ?? 0) + 1;
        seen.add(coordinate);
      }
      if (dice.oneIn(5)) tally.putBack(tally.take());
    }
    expect(countsOf(tally.take())).toEqual(expected);
  });
  expect(seen.size).toBeGreaterThan(500);
  expect(byVariablesAlone).toBeGreaterThan(100);
});

test("so it does for fragments, default values, skipped fields and JSON", () => {
  const document = parse(`
    query A($order: [PostOrderByInput!] = { title: asc }, $hide: Boolean! = true, $where: UserWhereInput) {
      node(nodeId: "") { nodeId ...P ... on User { ... { name } } }
      posts(orderBy: $order, where: {}) @skip(if: $hide) { ...P __typename }
      users(where: { AND: [$where, { address: { equals: { name: asc } } }] }) { id }
    }
    query B { hello }
    fragment P on Post { title author { posts { id } } }`);
  const variables = { where: { address: { equals: { id: {} } }, email: null } };
  const tally = new Tally(schema);
  tally.count({ document, node: document.definitions[0] }, variables, clientNamed("header", "web"));
  const counted = tally.take().map(({ coordinate }) => coordinate);
  expect(counted.sort()).toEqual([...plainWalk(separateOperations(document).A, variables)].sort());
  expect(counted).toEqual(expect.arrayContaining(["SortOrder.asc", "PostWhereInput", "UserWhereInput.email"]));
});
