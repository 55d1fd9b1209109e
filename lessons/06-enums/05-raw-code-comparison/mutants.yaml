- original: '[]'
  mutant: '["Stryker was here"]'
  reason: The learner's own demonstration may add reports before the checks run, so they look only at what is added afterwards.
