- {
    original: "'Not a percentage'",
    mutant: '""',
    reason: The task allows any message.,
  }
