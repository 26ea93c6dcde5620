"""A project file: a title block, values that all members share, and members or tables of any notebooks."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from calc.errors import InputError, unknown
from calc.report.office import checked_logo
from calc.runner import catalogue
from calc.runner.batch.member_table import members_of_table
from calc.runner.batch.members import Batch, Member
from calc.runner.catalogue import Notebook
from calc.runner.parameters import read_mapping, with_full_paths
from calc.sheet.inputs.compounds import is_empty
from calc.sheet.inputs.declaration import document_faults

FORMAT = "1"
_PROJECT_KEYS: dict[str, type] = {
    "format": str,
    "document": dict,
    "logo": str,
    "templates": str,
    "shared": dict,
    "members": list,
}
_ENTRY_KEYS: dict[str, type] = {"notebook": str, "file": str, "inputs": dict, "document": dict}
_MEMBER_KEYS: dict[str, type] = _ENTRY_KEYS | {"id": str, "note": str}
_TABLE_KEYS: dict[str, type] = _ENTRY_KEYS | {"table": str}
_SHAPES: dict[type, str] = {str: "a text", dict: "lines of the form name: value", list: "a list"}


def read_batch(path: Path, notebook_name: str | Path | None) -> Batch:
    notebook = catalogue.find(notebook_name) if notebook_name else None
    if path.suffix.lower() in (".yaml", ".yml"):
        return _project(path, notebook)
    return Batch([_completed(member, {}, {}) for member in members_of_table(path, notebook)])


def _checked(entry: Any, keys: dict[str, type], place: str) -> dict[str, Any]:
    if not isinstance(entry, dict):
        raise InputError(f"{place}: needs {_SHAPES[dict]}")
    given = {key: value for key, value in entry.items() if value is not None}
    faults = [unknown(key, keys, "entry") for key in entry if key not in keys]
    faults += [
        f"{key}: needs {_SHAPES[keys[key]]}" for key in keys if key in given and not isinstance(given[key], keys[key])
    ]
    faults += [] if faults else document_faults(given.get("document"))
    if faults:
        raise InputError(*(f"{place}, {fault}" for fault in faults))
    return given


def _project(path: Path, notebook: Notebook | None) -> Batch:
    project, base = _checked(read_mapping(path), _PROJECT_KEYS, path.name), path.parent
    if project.get("format", FORMAT) != FORMAT:
        raise InputError(f"{path.name}, format: {project['format']} needs a newer calcbook")
    if not project.get("members"):
        raise InputError(f"{path.name}, members: there is none")
    members, faults = [], []
    for number, entry in enumerate(project["members"], 1):
        try:
            members += _members(entry, f"{path.name}, member {number}", base, notebook)
        except InputError as error:
            faults += error.faults
    shared, document = project.get("shared", {}), project.get("document", {})
    known = {name for member in members if member.notebook for name in member.notebook.parameters}
    if not faults:
        faults = [f"{path.name}, shared, {unknown(name, known)}" for name in shared if name not in known]
    if faults:
        raise InputError(*faults)

    def sharing(member: Member) -> dict[str, Any]:
        if member.notebook is None:
            return {}
        own = {name: value for name, value in shared.items() if name in member.notebook.parameters}
        return with_full_paths(own, member.notebook, base)

    logo, templates = ((base / project[key]).absolute() if key in project else None for key in ("logo", "templates"))
    return Batch(
        [_completed(m, sharing(m), document) for m in members], document, logo and checked_logo(logo), templates
    )


def _members(entry: Any, place: str, base: Path, fallback: Notebook | None) -> list[Member]:
    is_table = isinstance(entry, dict) and "table" in entry
    entry = _checked(entry, _TABLE_KEYS if is_table else _MEMBER_KEYS, place)
    notebook = catalogue.find(entry["notebook"], base) if "notebook" in entry else fallback
    if missing := [key for key in (["table"] if is_table else ["id"]) if not entry.get(key, "").strip()]:
        raise InputError(f"{place}, {missing[0]}: a value is needed")
    if is_table:
        members = members_of_table(base / entry["table"], notebook)
    elif notebook is None:
        raise InputError(f"{place}, notebook: a value is needed")
    else:
        members = [Member(entry["id"].strip(), notebook, place, note=entry.get("note", ""))]
    file = base / entry["file"] if "file" in entry else None
    stored = read_mapping(file) if file else {}
    if faults := document_faults(stored.get("document")):
        raise InputError(*(f"{file}, {fault}" for fault in faults))

    def with_entry(member: Member) -> Member:
        if member.notebook is None:
            return member
        for values, folder in ((entry.get("inputs", {}), base), (stored, file.parent if file else base)):
            member = _under(member, with_full_paths(values, member.notebook, folder), entry.get("document", {}))
        return member

    return [with_entry(member) for member in members]


def _under(member: Member, values: dict[str, Any], document: dict[str, Any]) -> Member:
    """The member's own values win over `values`; an empty one does not count."""

    def merged(*layers: Any) -> dict[str, Any]:
        result: dict[str, Any] = {}
        for layer in layers:
            entries = layer.items() if isinstance(layer, dict) else ()
            result |= {key: value for key, value in entries if not (is_empty(value) and key in result)}
        return result

    title_block = merged(values.get("document"), document, member.parameters.get("document"))
    return replace(member, parameters=merged(values, member.parameters) | {"document": title_block})


def _completed(member: Member, shared: dict[str, Any], document: dict[str, Any]) -> Member:
    named = {key: text for key, text in document.items() if key != "member"} | {"member": member.id}
    return _under(member, shared, named)
