"""Words travel through the arrays as numbers. These follow first use, so they differ from process to process."""

from itertools import count

_codes: dict[str, float] = {"": 0.0}
_words: dict[float, str] = {0.0: ""}
_counter = count(1)


def code_of(word: str) -> float:
    if word not in _codes:
        word = str(word)
        _words[_codes.setdefault(word, float(next(_counter)))] = word
    return _codes[word]


def word_of(code: float) -> str:
    return _words[code]
