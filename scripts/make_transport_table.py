"""Make mechanisms/recipes/transport.yaml: transport constants for the parent, which has none.

    python scripts/make_transport_table.py LLNL_N_HEPTANE_3.1.yaml

The argument is version 3.1 of Lawrence Livermore's n-heptane mechanism in Cantera's format.
"""

import sys
import warnings
from pathlib import Path

import cantera as ct

PARENT = "example_data/n-hexane-NUIG-2015.yaml"
OUTPUT = Path(__file__).parents[1] / "mechanisms/recipes/transport.yaml"
MOST_CARBON_ATOMS = 4
FIELDS = ("geometry", "diameter", "well-depth", "dipole", "polarizability", "rotational-relaxation")
HEADER = """\
description: |-
  Lennard-Jones constants for the C0-C4 species of n-hexane-NUIG-2015.yaml.
  Made by scripts/make_transport_table.py. Each note gives the source:
  GRI: G. P. Smith et al., GRI-Mech 3.0 (1999), as compiled in Cantera's gri30.yaml.
  LLNL: M. Mehl, W. J. Pitz, C. K. Westbrook and H. J. Curran, n-heptane mechanism 3.1 (2011).
  "as X" marks an estimate: the constants of X, the listed species nearest in composition.

species:
"""


def distance(a, b):
    """How unlike two species are; a hydrogen atom adds little to a molecule's size."""
    return sum(
        (0.2 if element == "H" else 1)
        * abs(a.composition.get(element, 0) - b.composition.get(element, 0))
        for element in a.composition | b.composition
    )


def flow(mapping):
    return (
        "{"
        + ", ".join(
            f"{key}: {value if isinstance(value, str) else f'{value:g}'}"
            for key, value in mapping.items()
        )
        + "}"
    )


def main(llnl_file):
    warnings.simplefilter("ignore")  # about the thermodynamic fits, which are not used here
    listed = [(s, "GRI") for s in ct.Species.list_from_file("gri30.yaml")]
    listed += [(s, "LLNL") for s in ct.Species.list_from_file(llnl_file)]
    lines = []
    for species in ct.Species.list_from_file(PARENT):
        if species.composition.get("C", 0) > MOST_CARBON_ATOMS:
            continue
        donor, source = min(
            listed, key=lambda s: (distance(species, s[0]), s[0].name != species.name)
        )
        given = donor.input_data["transport"]
        data = {"model": "gas"} | {field: given[field] for field in FIELDS if field in given}
        data["note"] = source if donor.name == species.name else f"'{source}, as {donor.name}'"
        fields = f"composition: {flow(species.composition)}, transport: {flow(data)}"
        lines.append(f"- {{name: '{species.name}', {fields}}}\n")
    OUTPUT.write_text(HEADER + "".join(lines))


if __name__ == "__main__":
    main(*sys.argv[1:])
