- original: '`${field} is negative`'
  mutant: '``'
  reason: The task does not state the message.
