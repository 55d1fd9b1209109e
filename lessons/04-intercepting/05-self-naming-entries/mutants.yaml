- {
    original: '`${key} must be an Entry`',
    mutant: '``',
    reason: The task does not state the error's message.,
  }
- {
    original: '`This entry is already named ${entry.name}`',
    mutant: '``',
    reason: The task does not state the error's message.,
  }
