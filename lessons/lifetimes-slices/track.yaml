title: Lifetimes and slices
position: 8
order:
  - slice-params
  - chars-and-bytes
  - missing-lifetime
  - dangling
  - two-lifetimes
  - what-compiles
  - borrowing-struct
  - static-or-not
  - deref-and-unsized
