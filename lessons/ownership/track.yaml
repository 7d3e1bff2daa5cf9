title: Ownership
position: 2
order:
  - use-after-move
  - consume-and-return
  - drop-order
  - copy-or-clone
  - update-in-place
  - which-borrow-fails
  - mut-binding-or-reference
  - stack-and-heap
