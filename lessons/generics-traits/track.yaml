title: Generics and traits
position: 5
order:
  - generic-enum
  - missing-bound
  - trait-for-builtins
  - method-name-clash
  - default-methods
  - conditional-methods
  - blanket-impl
  - operators
  - static-or-dynamic
