- original: '`Unknown option: ${key}`'
  mutant: '``'
  reason: The task does not state the wording of the error.
