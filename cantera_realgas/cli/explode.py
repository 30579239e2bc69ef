"""Equilibrium products of a gas that burns in a closed vessel, with condensed carbon."""

import argparse

from ..equilibrium import explode
from . import combustion

EXAMPLES = """
cantera-realgas explode "C2H2:0.7, O2:0.3"
cantera-realgas explode --fuel acetylene --oxidizer O2 --fuel-share 0.3:1:15 --plot soot.png
cantera-realgas explode --fuel CH4 --phi 0.5:3:11 -P 100bar --eos Kozynda -o vessel.csv
"""

add_arguments = combustion.add_arguments


def run(args: argparse.Namespace) -> int:
    return combustion.run(args, explode)
