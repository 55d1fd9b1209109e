title: TypeScript for Python programmers
summary: Six short lessons for readers who have never written JavaScript, with Python and TypeScript side by side.
