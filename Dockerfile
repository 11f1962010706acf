# One image for the dashboard, the workers and the nightly runs. See docs/docker.md.
FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build

# The embedded Postgres is among the optional packages, and the stack has a server of its own.
FROM node:22-bookworm-slim AS dependencies
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --omit=dev --omit=optional --ignore-scripts --no-audit --no-fund

FROM node:22-bookworm-slim
# A suite with C kernels needs "clang-19 lld-19", which are larger than all the rest.
ARG PACKAGES=""
RUN if [ -n "$PACKAGES" ]; then \
      apt-get update && apt-get install -y --no-install-recommends $PACKAGES && rm -rf /var/lib/apt/lists/*; \
    fi
WORKDIR /app
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /app/package.json ./
COPY --from=build /app/configs configs
COPY --from=build /app/dist dist
RUN ln -s /app/dist/orchestrator/cli/main.js /usr/local/bin/rvsweep
# A new volume takes the owner of the folder that it covers.
RUN install -d -o node -g node /reports /state
ENV NODE_ENV=production
USER node
ENTRYPOINT ["rvsweep"]
CMD ["--help"]
