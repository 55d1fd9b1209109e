- original: '`Duplicate ${String(key)}: ${String(value)}`'
  mutant: '``'
  reason: The task does not state the wording of the error.
