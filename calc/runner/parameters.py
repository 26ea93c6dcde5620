"""Parameter files: reading one, and writing the one that `calcbook show` prints."""

import json
import re
from pathlib import Path
from typing import Any

from calc import yaml_text
from calc.errors import InputError
from calc.runner.catalogue import Notebook
from calc.textfile import decoded

MAX_BYTES = 5_000_000


def read_mapping(path: Path) -> dict[str, Any]:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise ValueError(f"larger than {MAX_BYTES // 1_000_000} MB")
        content = yaml_text.load(decoded(path.read_bytes()))
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from None
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None
    if content is not None and not isinstance(content, dict):
        raise InputError(f"{path}: expected lines of the form name: value")
    return content or {}


def file_parameters(notebook: Notebook) -> list[str]:
    from calc.sheet.inputs.scalars import DataFile

    return [name for name, p in notebook.parameters.items() if isinstance(getattr(p.kind, "kind", p.kind), DataFile)]


def with_full_paths(values: dict[str, Any], notebook: Notebook, base: Path) -> dict[str, Any]:
    """A data file is named relative to the file, or the command line, that names it."""
    files = file_parameters(notebook)
    named = {name: values[name] for name in files if isinstance(values.get(name), str) and values[name].strip()}
    return values | {name: str((base / path.strip()).absolute()) for name, path in named.items()}


def template(notebook: Notebook) -> str:
    from calc.sheet.inputs.declaration import DOCUMENT_FIELDS

    lines, group = [f"# {notebook.id}: {notebook.title}", "# An empty value takes the default."], ""
    for name, parameter in notebook.parameters.items():
        if parameter.group != group:
            lines += ["", f"# {(group := parameter.group)}"]
        comment = f"# {parameter.description.replace('`', '')} ({parameter.kind.hint()})"
        entries = parameter.default if isinstance(parameter.default, list) else []
        is_long = any(isinstance(entry, dict | list) for entry in entries)
        lines.append(f"{f'{name}: ' + ('' if is_long else flow(parameter.default)):27} {comment}")
        lines += [f"  - {flow(entry)}" for entry in entries if is_long]
    return "\n".join([*lines, "", "# Title block", "document:", *(f"  {key}:" for key in DOCUMENT_FIELDS)]) + "\n"


def flow(value: Any) -> str:
    """A value as one line of YAML."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(flow, value))}]"
    if isinstance(value, str) and re.fullmatch(r"-?\w[\w ./^*²°‰%-]*", value):
        return value
    return "" if value is None else json.dumps(value, ensure_ascii=False)
