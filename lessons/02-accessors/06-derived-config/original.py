settings = {"value": 2, "group": {"value": 3}}
group = settings["group"]
group["product"] = settings["value"] * group["value"]
print(group["product"])

settings["value"] = 4
group["value"] = 5
print(group["product"])
