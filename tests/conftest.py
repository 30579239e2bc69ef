import os
import warnings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("MPLBACKEND", "Agg")

import pytest
from helpers import MODELS

import cantera_realgas as rg
from cantera_realgas.cli import main


@pytest.fixture(params=MODELS)
def eos(request):
    return request.param


@pytest.fixture
def out_of_range():
    """For tests that go past a model's stated range on purpose."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", rg.RangeWarning)
        yield


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Runs cantera-realgas in an empty folder, and gives its status, stdout and stderr."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        with warnings.catch_warnings():
            warnings.simplefilter("default")
            status = main([str(each) for each in arguments])
        return status, *capsys.readouterr()

    return run
