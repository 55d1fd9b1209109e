- original: "'nothing'"
  mutant: '""'
  reason: This field of the library's class is no constant, so what it holds must not matter.
- original: '{ this.cache.clear(); }'
  mutant: '{}'
  reason: The method is there only to be left out of the rules, so what it does must not matter.
- original: "{ console.log('scheduled on', rule); }"
  mutant: '{}'
  reason: The task is about the type of the parameter of `schedule`, and does not state what it prints.
- original: "'scheduled on'"
  mutant: '""'
  reason: The task does not state what `schedule` prints.
