title: Async
position: 11
order:
  - futures-are-lazy
  - await-outside-async
  - port-old-future
  - wake-me
  - then-by-hand
  - either-branch
  - stream-to-sink
  - port-old-tokio
  - two-at-once
  - blocking-starves
  - spawn-owns-data
  - scan-a-folder
  - local-tasks
  - outside-work
