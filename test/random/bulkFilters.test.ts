import { startBlog } from "../startBlog.js";

test.each([`{ author: { isNot: { phone: { equals: "1" } } } }`, `{ NOT: { author: { phone: { equals: "1" } } } }`])(
  "a bulk write takes the rows that a query counts, where %s meets a null",
  async (where) => {
    const api = await startBlog();
    await api.sql(`UPDATE "User" SET phone = id WHERE id < 3`);
    const { postsCount: count } = await api.data(`{ postsCount(where: ${where}) }`);
    const writes = `mutation { updatePosts(where: ${where}, data: { body: "" }) { count } deletePosts(where: ${where}) { count } }`;
    expect(await api.data(writes)).toEqual({ updatePosts: { count }, deletePosts: { count } });
  },
);
