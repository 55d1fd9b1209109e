def open_database(
    path, *, readonly=False, remote=False, force=False
):
    print("opening", path, "remotely" if remote else "locally")


open_database("shop.db", remote=False)
try:
    open_database("shop.db", remot=True)
except TypeError:
    print("no such flag")
