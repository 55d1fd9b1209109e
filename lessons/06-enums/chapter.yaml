title: Enums and literal types
summary: Give names to fixed sets of values, build them from data, and let the compiler refuse everything else.
