# Posts to the local chat only. For Slack or Discord, copy this file or use `/rust-exercise schedule`.
# docs/schedules.md lists every key.
platform: local
channel: lessons
cron: "0 9 * * 1-5"
timezone: system # or a name such as Europe/Berlin
post-on-first-start: true
