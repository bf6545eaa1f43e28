FROM node:24-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp
WORKDIR /app
# No install script is needed. Prisma's would download a native engine that Facet does not use.
RUN npm install --prefix . --ignore-scripts --no-audit --no-fund /tmp/facet-graphql-*.tgz

FROM node:24-slim
COPY --from=build /app/node_modules /app/node_modules
RUN install -d -o node -g node /data
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4000 FACET_DATA_DIR=/data PATH=/app/node_modules/.bin:$PATH
USER node
WORKDIR /app
EXPOSE 4000
HEALTHCHECK --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["facet"]
CMD ["serve"]
