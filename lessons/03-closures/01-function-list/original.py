# (own outcome, alias, threshold)
BUCKETS = [(0, 1, 0.25), (1, 2, 0.5), (2, 2, 1.0)]


def make_samplers(random):
    samplers = []
    for own, alias, threshold in BUCKETS:
        def sample():
            return own if random() < threshold else alias
        samplers.append(sample)
    return samplers


samplers = make_samplers(lambda: 0.1)
print([sample() for sample in samplers])
print(len(set(samplers)), "different functions")
