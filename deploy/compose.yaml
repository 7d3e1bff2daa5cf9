# Try it, at http://127.0.0.1:3000:   docker compose -f deploy/compose.yaml up
# Serve a team, with tokens in .env:  docker compose -f deploy/compose.yaml up -d team
name: rust-tutor

x-tutor: &tutor
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  init: true
  stop_grace_period: 75s
  cap_drop: [ALL]
  # Docker's default profiles forbid the namespaces and mounts that each job's sandbox is made of.
  security_opt:
    - seccomp=unconfined
    - apparmor=unconfined
    - no-new-privileges
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    start_period: 2m

services:
  # The local chat has no log-in and answers only its own loopback, so socat relays to that inside the container.
  # Whoever reaches the relay can run code. Keep the 127.0.0.1 below, and put nothing else on this network.
  chat:
    <<: *tutor
    command: [sh, -c, "socat TCP-LISTEN:3001,fork,reuseaddr TCP:127.0.0.1:3000 & exec rust-tutor start"]
    ports: ["127.0.0.1:3000:3001"]
    networks: [chat]
    volumes: ["chat:/data"]

  # Slack's Socket Mode and Discord only connect outwards, so no port is published.
  team:
    <<: *tutor
    profiles: [team]
    restart: unless-stopped
    env_file: [../.env]
    environment:
      RUST_TUTOR_DATA: /data
      PORT: "3000"
    volumes: ["team:/data", "../schedules:/app/schedules:ro"]

networks:
  chat:

volumes:
  chat:
  team:
