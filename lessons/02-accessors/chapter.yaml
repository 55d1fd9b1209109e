title: Getters and setters
summary: Run your own code when a property is read or written, and keep the object easy to print, copy and compare.
