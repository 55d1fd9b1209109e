- {
    original: '[]',
    mutant: '["Stryker was here"]',
    reason: Only a check that asked for this very tag could see it.,
  }
