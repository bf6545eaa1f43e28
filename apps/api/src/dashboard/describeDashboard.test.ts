import { loadDatamodel } from "../../../../packages/prisma/src/index.js";
import { cinema, COPY_DASHBOARD, FILM_DASHBOARD } from "../../../../test/cinema/models.js";
import { CINEMA_SCHEMA, startCinema } from "../../../../test/cinema/startCinema.js";
import { buildApi } from "../schema/buildApi.js";

let api;
beforeAll(async () => (api = await startCinema()));
afterAll(() => api.close());

async function modelsOf(key?) {
  const { facetModels } = await api.data(
    `{ facetModels { name kind fields { name enumLabels relation { through } } dashboard {
      title plural group icon label columns orderBy descending readOnly hidden longText
      actions { label needs resultType inputs { path argumentType type enumValues list required defaultValue from } }
    } } }`,
    {},
    key,
  );
  return Object.fromEntries(facetModels.map((model) => [model.name, model]));
}

test("facetModels gives what a class declares, and an action's inputs", async () => {
  const input = { enumValues: [], list: false, required: false, defaultValue: null, from: null };
  const order = { ...input, argumentType: "StockOrder!", type: "Int" };
  expect((await modelsOf()).Film.dashboard).toEqual({
    ...FILM_DASHBOARD,
    title: "Picture",
    plural: "Motion pictures",
    orderBy: "title",
    descending: true,
    actions: [
      {
        label: "Reprice",
        needs: "update",
        resultType: "String",
        inputs: [
          { ...input, path: ["filmIds"], argumentType: "[Int!]!", type: "Int", list: true, required: true, from: "id" },
          { ...input, path: ["rate"], argumentType: "Decimal!", type: "Decimal", defaultValue: "2.5" },
          { ...input, path: ["rating"], argumentType: "Rating", type: "Rating", enumValues: ["G", "PG_13"] },
        ],
      },
      {
        label: "Add copies",
        needs: "read",
        resultType: null,
        inputs: [
          { ...order, path: ["order", "film"], type: "String", required: true, from: "code" },
          { ...order, path: ["order", "shelves"], list: true, required: true },
          { ...order, path: ["order", "copyId"] },
        ],
      },
    ],
  });
});

test("a caller is told of no field that it may not read, and no action that it may not take", async () => {
  const seenBy = async (key) => {
    const { columns, actions } = (await modelsOf(key)).Film.dashboard;
    return [columns.includes("cost"), ...actions.map(({ label }) => label)];
  };
  expect(await seenBy(null)).toEqual([false]);
  expect(await seenBy(await api.key([], "ada"))).toEqual([false, "Reprice"]);
  expect(await seenBy(await api.key(["editor"]))).toEqual([true, "Reprice", "Add copies"]);
});

test("join tables and views are known without a declaration, and an enum's values as they are stored", async () => {
  const models = await modelsOf();
  const field = (model, name) => models[model].fields.find((one) => one.name === name);
  expect(Object.values(models).map(({ kind }) => kind)).toEqual(["TABLE", "TABLE", "JOIN_TABLE", "TABLE", "VIEW"]);
  expect([field("Film", "cast"), field("Actor", "roles"), field("Film", "copies")].map((one) => one.relation)).toEqual([
    { through: "actor" },
    { through: "film" },
    { through: null },
  ]);
  expect(field("Film", "rating").enumLabels).toEqual(["G", "PG-13"]);
});

const datamodel = loadDatamodel(CINEMA_SCHEMA);
const act = (action) => ({ actions: { Go: action } });

function problemsWith(declared, change) {
  const before = { ...declared };
  Object.assign(declared, change);
  try {
    buildApi({ prisma: class {}, modules: [cinema] }, datamodel, {});
  } catch (error) {
    return error.message;
  } finally {
    for (const name of Object.keys(change)) delete declared[name];
    Object.assign(declared, before);
  }
}

test.each([
  [{ colums: [] }, "dashboard.colums: There is no such option. The options are: title, label, columns,"],
  [{ icon: "camera" }, 'dashboard.icon: Invalid option: expected one of "archive"|'],
  [{ columns: "title" }, "dashboard.columns: Invalid input: expected array, received string."],
  [{ columns: ["titel"] }, 'dashboard.columns: The class has no field "titel". It has: id, title, code,'],
  [{ columns: ["copies"] }, "dashboard.columns: copies is a list of rows. To show how many, name copiesCount."],
  [{ columns: ["legacyId"] }, "dashboard.columns: legacyId is hidden."],
  [{ label: "Movie" }, "A label names the fields of a row; `title` renames the model."],
  [{ label: "shouted" }, "dashboard.label: shouted is computed by code, so it cannot be searched."],
  [{ label: "copiesCount" }, "dashboard.label: copiesCount is not one short value."],
  [{ orderBy: { shouted: "asc" } }, "dashboard.orderBy: PostgreSQL cannot sort by shouted."],
  [{ orderBy: { title: "asc", code: "asc" } }, "dashboard.orderBy: Name one field."],
  [{ hidden: ["title"] }, "dashboard.hidden: A new row needs title, so it cannot be hidden."],
  [{ readOnly: ["castCount"] }, "dashboard.readOnly: castCount is a count, not a field of the class."],
  [{ longText: ["rate"] }, "dashboard.longText: rate is not a column of text."],
  [{ title: { one: "Film" } }, "dashboard.title: Give a name, or both of { one, many }."],
  [act("repriceFilm"), 'dashboard.actions.Go: There is no mutation "repriceFilm". Did you mean "repriceFilms"'],
  [act("films"), "films is a query, and an action needs a mutation."],
  [act("stock"), "In `from`, say which of these takes a column of the row: order.film, order.shelves,"],
  [act({ mutation: "stock", from: { film: "id" } }), 'no argument "film". It has: order.film, order.shelves,'],
  [act({ mutation: "stock", from: { "order.film": "id" } }), "stock: order.film takes String, but id is Int."],
  [act({ mutation: "stock", from: { "order.film": "cast" } }), '"cast" is not a column of Film'],
  [act({ mutation: "stock", from: { "order.film": "code", "order.shelves": "id" } }), "must all be lists, or none"],
  [act({ mutation: "stock", from: {} }), "`from` names no argument."],
])("start-up refuses %j", (change, message) => {
  expect(problemsWith(FILM_DASHBOARD, change)).toContain(message);
});

test("a malformed option hides no wrong name", () => {
  const change = {
    icon: "camera",
    columns: ["titel"],
    actions: { A: { mutation: "stock", needs: "write" }, B: "none" },
  };
  expect(problemsWith(FILM_DASHBOARD, change).match(/dashboard\.[\w.]+/g)).toEqual([
    "dashboard.icon",
    "dashboard.actions.A.needs",
    "dashboard.columns",
    "dashboard.actions.B",
  ]);
});

test("start-up refuses a label that leads back to its own model", () => {
  expect(problemsWith(COPY_DASHBOARD, { label: "source" })).toContain("Its relations lead back to Copy");
});
