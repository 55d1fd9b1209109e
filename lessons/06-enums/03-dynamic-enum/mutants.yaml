- original: '`Repeated name: ${name}`'
  mutant: '``'
  reason: The task does not state the message.
- original: '`Repeated value: ${value}`'
  mutant: '``'
  reason: The task does not state the message.
