- {
    original: '`Unknown constant: ${name}`',
    mutant: '``',
    reason: The task does not state the error's message.,
  }
