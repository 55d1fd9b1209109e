# 0 new, 1 active, 2 inactive, 3 reported, 4 deleted
users = {"ana": 0, "ben": 3, "cleo": 1}

for name, status in users.items():
    if status in (2, 3, 4):
        print(name, "cannot log in: status", status)
