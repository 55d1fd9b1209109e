- original: "`'${key}' cannot be a segment of an address.`"
  mutant: '``'
  reason: The task does not state the message.
