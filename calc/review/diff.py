"""`calcbook diff`: what changed between two reports, output folders or batch folders."""

from dataclasses import dataclass, field
from pathlib import Path

from calc.errors import InputError
from calc.language import N_
from calc.report.overview import STATUS_WORDS
from calc.review import stored
from calc.review.changes import ABSENT, Change, check_changes, line_changes, notebook_changes, value_changes
from calc.review.stored import Stored

VERDICTS = N_("Verdicts")


@dataclass
class Comparison:
    """`sections` holds, under each heading, the changes of each member; a single report's member has no name."""

    old: str
    new: str
    sections: dict[str, dict[str, list[Change]]] = field(default_factory=dict)
    document: dict[str, str] = field(default_factory=dict)

    def add(self, member: str, sections: dict[str, list[Change]]) -> None:
        for heading, changes in sections.items():
            members = self.sections.setdefault(heading, {})
            if changes:
                members.setdefault(member, []).extend(changes)

    @property
    def found(self) -> dict[str, dict[str, list[Change]]]:
        return {heading: members for heading, members in self.sections.items() if members}


def result_sections(old: dict, new: dict) -> dict[str, list[Change]]:
    """The differences between two results.json, most urgent first."""
    flipped, moved = check_changes(old["checks"], new["checks"])
    remarks = [[*results.get("warnings", []), *results.get("provisos", [])] for results in (old, new)]
    status = [] if old["status"] == new["status"] or flipped else [Change("status", old["status"], new["status"])]
    return {
        VERDICTS: flipped + status,
        N_("Inputs"): value_changes(old["inputs"], new["inputs"]),
        N_("Formulas"): [],
        N_("Utilisations"): moved,
        N_("Warnings and provisos"): line_changes(remarks[0], remarks[1]),
        N_("Results"): value_changes(old["results"], new["results"]),
    }


def _sections(old: Stored, new: Stored) -> dict[str, list[Change]]:
    about = [
        {"notebook": item.results["notebook"], "calcbook": item.about["calcbook"], **item.document}
        for item in (old, new)
    ]
    return result_sections(old.results, new.results) | {
        "Formulas": notebook_changes(old.notebook, new.notebook, "code"),
        N_("Text"): notebook_changes(old.notebook, new.notebook, "markdown"),
        N_("Title block and program"): [
            Change(key, about[0].get(key) or ABSENT, about[1].get(key) or ABSENT)
            for key in about[0] | about[1]
            if about[0].get(key, "") != about[1].get(key, "")
        ],
    }


def _shown_changes(old: Stored, new: Stored) -> list[Change]:
    """What only the pages tell, such as the output of a plain cell, or where an input came from."""
    pairs = [(a, b) for a in old.reports for b in new.reports if a.file_format == b.file_format]
    if not pairs or old.about["language"] != new.about["language"]:
        return []
    before, after = ([line for page in report.pages for line in page.lines] for report in pairs[-1])
    return line_changes(before, after)


def _changes(old: Stored, new: Stored) -> dict[str, list[Change]]:
    sections = _sections(old, new)
    return sections if any(sections.values()) else {"Text": _shown_changes(old, new)}


def compare(old: Path, new: Path) -> Comparison:
    comparison = Comparison(str(old), str(new), {VERDICTS: {}, N_("Members"): {}})
    before, after = stored.members_of(old), stored.members_of(new)
    if before is None and after is None:
        before, after = {"": old}, {"": new}
    elif before is None or after is None:
        raise InputError(f"{old if before is None else new}: not a batch folder, but the other one is")
    for name in before | after:
        original, revised = (_member(name, members) for members in (before, after))
        states = [_state(name in members, item) for members, item in ((before, original), (after, revised))]
        if original and revised:
            comparison.add(name, _changes(original, revised))
            comparison.document = revised.document | ({"member": ""} if name else {})
        elif states[0] != states[1]:
            remark = N_("added") if name not in before else N_("removed") if name not in after else ""
            change = Change(name, states[0], states[1], remark)
            is_verdict = not remark or states[1] not in (ABSENT, STATUS_WORDS["pass"])
            comparison.add("", {VERDICTS: [change] * is_verdict, "Members": [change] * bool(remark)})
    return comparison


def _member(name: str, members: dict[str, Path]) -> Stored | None:
    has_results = name in members and (not name or (members[name] / "results.json").is_file())
    return stored.load(members[name]) if has_results else None


def _state(is_listed: bool, member: Stored | None) -> str:
    if member is None:
        return N_("no report") if is_listed else ABSENT
    return STATUS_WORDS["pass" if member.results["status"] == "pass" else "fail"]
