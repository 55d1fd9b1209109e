- {
    original: '`Two paths spell the name ${name}`',
    mutant: '``',
    reason: The task does not state the message.,
  }
