import { readFileSync } from "node:fs";
import { join } from "node:path";
import jsonServer from "json-server";
import { localServer } from "../../../test/localServer.js";
import { startFacet } from "../../../test/startFacet.js";
import { importFile } from "../../transfer/src/index.js";

const folder = process.env.FACET_REAL_DATA;

(folder ? describe : describe.skip)("the real data (skipped unless FACET_REAL_DATA names its folder)", () => {
  const read = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));
  let api;
  let service;
  let post;
  let comments;
  beforeAll(async () => {
    const blog = read("jsonplaceholder.json");
    post = blog.posts.find(({ id }) => id === 5);
    comments = blog.comments
      .filter(({ postId }) => postId === 5)
      .map(({ id, name, email, body }) => ({ id, name, email, body }));
    service = await localServer(jsonServer.create().use(jsonServer.router(blog)));
    api = await startFacet({ env: { FACET_BLOG_REST_URL: service.url } });
    await importFile(api.facet, join(folder, "jsonplaceholder.json"));
    await importFile(api.facet, join(folder, "aws-redshift.json"));
    await importFile(api.facet, join(folder, "beasts.json"), { model: "Beast" });
  });
  afterAll(() => Promise.all([api.close(), service.close()]));

  test("gives its published figures over HTTP", async () => {
    const figures = `{
      usersCount postsCount commentsCount beastsCount productsCount orphans: productsCount(where: { family: { is: null } })
      offersAggregate(groupBy: [type]) { key { type } count } pricesAggregate { count sum { pricePerUnit } }
      post(id: 5) { userId id title body comments { id name email body } }
    }`;
    expect(await api.data(figures, {}, null)).toEqual({
      usersCount: 10,
      postsCount: 100,
      commentsCount: 500,
      beastsCount: 10,
      productsCount: 1189,
      orphans: 2,
      offersAggregate: [
        { key: { type: "OnDemand" }, count: 1189 },
        { key: { type: "Reserved" }, count: 570 },
      ],
      pricesAggregate: [{ count: 2368, sum: { pricePerUnit: "8516058.2393" } }],
      post: { ...post, comments },
    });
  });

  test("is read four levels deep within the default limits", async () => {
    const { productFamilies } = await api.data(
      "{ productFamilies { name products { offers { LeaseContractLength prices { description unit currency price } } } } }",
      {},
      null,
    );
    expect(productFamilies.flatMap(({ products }) => products)).toHaveLength(1187);
  });

  test("comes from json-server through remotePost, with a call only for what is selected", async () => {
    expect(await api.data("{ remotePost(id: 5) { userId id title body } }")).toEqual({ remotePost: post });
    expect(service.requests).toEqual(["/posts/5"]);
    expect(
      await api.data("{ remotePost(id: 5) { comments { id name email body } } none: remotePost(id: 999) { id } }"),
    ).toEqual({ remotePost: { comments }, none: null });
  });
});
