"""The pressure that a vessel must hold when methane-air explodes in it, from up to 300 bar.

The burnt gas lies past the stated ranges of the two papers' equations, so they warn.
"""

import matplotlib.pyplot as plt
import numpy as np

import cantera_realgas as rg

P = np.geomspace(1e5, 300e5, 60)

figure, axes = plt.subplots(layout="constrained")
for eos in ("ideal-gas", *rg.model_names()):
    products = rg.explode("methane:1, air:9.52", T=298.15, P=P, eos=eos)
    axes.plot(P / 1e5, products.P / P, "k--" if eos == "ideal-gas" else "-", label=eos)
axes.set(xlabel="initial pressure [bar]", ylabel="final over initial pressure")
axes.legend()
figure.savefig("closed_vessel.png", dpi=90)
