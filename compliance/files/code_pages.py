"""Which code page a file is in, when it is not Unicode. Nothing in the file says so, but wrong letters look wrong."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice, pairwise

WESTERN = "windows-1252"
JAPANESE = "cp932"  # Shift-JIS, as Windows writes it

# The letters beyond ASCII of each language. A text keeps to one. The likelier pages come first.
_LATIN = {
    WESTERN: ("äöüß", "àâæçéèêëîïôœùûü", "áéíóúüñ", "áâãàçéêíóôõú", "àèéìòù", "æøåéäö", "áéíóúýþæöð", "éëïöüè"),
    "windows-1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    "windows-1254": ("çğıi̇öşüâî",),
    "windows-1257": ("ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"),
}
# The vowels, and then the letters that are rare.
_OTHER_SCRIPTS = {
    "windows-1251": ("аеёиоуыэюяіїє", "ъщэфцшю"),
    "windows-1253": ("αεηιουωάέήίόύώ", "ΰΐϊϋξψζ"),
}
# Right-to-left and other East Asian pages are chosen only by a known name, or when they are stated.
PAGES = (*_LATIN, *_OTHER_SCRIPTS, JAPANESE, "windows-1255", "windows-1256", "windows-1258", "gbk", "cp949", "cp950")

_MOST_LINES, _MOST_NAMES = 2000, 50
_FROM_A_WORD = re.compile(rb"[A-Za-z]{0,30}[\x80-\xff][^\n]{0,300}")
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f\xa0·×–—‘’“”„«»…°§•€]+")
_LEAD_BYTE = re.compile(r"(?<![A-Za-z])[‘’“”](?=[^\x00-\x7f\xa0])")  # of Shift-JIS, as other pages show it
_SIGNS = frozenset("²³¹¼½¾Øøµ±ºª®©™£¢¥÷‰´")  # they stand beside words or figures in any language


def likely_pages(content: bytes, names: Iterable[str] = ()) -> list[str]:
    """Best first: those that spell the most `names` found in the content, then those whose words look least wrong."""
    sample = b"\n".join(dict.fromkeys(found[0] for found in islice(_FROM_A_WORD.finditer(content), _MOST_LINES)))
    known = list(islice((name for name in names if not name.isascii()), _MOST_NAMES))
    return sorted(PAGES, key=lambda page: (-_found(known, content, page), _oddity(sample, page)))


def _found(names: Sequence[str], content: bytes, page: str) -> int:
    spelt = ((name, name.encode(page, "ignore")) for name in names)
    return sum(written.decode(page, "ignore") == name and written in content for name, written in spelt)


def _oddity(sample: bytes, page: str) -> float:
    """The share of the letters beyond ASCII that look wrong. A page other than the Western one must do better."""
    text = _LEAD_BYTE.sub("\N{REPLACEMENT CHARACTER}", sample.decode(page, "replace"))
    words = [word for word in set(_WORD.findall(text)) if not word.isascii()]
    if page == WESTERN:  # it keeps any text that could be its own, even in mixed languages
        odd = sum(min(_odd_in_latin(word, letters) for letters in _LATIN[page]) for word in words)
    elif page in _LATIN:
        odd = min(sum(_odd_in_latin(word, letters) for word in words) for letters in _LATIN[page])
    elif page in _OTHER_SCRIPTS:
        odd = sum(_odd_in_script(word, *_OTHER_SCRIPTS[page]) for word in words)
    elif page == JAPANESE:
        odd = sum(map(_odd_in_japanese, words))
    else:
        return 2.0
    return odd / max(sum(len(_beyond_ascii(word)) for word in words), 1) + 0.05 * (page != WESTERN)


def _beyond_ascii(word: str) -> str:
    return "".join(letter for letter in word if not letter.isascii())


def _has_capital_within(word: str) -> bool:
    return any(left.islower() and right.isupper() and not (left + right).isascii() for left, right in pairwise(word))


def _odd_in_latin(word: str, letters: str) -> float:
    own = _beyond_ascii(word)
    if len(word) <= 4 and ((set(own) <= _SIGNS and not word[-1].isascii()) or set(own.lower()) <= set(letters)):
        return 0
    if re.search(r"[^\x00-\x7f]{4}", word) or _has_capital_within(word) or (own == word and len(word) > 1):
        return len(own)
    return sum(0 if letter.lower() in letters else 0.5 if letter.isalpha() else 1 for letter in own)


def _odd_in_script(word: str, vowels: str, rare: str) -> float:
    own, small = _beyond_ascii(word), word.lower()
    if own != word or not word.isalpha() or _has_capital_within(word) or "ς" in small[:-1] or small.endswith("σ"):
        return len(own)
    if len(word) == 1:  # it shows little
        return 0.5
    runs = re.findall(f"[^{vowels}]{{4,}}", small)
    # A Greek word in small letters has one accent.
    unaccented = "ά" in vowels and len(word) > 4 and word[1:].islower() and len(re.findall("[άέήίόύώ]", small)) != 1
    return min(len(own), sum(map(len, runs)) + 0.5 * sum(letter in rare for letter in small) + 2 * unaccented)


def _odd_in_japanese(word: str) -> float:
    """Kana and the common characters have the first bytes 81 to 98."""
    spelt = [letter.encode(JAPANESE, "ignore") for letter in _beyond_ascii(word)]
    if re.search(r"[^\x00-\x7f][a-z]", word):
        return len(spelt)
    return sum(0 if len(each) == 2 and each[0] <= 0x98 else 0.5 if len(each) == 1 else 1 for each in spelt)
