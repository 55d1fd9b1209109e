from enum import Enum

rows = [("START", 0), ("STOP", 1), ("RETRY", 1)]
Step = Enum("Step", rows)
print(len(Step), Step.RETRY.name)
