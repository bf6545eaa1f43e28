import { createPubSub } from "graphql-yoga";
import example from "../../../../facet.config.js";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { startFacet } from "../../../../test/startFacet.js";

test("what a write publishes is sent when it commits, and never if it is rolled back", async () => {
  const pubSub = createPubSub();
  async function announce(_, { text }, { unrestrictedDb }) {
    await unrestrictedDb.quote.create({ data: { language: text, quote: text } });
    pubSub.publish("NEWS", text);
    await unrestrictedDb.quote.count();
    if (text === "failed") throw new Error("Failed");
    return heard.includes(text);
  }
  const news = {
    name: "news",
    sdl: {
      typeDefs: "extend type Mutation { announce(text: String!): Boolean }",
      resolvers: { Mutation: { announce } },
    },
    routes: [
      {
        method: "POST",
        path: "/news/:text",
        allowDryRun: true,
        handle: ({ params }, context) => announce(null, params, context),
      },
    ],
  };
  const api = closedAfterTest(await startFacet({ config: { pubSub, modules: [...example.modules, news] } }));
  const heard = [];
  const listening = (async () => {
    for await (const text of pubSub.subscribe("NEWS")) if (heard.push(text) && text === "last") return;
  })();

  await api.ask('mutation { announce(text: "failed") }');
  expect(await api.data('mutation { announce(text: "kept") }')).toEqual({ announce: false });
  for (const path of ["failed", "tried?dryRun", "routed"]) await fetch(`${api.url}/news/${path}`, { method: "POST" });
  pubSub.publish("NEWS", "last");
  await listening;
  expect(heard).toEqual(["kept", "routed", "last"]);
});
