"""Runs every snippet of the manual, and every example."""

import re
import runpy
import shlex

import cantera as ct
import pytest
from helpers import ROOT

import cantera_realgas as rg

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_snippets(page, command):
    names = {}
    for language, code in re.findall(r"(?ms)^```(\w*)\n(.*?)^```", page.read_text("utf-8")):
        assert language in ("python", "sh", "yaml", "text")
        if language == "python":
            exec(compile(code, page.name, "exec"), names)
        elif language == "yaml":
            assert ct.Solution(yaml=code).thermo_model in rg.model_names()
        for line in code.splitlines() if language == "sh" else ():
            program, *arguments = shlex.split(line, comments=True)
            assert program in ("cantera-realgas", "./run")
            if arguments != ["test"]:
                status, _, err = command(*arguments)
                assert status == 0, err


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8")):
        assert (page.parent / target).exists(), target


@pytest.mark.usefixtures("out_of_range")
@pytest.mark.parametrize("script", sorted((ROOT / "examples").glob("*.py")), ids=lambda s: s.name)
def test_examples(script, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(script))
    assert (tmp_path / f"{script.stem}.png").stat().st_size > 10_000


def test_public_names_have_docstrings():
    assert all(getattr(rg, name).__doc__ for name in rg.__all__)
