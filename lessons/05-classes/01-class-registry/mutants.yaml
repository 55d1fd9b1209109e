- original: '`No class has the key "${key}"`'
  mutant: '``'
  reason: The task does not state the message.
