title: Members by name
summary: Read, write and create properties whose names are data, and keep the type checker on your side.
