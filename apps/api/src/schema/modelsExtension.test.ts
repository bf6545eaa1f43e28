import { startShapes } from "../../../../test/shapes/startShapes.js";
import { startFacet } from "../../../../test/startFacet.js";

let api, shapes;
beforeAll(async () => ([api, shapes] = [await startFacet(), await startShapes()]));
afterAll(() => Promise.all([api.close(), shapes.close()]));

const QUERY = `{ facetModels {
  name module key history operations { list create update delete } inputs { where create update }
  fields {
    name kind type keyArgument filters sortable creatable neededToCreate updatable
    relation { opposite foreignKey references onDelete countField mayBeForbidden }
  }
} }`;

async function modelsOf(server, key?) {
  const byName = (list) => Object.fromEntries(list.map((item) => [item.name, item]));
  const { facetModels } = await server.data(QUERY, {}, key);
  return byName(facetModels.map((model) => ({ ...model, fields: byName(model.fields) })));
}

test("an admin gets the operations, fields and relations", async () => {
  expect((await modelsOf(api)).Comment).toMatchObject({
    module: "blog",
    key: ["id"],
    history: true,
    operations: { list: "comments", create: "createComment", update: "updateComment", delete: "deleteComment" },
    inputs: { where: "CommentWhereInput", create: "CommentCreateInput", update: "CommentUpdateInput" },
    fields: {
      id: { kind: "COLUMN", type: "Int", keyArgument: "id", neededToCreate: false, updatable: false },
      body: { sortable: true, neededToCreate: true, updatable: true },
      post: {
        kind: "RELATION",
        type: "Post",
        relation: { opposite: "comments", foreignKey: ["postId"], references: ["id"], onDelete: "Cascade" },
      },
    },
  });
});

test("other callers get only what their rules can allow", async () => {
  const anonymous = await modelsOf(api, null);
  expect(anonymous.Account).toBeUndefined();
  expect(anonymous.User.fields.email).toBeUndefined();
  expect(anonymous.Post.operations).toEqual({ list: "posts", create: null, update: null, delete: null });
  expect(anonymous.Post.inputs).toEqual({ where: "PostWhereInput", create: null, update: null });
  expect(anonymous.Post.fields.title).toMatchObject({ creatable: false, updatable: false });

  const author = await modelsOf(api, await api.key([], "1"));
  expect(author.Post.operations.update).toBe("updatePost");
  expect(author.User.fields.email).toMatchObject({ filters: [], sortable: false });
});

test("names that had to change are given as they are, and unexposed columns not at all", async () => {
  const { Subscription, Value, Flock } = await modelsOf(shapes);
  expect(Subscription.fields.data.keyArgument).toBe("data_");
  const { countField } = Subscription.fields.items.relation;
  expect(countField).not.toBe("itemsCount");
  await shapes.data(`{ ${Subscription.operations.list} { ${countField}(where: {}) } }`);
  expect(Value.fields.secret).toBeUndefined();
  expect(Flock).toMatchObject({ key: [], operations: { create: null } });
});
