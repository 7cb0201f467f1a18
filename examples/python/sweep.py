"""A sweep into pandas: how noise and numbers decide whether a Vicsek flock is ordered."""

import pandas as pd

import boids

values = {"flock.count": [100, 400], "flock.noise": range(0, 361, 40)}
summary = pd.DataFrame(boids.sweep("vicsek", values, seeds=4, steps=1000, discard=500, every=10))

order = summary.pivot(index="flock.noise", columns="flock.count")
print(order[["polarization", "polarization_se"]].round(3))

# The order swings most where it is about to be lost.
for count, noise in order["susceptibility"].idxmax().items():
    print(f"{count} boids lose their order at about {noise:.0f} degrees of noise")
