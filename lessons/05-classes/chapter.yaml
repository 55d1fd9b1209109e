title: Classes at run time
summary: Look classes up, extend them, build them and tag their members while the program runs, with no metaclass.
