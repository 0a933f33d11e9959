"""Read a report as a person would, with no help from the code that wrote it."""

import math
import re
from html.parser import HTMLParser


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.elements, self._texts, self._hidden = [], [], False
        self.feed(html)
        self.close()
        self.text = " ".join("".join(self._texts).split())

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))
        self._hidden = tag in ("style", "script")
        self._texts.append(" " * (tag in ("td", "th", "div", "br", "li")))

    def handle_data(self, data):
        self._texts.append("" if self._hidden else data)

    def attribute(self, name):
        return [attributes[name] for _, attributes in self.elements if name in attributes]


class _Flattened(HTMLParser):
    """Stacked mathematics on one line. ⟦ and ⟧ mark what the layout groups without brackets."""

    def __init__(self, html):
        super().__init__()
        self.text, self._closings = "", []
        self.feed(html)
        self.close()

    def handle_starttag(self, tag, attributes):
        role = dict(attributes).get("class", "").partition(" ")[0] if tag == "span" else tag
        marks = {"frac": ("⟦", "⟧⟧"), "over": ("⟦", "⟧/⟦"), "sup": ("^⟦", "⟧"), "sub": ("_", "")}
        marks |= {"root": ("", "⟧"), "radical": ("", "⟦")}
        opening, closing = marks.get(role, ("", ""))
        self.text += opening
        self._closings.append(closing)

    def handle_endtag(self, tag):
        self.text += self._closings.pop()

    def handle_data(self, data):
        self.text += data


def flatten(html):
    return _Flattened(html).text.replace("\xa0", " ").replace("⟦ ", "⟦")


_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_WORDS = {"π": "pi", "√": "sqrt", "−": "-", "×": "*", "·": "*", "^": "**", "⟦": "(", "⟧": ")", "≤": "<=", "≥": ">="}
_WORDS |= {"≠": "!=", "=": "=="}
_KNOWN = {"mm": 1.0, "m": 1e3, "kN": 1e3, "kNm": 1e6, "MPa": 1.0, "pi": math.pi, "yes": True, "no": False}
_KNOWN |= {
    "sqrt": math.sqrt,
    "arctan": math.atan,
    "cos": math.cos,
    "sin": math.sin,
    "abs": abs,
    "round": round,
    "min": min,
    "max": max,
}


def value_of(line, symbols):
    """The value in N and mm. A unit is only a factor here, so `5 mm^2` is 5 mm² and a missing bracket shows."""
    line = re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "**" + power[0].translate(_LOWERED), line.replace("\xa0", " "))
    line = re.sub(r"(?<=\d) (?=(mm|m|kN|kNm|MPa)\b)", "*", line)
    python = ""
    for letter in line:
        if letter == "|":
            python += ")" if re.search(r"[\w)]$", python) else "abs("
        else:
            python += _WORDS.get(letter, letter)
    return eval(re.sub(r"(?<![\w.])(\d+)(?![\d.])", r"\1.0", python), {"__builtins__": {}}, _KNOWN | symbols)
