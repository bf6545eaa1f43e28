# Needs POSTGRES_PASSWORD and FACET_ADMIN_KEY, in the environment or in .env. `openssl rand -hex 32` makes either.
x-facet: &facet
  build: .
  init: true
  environment:
    DATABASE_URL: postgresql://postgres:${POSTGRES_PASSWORD:?}@database:5432/facet
    FACET_ADMIN_KEY: ${FACET_ADMIN_KEY:?}
    # It takes no credential, so it is not published. Another service of this file scrapes api:9464.
    FACET_METRICS_PORT: "9464"

services:
  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_DB: facet
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the image first runs a temporary server that listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 2s
      retries: 30

  migrate:
    <<: *facet
    command: [migrate, deploy]
    depends_on:
      database: { condition: service_healthy }

  api:
    <<: *facet
    command: [serve, --workers, "2"]
    restart: unless-stopped
    stop_grace_period: 30s
    ports:
      - 127.0.0.1:4000:4000
    depends_on:
      migrate: { condition: service_completed_successfully }

volumes:
  database:
