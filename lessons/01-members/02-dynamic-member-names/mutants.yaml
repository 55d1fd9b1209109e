- original: '`A box already has ${name}`'
  mutant: '``'
  reason: The task does not state the wording of the error.
