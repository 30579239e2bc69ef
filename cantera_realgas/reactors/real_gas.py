"""The Python faces of the native reactors."""

import cantera as ct


class RealGasReactor(ct.Reactor):
    """`ct.IdealGasReactor` for any gas: a volume whose state is mass, volume, T and Y.

    It takes the arguments of `ct.Reactor`, and works with `ct.AdaptivePreconditioner`.
    """

    reactor_type = "RealGasReactor"


class RealGasConstPressureReactor(ct.Reactor):
    """`ct.IdealGasConstPressureReactor` for any gas: its state is mass, T and Y.

    It takes the arguments of `ct.Reactor`, and works with `ct.AdaptivePreconditioner`.
    """

    reactor_type = "RealGasConstPressureReactor"


def precondition(network: ct.ReactorNet) -> None:
    """Switches to the sparse solver. Third bodies would fill the matrix, and gain little."""
    network.preconditioner = ct.AdaptivePreconditioner()
    network.derivative_settings = {"skip-third-bodies": True, "skip-falloff": True}
