- {
    original: '`Not a number: "${text}"`',
    mutant: '``',
    reason: The task does not state the error's message.,
  }
