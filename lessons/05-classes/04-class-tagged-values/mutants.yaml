- {
    original: 'true',
    mutant: 'false',
    reason: The task does not say whether a method of the wrapper can be replaced.,
  }
