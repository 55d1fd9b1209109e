import argparse

parser = argparse.ArgumentParser()
parser.add_argument("--var-x", type=int)
options = parser.parse_args(["--var-x", "1"])
print(options, options.var_x)

mine = {"var_x": 1}
print(mine.var_x)
