title: Structs and enums
position: 3
order:
  - struct-methods
  - enum-payloads
  - missing-arm
  - value-or-nothing
  - display-and-debug
  - partial-move
  - pattern-copies
  - take-and-swap
  - first-tests
