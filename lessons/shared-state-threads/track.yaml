title: Shared state and threads
position: 9
order:
  - callback-registry
  - callback-needs-cell
  - who-gets-dropped
  - spawn-needs-move
  - rc-across-threads
  - shared-tally
  - background-ticker
