"""YAML in which every value stays the text that was typed: 010 is not 8, 1.10 is not 1.1, and NO is not false."""

from typing import Any

import yaml

MAX_DEPTH = 20
MAX_VALUES = 1_000_000
_EMPTY = ("", "~", "null", "Null", "NULL", "None")


def load(text: str) -> Any:
    """Raises ValueError with the line and the cause."""
    try:
        _limit_depth(text)
        root = yaml.compose(text, Loader=yaml.BaseLoader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or str(error).splitlines()[0]
        raise ValueError(f"{f'line {mark.line + 1}: ' if mark else ''}not valid YAML ({cause})") from None
    return None if root is None else _Builder().build(root, 0)


def _limit_depth(text: str) -> None:
    depth = 0
    for event in yaml.parse(text, Loader=yaml.BaseLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_DEPTH:
            raise ValueError(f"nested more than {MAX_DEPTH} levels deep")


class _Builder:
    """Counts what it builds, because aliases can multiply a short file beyond any size."""

    def __init__(self) -> None:
        self.count = 0

    def build(self, node: yaml.Node, depth: int) -> Any:
        self.count += 1
        if depth > MAX_DEPTH:
            raise ValueError(f"nested more than {MAX_DEPTH} levels deep")
        if self.count > MAX_VALUES:
            raise ValueError(f"more than {MAX_VALUES} values")
        if isinstance(node, yaml.ScalarNode):
            return None if not node.style and node.value in _EMPTY else node.value
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, depth + 1) for item in node.value]
        entries: dict[str, Any] = {}
        for key, item in node.value:
            line = f"line {key.start_mark.line + 1}"
            if not isinstance(key, yaml.ScalarNode):
                raise ValueError(f"{line}: a name is expected before the colon")
            if key.value in entries:
                raise ValueError(f"{line}: {key.value} is given twice")
            entries[key.value] = self.build(item, depth + 1)
        inherited = entries.pop("<<") if isinstance(entries.get("<<"), dict) else {}
        return {**inherited, **entries}
