title: Crates and data
position: 10
order:
  - module-paths
  - heck-import
  - json-round-trip
  - json-value
  - csv-records
  - test-a-format
