title: Closures made in loops
summary: Why functions built in a loop all behave like the last one, and how to give each its own values.
