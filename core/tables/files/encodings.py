"""Which encoding a text file has."""

from __future__ import annotations

import codecs
import re

_POLISH = "ąćęłńóśźż"
_RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_WESTERN = ("àâçèéêëîïôùûüœ", "àáâãçéêíñóôõúü", "àèéìòù", "äåæéöøüß")
_CENTRAL = ("áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "čćđšž", "ăâîşţ")
# In the order that settles a tie.
_ALPHABETS = (
    ("Windows-1250", _POLISH),
    ("Windows-1251", _RUSSIAN + "іїєґў"),
    *(("Windows-1252", letters) for letters in _WESTERN),
    *(("Windows-1250", letters) for letters in _CENTRAL),
    ("Windows-1252", "".join(_WESTERN)),
    ("Windows-1250", _POLISH + "".join(_CENTRAL)),
    ("ISO-8859-2", _POLISH),
    ("KOI8-R", _RUSSIAN),
    ("CP866", _RUSSIAN),
    ("CP852", _POLISH),
)
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_SIGNS = re.compile("[\u00a0–—…„“”‘’«»°№€§²×‰]")
_SAMPLE_BYTES = 200_000
_MOST_WORDS = 2000


def find_encoding(data: bytes) -> str:
    """A name that both Python and QGIS know. `data` may be cut off in the middle of a letter."""
    if data[:4] in (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE):
        return "UTF-32"
    if data[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        return "UTF-16"
    # Digits and separators have a zero byte on one side. NUL padding has it on both.
    even, odd = data[0:4000:2].count(0), data[1:4000:2].count(0)
    if max(even, odd) > 10 * min(even, odd) + len(data[:4000]) / 10:
        return "UTF-16BE" if even > odd else "UTF-16LE"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(data)
    except UnicodeDecodeError as error:
        start = max(error.start - _SAMPLE_BYTES // 2, 0)
        return _code_page(data[start : start + _SAMPLE_BYTES])
    return "UTF-8"


def _code_page(sample: bytes) -> str:
    """The code page in which most words are spelt with the letters of one language."""
    as_utf8 = sample.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    if len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) > 3 * broken:
        return "UTF-8"  # With a damaged letter or two.
    words = [word for word in dict.fromkeys(_WORD.findall(sample)) if not word.isascii()]

    def fit(candidate: tuple[str, str]) -> float:
        text = b" ".join(words[:_MOST_WORDS]).decode(candidate[0], "replace")
        signs = len(_SIGNS.findall(text))
        return signs / 2 + sum(_fit(word, candidate[1]) for word in _SIGNS.sub(" ", text).split())

    return max(_ALPHABETS, key=fit)[0]


def _fit(word: str, alphabet: str) -> float:
    """The word's letters beyond ASCII, if a writer of that alphabet could have typed it."""
    special = [letter for letter in word.lower() if not letter.isascii()]
    has_latin = len(special) < len(word)
    if not set(special) <= set(alphabet) or (_RUSSIAN in alphabet and has_latin):
        return 0
    is_usual = (has_latin or _RUSSIAN in alphabet) and (
        word[1:] == word[1:].lower() or word.isupper()
    )
    return len(special) * (1 if is_usual else 0.4)
