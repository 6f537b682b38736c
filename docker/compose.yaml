# One API node and any number of workers on one PostgreSQL. Set ROLLCALL_API_TOKEN and POSTGRES_PASSWORD, then:
#   docker compose -f docker/compose.yaml up --build --scale worker=4
name: rollcall

x-environment: &environment
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/rollcall
  SPRING_DATASOURCE_USERNAME: rollcall
  SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
  ROLLCALL_API_TOKEN: ${ROLLCALL_API_TOKEN:?choose a token for the API}

x-node: &node
  build:
    context: ..
    dockerfile: docker/Dockerfile
  depends_on:
    postgres:
      condition: service_healthy
  mem_limit: 1g
  restart: unless-stopped
  # A stopping node waits up to 30 s for the requests that have begun.
  stop_grace_period: 45s
  read_only: true
  # An import waits in /tmp, in up to 2 GiB. As a tmpfs, that would count against mem_limit.
  volumes: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  postgres:
    image: postgres:17
    environment:
      POSTGRES_DB: rollcall
      POSTGRES_USER: rollcall
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    volumes: ["archive:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP: while it sets up a new database, the server answers on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rollcall]
      interval: 5s
      retries: 12
    restart: unless-stopped

  api:
    <<: *node
    environment:
      <<: *environment
      ROLLCALL_WORKERS: "0"
    ports: ["127.0.0.1:${ROLLCALL_PORT:-8080}:8080"]

  worker:
    <<: *node
    environment:
      <<: *environment
      ROLLCALL_WORKERS: "${WORKERS_PER_NODE:-2}"

volumes:
  archive:
    name: rollcall-archive
