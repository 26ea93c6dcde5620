import os

import pytest

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(autouse=True)
def english():
    """The language is a setting of the process, which a test may have changed."""
    yield
    os.environ.pop("CALCBOOK_LANG", None)


@pytest.fixture
def small(tmp_path):
    from support import SMALL, write_notebook

    return write_notebook(tmp_path / "small.ipynb", *SMALL)
