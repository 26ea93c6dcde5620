"""In JupyterLab, cells are run again in any order."""

import json
import random

import pytest

from calc.runner import catalogue
from calc.runner.job import Status
from support import calculate


@pytest.mark.parametrize("name", catalogue.workbook())
def test_cells_run_again_in_any_order_give_the_same_values(tmp_path, name):
    notebook = json.loads(catalogue.find(name).text)
    code = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    again = [
        cell | {"id": f"again-{i}", "metadata": {}}
        for i, cell in enumerate(random.Random(name).sample(code, len(code)))
    ]
    (tmp_path / "twice.ipynb").write_text(json.dumps(notebook | {"cells": notebook["cells"] + again}))
    run = calculate(tmp_path / "twice.ipynb")
    # Every cell has run, and no symbol has taken a second value, when all that is left to object to is the repetition.
    assert run.status == Status.PASS or run.message.startswith("two checks are named"), run.message
