- original: "typeof order === 'object' && order !== null"
  mutant: 'true'
  reason: The in operator throws a TypeError of its own for anything but an object, so only the message differs.
- original: "typeof order === 'object' && order !== null"
  mutant: "typeof order === 'object' || order !== null"
  reason: The in operator throws a TypeError of its own for anything but an object, so only the message differs.
- original: "typeof order === 'object'"
  mutant: 'true'
  reason: The in operator throws a TypeError of its own for anything but an object, so only the message differs.
- original: 'order !== null'
  mutant: 'true'
  reason: The in operator throws a TypeError of its own for anything but an object, so only the message differs.
- original: "'The order has no valid size'"
  mutant: '""'
  reason: The task allows any message.
