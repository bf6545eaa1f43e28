import { expect } from "@jest/globals";
import { Model } from "facet-graphql";
import { Field, Int, ObjectType } from "type-graphql";
import { ADMIN_ASSETS, browserTest, openDashboard, violations } from "../../../test/browser.js";
import { startBlog } from "../../../test/startBlog.js";
import { ADMIN_KEY } from "../../../test/startFacet.js";

@ObjectType()
@Model({ history: true })
class Post {
  @Field(() => Int) id!: number;
  @Field() title!: string;
  @Field({ deprecationReason: "Use text." }) body!: string;
}

browserTest("an admin finds who still uses a deprecated field, and the dashboard counts as itself", async () => {
  const api = await startBlog({ config: { modules: [{ name: "blog", models: [Post] }] }, adminAssets: ADMIN_ASSETS });
  const as = (name: string) => [{}, ADMIN_KEY, { "graphql-client-name": name }] as const;
  await api.data("query Old { posts { body } }", ...as("kiosk"));
  await api.data("query Sorted { posts(orderBy: { body: asc }) { title } }", ...as("<b>shop</b>"));
  await api.facet.usage.flush();
  await api.sql("UPDATE facet.usage SET last_used_at = now() - interval '10 days' WHERE client = 'kiosk'");
  const { page, go, see, field } = await openDashboard(api.url, await api.key(["admin"]));
  const row = (name: RegExp) => page.getByRole("row", { name });

  await page.getByRole("link", { name: "Usage" }).click();
  await page.getByRole("button", { name: "Next" }).click();
  await see("Page 2");
  await page.getByRole("checkbox", { name: "Only deprecated" }).click();
  await row(/^Post.body Deprecated PostOrderByInput.body Use text. sorted <b>shop<\/b> Header Sorted 1/).waitFor();
  await row(/^Post.body Deprecated Use text. selected kiosk Header Old 1/).waitFor();
  expect(await violations(page)).toEqual([]);
  await field("Period").selectOption("Last 7 days");
  await row(/kiosk/).waitFor({ state: "detached" });
  await field("Field").fill("Post.title");
  await field("Field").press("Enter");
  await see("No use is recorded");
  await page.getByRole("checkbox", { name: "Only deprecated" }).click();
  await row(/^Post.title selected <b>shop/).waitFor();

  await go("/Post", "Posts");
  await page.setViewportSize({ width: 375, height: 700 });
  await go("/-/usage?field=Post", "Usage");
  await row(/^Post.title.*dashboard/)
    .first()
    .waitFor();
  expect(await violations(page)).toEqual([]);
  expect(await api.sql("SELECT DISTINCT client_kind FROM facet.usage ORDER BY 1")).toEqual([
    { client_kind: "dashboard" },
    { client_kind: "header" },
  ]);
});
