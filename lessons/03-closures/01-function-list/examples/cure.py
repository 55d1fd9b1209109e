BUCKETS = [(0, 1, 0.25), (1, 2, 0.5), (2, 2, 1.0)]


#region cure
def make_sampler(own, alias, threshold):
    return lambda roll: own if roll < threshold else alias


factory, defaults, half = [], [], []
for o, a, t in BUCKETS:
    factory.append(make_sampler(o, a, t))
    defaults.append(lambda roll, o=o, a=a, t=t: o if roll < t else a)
    half.append(lambda roll, o=o, a=a: o if roll < t else a)

for samplers in factory, defaults, half:
    print([sample(0.3) for sample in samplers])
#endregion
