- original: name === undefined
  mutant: 'false'
  reason: The test is there for the checker. At run time, `Status[undefined]` is `undefined` as well.
