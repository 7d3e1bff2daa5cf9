title: Errors
position: 4
order:
  - parse-with-reason
  - option-question-mark
  - convert-error
  - boxed-errors
  - append-to-file
  - panic-or-result
  - short-reads
  - test-the-failures
