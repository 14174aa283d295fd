import shutil

import pytest

import translations
from spatial_econometrics.core.messages import msg, plural
from spatial_econometrics.i18n import tr
from support.qgis import language


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("pl", ["1 obiekt jest", "2 obiekty są", "5 obiektów", "21 obiektów", "22 obiekty"]),
        ("ru", ["1 объект.", "2 объекта.", "5 объектов.", "21 объект.", "22 объекта."]),
        ("de", ["1 feature is", "2 features", "5 features", "21 features", "22 features"]),
    ],
)
def test_plurals_follow_the_language(code, expected):
    with language(code):
        for count, words in zip((1, 2, 5, 21, 22), expected):
            one, many = "{n} feature is significant.", "{n} features are significant."
            assert words in tr(plural(one, many, count))


def test_numbers_are_local():
    with language("pl"):
        assert tr(msg("below {value:,.12g}", value=12345.5)) == "poniżej 12\u00a0345,5"
        assert tr(["“a”", "b"]) == "„a”, b"


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("<translation>Raport</translation>", "<translation />", "untranslated: Report"),
        ("Instalowanie {name}", "Instalowanie {nazwa}", "mismatched placeholder"),
        ("<translation>Raport<", "<translation>Sprawozdanie<", "stale"),
    ],
)
def test_the_check_finds_a_damaged_catalogue(old, new, fault, tmp_path):
    source = translations.catalogue_path("pl")
    shutil.copy(source.with_suffix(".qm"), tmp_path)
    (tmp_path / source.name).write_text(source.read_text("utf-8").replace(old, new), "utf-8")
    found = translations.problems(tmp_path / source.name, translations.source_strings())
    assert any(fault in line for line in found)
