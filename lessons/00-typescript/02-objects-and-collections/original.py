title = "Emma"
book = {"title": title, "tags": ["novel"]}

book["tags"].append("classic")
print(book["title"], len(book["tags"]))
print(", ".join(book["tags"]))
