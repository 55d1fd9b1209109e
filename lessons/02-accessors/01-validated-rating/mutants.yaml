- {
    original: '`Rating must be ${this.min} to ${this.max}, not ${value}`',
    mutant: '``',
    reason: The task does not state the error's message.,
  }
