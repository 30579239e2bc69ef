"""Writes Cantera input data as readable YAML."""

import json
import re
from collections.abc import Mapping
from typing import Any

import yaml


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _text(dumper: yaml.SafeDumper, text: str) -> yaml.Node:
    # Cantera reads YAML 1.2, where 1e5 is a number; PyYAML would leave such a name unquoted.
    style = "|" if "\n" in text else "'" if re.fullmatch(r"[-+.\deE]*\d", text) else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style)


_Dumper.add_representer(str, _text)


def document_text(document: Mapping[str, Any]) -> str:
    """The sections in their order, with a blank line between them."""
    sections = [
        yaml.dump(
            {key: value},
            Dumper=_Dumper,
            sort_keys=False,
            default_flow_style=None if isinstance(value, list) else False,
            width=100,
            allow_unicode=True,
        )
        for key, value in json.loads(json.dumps(document)).items()
    ]
    return "\n".join(sections)
