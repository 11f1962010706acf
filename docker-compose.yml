# `docker compose up` starts all but `nightly`. docs/docker.md lists the settings, which go in a .env file.
x-servers: &servers
  RVSWEEP_DATABASE_URL: postgresql://rvsweep:${RVSWEEP_POSTGRES_PASSWORD:-rvsweep}@postgres:5432/rvsweep
  RVSWEEP_REDIS_URL: redis://:${RVSWEEP_REDIS_PASSWORD:-rvsweep}@redis:6379

x-rvsweep: &rvsweep
  build:
    context: .
    args:
      PACKAGES: ${RVSWEEP_IMAGE_PACKAGES:-}
  init: true
  restart: unless-stopped
  environment: *servers
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

x-suite: &suite
  <<: *rvsweep
  entrypoint:
    - rvsweep
    - nightly
    - /suite/${RVSWEEP_SUITE:-nightly.yaml}
    - --reports=/reports
    - --threshold=${RVSWEEP_THRESHOLD:-0}
  volumes:
    - ${RVSWEEP_SUITE_FOLDER:-./configs}:/suite:ro
    - reports:/reports

x-checks: &checks
  interval: 10s
  timeout: 5s
  retries: 6
  start_period: 30s

x-health-port: &health-port
  <<: *checks
  test: [CMD, node, -e, "fetch('http://127.0.0.1:8643/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]

services:
  postgres:
    image: postgres:18-alpine
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_USER: rvsweep
      POSTGRES_PASSWORD: ${RVSWEEP_POSTGRES_PASSWORD:-rvsweep}
      POSTGRES_DB: rvsweep
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      <<: *checks
      # Over TCP, since the server that sets a new database up listens only on a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rvsweep]

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command:
      - redis-server
      - --appendonly
      - 'yes'
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${RVSWEEP_REDIS_PASSWORD:-rvsweep}
    environment:
      REDISCLI_AUTH: ${RVSWEEP_REDIS_PASSWORD:-rvsweep}
    volumes:
      - redis:/data
    healthcheck:
      <<: *checks
      test: [CMD-SHELL, redis-cli -p 6379 ping | grep -q PONG]

  dashboard:
    <<: *rvsweep
    entrypoint:
      - sh
      - -ec
      - |
        [ -s /state/token ] || (umask 077; od -An -N16 -tx1 /dev/urandom | tr -d ' ' > /state/token)
        export RVSWEEP_TOKEN="$${RVSWEEP_TOKEN:-$$(cat /state/token)}"
        exec rvsweep serve --host 0.0.0.0 --port 8642 --no-work
    environment:
      <<: *servers
      RVSWEEP_TOKEN: ${RVSWEEP_TOKEN:-}
    ports:
      - 127.0.0.1:${RVSWEEP_PORT:-8642}:8642
    volumes:
      - state:/state
    healthcheck:
      <<: *checks
      test: [CMD, node, -e, "fetch('http://127.0.0.1:8642/api/v1/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]

  worker:
    <<: *rvsweep
    command: [worker, --health-port, '8643']
    healthcheck: *health-port

  schedule:
    <<: *suite
    command:
      - --schedule=${RVSWEEP_SCHEDULE:-0 2 * * *}
      - --time-zone=${RVSWEEP_TIME_ZONE:-UTC}
      - --health-port=8643
    healthcheck: *health-port

  # `docker compose run --rm nightly [--accept]` runs the suite once and returns its status.
  nightly:
    <<: *suite
    profiles: [once]
    restart: 'no'

volumes:
  postgres:
  redis:
  reports:
  state:
