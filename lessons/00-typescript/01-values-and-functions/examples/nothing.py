def nickname(name):
    if name == "Robert":
        return "Bob"


found = nickname("Ada")
print(None if found is None else found.upper())
print("no nickname" if found is None else found)
