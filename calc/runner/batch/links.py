"""Inputs that are another member's result: {from: FRAME, result: N_d, entry: 2}."""

import graphlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from calc.errors import InputError, unknown
from calc.runner.batch.members import Member
from calc.runner.job import Outcome, Status

_KEYS = ("from", "result", "entry")
_EXTREMES = {"max": np.max, "min": np.min}


def links_of(member: Member) -> dict[str, dict[str, Any]]:
    return {name: value for name, value in member.parameters.items() if isinstance(value, dict) and "from" in value}


def waves(members: list[Member]) -> list[list[Member]]:
    """The members in groups, each of which needs only results of the groups before it."""
    by_id = {member.id: member for member in members}
    if faults := [f"{member.place}, {fault}" for member in members for fault in _faults(member, by_id)]:
        raise InputError(*faults)
    order = graphlib.TopologicalSorter({m.id: {link["from"] for link in links_of(m).values()} for m in members})
    try:
        order.prepare()
    except graphlib.CycleError as error:
        raise InputError(f"members take inputs from each other in a cycle: {' -> '.join(error.args[1])}") from None
    found = []
    while ready := set(order.get_ready()):
        found.append([member for member in members if member.id in ready])
        order.done(*ready)
    return found


def _faults(member: Member, by_id: dict[str, Member]) -> Iterator[str]:
    for name, link in links_of(member).items():
        yield from (f"{name}, {unknown(key, _KEYS, 'entry')}" for key in link if key not in _KEYS)
        if "result" not in link or not all(isinstance(value, str) for value in link.values()):
            yield f"{name}: write a link as {{from: MEMBER, result: NAME}}"
        elif link["from"] not in by_id:
            yield f"{name}, {unknown(link['from'], by_id, 'member')}"


def resolved(member: Member, outcomes: dict[str, Outcome]) -> dict[str, Any]:
    """The member's parameters with values for its links, and for the report where each came from."""
    values, origins, faults = dict(member.parameters), {}, []
    for name, link in links_of(member).items():
        try:
            values[name] = _value(link, outcomes[link["from"]])
        except ValueError as error:
            faults.append(f"{name}: {error}")
        origins[name] = f"{link['from']}: {link['result']}" + (f" ({link['entry']})" if "entry" in link else "")
    if faults:
        raise InputError(*faults)
    return values | ({"input_origins": origins} if origins else {})


def _value(link: dict[str, str], source: Outcome) -> Any:
    if source.status > Status.FAIL:
        raise ValueError(f"it comes from {link['from']}, which has no results")
    results = source.results["results"]
    if link["result"] not in results:
        raise ValueError(unknown(link["result"], results, f"result of {link['from']}"))
    value, unit = results[link["result"]]["value"], results[link["result"]]["unit"]
    entries, entry = value if isinstance(value, list) else [value], link.get("entry")
    if not entries or None in entries:
        raise ValueError(f"{link['result']} of {link['from']} lacks a value")
    if entry in _EXTREMES:
        value = float(_EXTREMES[entry](entries))
    elif entry is not None:
        if not (entry.isdecimal() and 1 <= int(entry) <= len(entries)):
            raise ValueError(f"entry must be max, min or a number from 1 to {len(entries)}, not {entry}")
        value = entries[int(entry) - 1]

    def typed(item: Any) -> Any:
        return [typed(part) for part in item] if isinstance(item, list) else f"{item} {unit}".strip()

    return typed(value)
