title: Iterators
position: 7
order:
  - lazy-chain
  - loop-consumes
  - three-ways
  - pipeline
  - consumers
  - filter-map-lookup
  - map-to-text
  - own-iterator
  - generic-adapter
  - into-iterator
  - test-an-adapter
