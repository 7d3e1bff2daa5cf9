title: Basics
position: 1
order:
  - first-function
  - first-errors
  - three-loops
  - tuple-match
  - scopes-and-unit
  - checked-casts
  - string-or-str
