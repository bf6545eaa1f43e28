import { defineModule, provide } from "facet-graphql";
import { BlogResolver } from "./BlogResolver.js";
import { Comment } from "./Comment.js";
import { Post } from "./Post.js";
import { BlogService, RemotePostResolver } from "./RemotePost.js";
import { User } from "./User.js";

export const blog = defineModule({
  name: "blog",
  models: [User, Post, Comment],
  resolvers: (env) => (env.FACET_BLOG_REST_URL ? [BlogResolver, RemotePostResolver] : [BlogResolver]),
  services: [provide(BlogService, (env) => new BlogService(env.FACET_BLOG_REST_URL ?? ""))],
});
