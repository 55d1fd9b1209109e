- {
    original: '`No ${value}`',
    mutant: '``',
    reason: The task does not state the message.,
  }
- {
    original: '[]',
    mutant: '["Stryker was here"]',
    reason: The task does not state what a suite holds before it is set up.,
  }
