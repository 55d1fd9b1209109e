- {
    original: '`Not a level from 0 to 127: ${level}`',
    mutant: '``',
    reason: The task does not state the error's message.,
  }
