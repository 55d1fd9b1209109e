def open_database(path, **flags):
    place = "remotely" if "remote" in flags else "locally"
    print("opening", path, place)


open_database("shop.db", readonly=True)
open_database("shop.db", remote=False)
