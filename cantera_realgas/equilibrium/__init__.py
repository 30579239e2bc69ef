"""Chemical equilibrium with condensed carbon, explosions and detonations."""

from .carbon import add_carbon
from .explosion import detonate, explode
from .phases import equilibrium
from .products import Detonation, Products

__all__ = ["Detonation", "Products", "add_carbon", "detonate", "equilibrium", "explode"]
