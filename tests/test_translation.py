"""The catalogues hold every message, and nothing else."""

import re

import pytest
from babel.messages.pofile import read_po

from calc.language import catalogue, languages
from calc.messages import all_messages
from calc.resources import LOCALES
from support import SMALL, calculate, pdf_pages, write_notebook

TRANSLATED = languages()[1:]


@pytest.mark.parametrize("language", TRANSLATED)
def test_no_translation_is_missing_or_stale(language):
    messages, translations = set(all_messages()), catalogue(language)
    advice = f"run python -m calc.messages {language}"
    assert sorted(messages - set(translations)) == [], advice
    with (LOCALES / f"{language}.po").open("rb") as file:
        assert [entry.id for entry in read_po(file) if entry.id and (entry.id not in messages or entry.fuzzy)] == [], (
            advice
        )


@pytest.mark.parametrize("language", TRANSLATED)
def test_translations_keep_symbols_and_placeholders(language):
    def marks(text):
        return sorted(re.findall(r"`\w+`|\{\w+(?::value)?\}|\$[^$]+\$|^#+ ", text))

    assert [message for message, text in catalogue(language).items() if marks(message) != marks(text)] == []


def test_german_is_swiss_and_leaves_the_results_alone():
    assert not [text for text in catalogue("de").values() if "ß" in text]
    english, german = (calculate("prestress/slab_concept", formats=("pdf",), language=code) for code in ("en", "de"))
    assert english.files["results.json"] == german.files["results.json"]
    text = " ".join(pdf_pages(german.files["report.pdf"]))
    assert all(words in text for words in ("Nachweis", "Ausnutzung", "Umlenkkraft", "195'000", "1'860", "Seite 1 von"))
    assert not re.search(r"\b(the|and|of|satisfied)\b", text)
    figures = [[record["svg"] for record in run.records if "svg" in record] for run in (english, german)]
    assert figures[0] != figures[1]


def test_an_engineers_own_text_passes_through(tmp_path):
    notebook = write_notebook(tmp_path / "own.ipynb", *SMALL, "## Remarques\n\nMy own words stay.")
    text = " ".join(pdf_pages(calculate(notebook, formats=("pdf",), language="de").files["report.pdf"]))
    assert "Remarques My own words stay." in text and "erfüllt" in text
