- original: '`Expected ${names.length} values, got ${values.length}`'
  mutant: '``'
  reason: The task does not state the wording of the error.
