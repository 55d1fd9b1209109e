def share(cake, people):
    if people < 1:
        raise ValueError("Invite someone first")
    return cake / people


try:
    share(12, 0)
except ValueError as error:
    print(error)
