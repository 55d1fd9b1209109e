- original: '`${name} is wider than ${width}: ${text}`'
  mutant: '``'
  reason: The task does not state the message.
