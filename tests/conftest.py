import os

import pytest

from calc.runner.startup import start_lean

start_lean()


@pytest.fixture(autouse=True)
def english():
    """The language is a setting of the process, which a test may have changed."""
    yield
    os.environ.pop("CALCBOOK_LANG", None)


@pytest.fixture
def small(tmp_path):
    from support import SMALL, write_notebook

    return write_notebook(tmp_path / "small.ipynb", *SMALL)
