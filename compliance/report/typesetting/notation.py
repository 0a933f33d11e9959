"""The two ways of writing mathematics: on one line for a terminal, and stacked in HTML and CSS."""

from dataclasses import dataclass, replace
from enum import IntEnum
from html import escape

from compliance.files.errors import printable

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi "
    "psi omega"
)
_SMALL = dict(zip(_LETTERS.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK = _SMALL | {name.title(): letter.upper() for name, letter in _SMALL.items()}
_SCRIPT_SIZE = 0.75
_WIDEST_FRACTION = 84  # letters; a fraction cannot break, so a wider one is written with a slash


class Binding(IntEnum):
    """How tightly a piece holds together, which decides where it needs brackets."""

    OR = 0
    AND = 1
    NOT = 2
    COMPARISON = 3
    SUM = 4
    QUOTIENT = 5
    PRODUCT = 6
    QUANTITY = 7  # a number with a unit or a power of ten, or a stacked fraction
    POWER = 8
    ATOM = 9


@dataclass(frozen=True, slots=True)
class Piece:
    """Some written mathematics, with what its neighbours need to know of it."""

    text: str
    width: float  # roughly, in letters
    binding: Binding = Binding.ATOM
    signed: bool = False  # it starts with a minus
    above: int = 0  # half lines by which it stands above and below plain text
    below: int = 0


def row(*pieces: Piece, binding: Binding = Binding.ATOM) -> Piece:
    return Piece(
        "".join(piece.text for piece in pieces),
        sum(piece.width for piece in pieces),
        binding,
        pieces[0].signed,
        max(piece.above for piece in pieces),
        max(piece.below for piece in pieces),
    )


def one_line(text: str) -> str:
    """Users' text with its line breaks as spaces, and nothing that steers a terminal or reorders a line."""
    return printable(text.strip().replace("\r\n", " ").replace("\n", " ").replace("\t", " "))


def in_a_sentence(title: str) -> str:
    """Without its capital, unless it starts with a symbol or an abbreviation."""
    return title[0].lower() + title[1:] if title[1:2].islower() or title.startswith("A ") else title


def split_symbol(symbol: str) -> tuple[str, bool, str]:
    """The base, whether it has an overbar, and the subscript: lambda_bar_z_ch is λ, true and "z,ch"."""
    base, *rest = [GREEK.get(word, word) for word in symbol.replace(".", "_").split("_") if word] or [symbol]
    if base == "Δ" and rest and rest[0][0].isupper():
        base += rest.pop(0)
    return base, "bar" in rest, ",".join(word for word in rest if word != "bar")


class Notation:
    """Mathematics as one line of plain text."""

    stacked_fractions = 0  # how many may lie within one another before a slash is used

    def words(self, text: str) -> Piece:
        return Piece(printable(text), len(text))

    def symbol(self, symbol: str, target: str = "", title: str = "") -> Piece:
        base, barred, subscript = split_symbol(symbol)
        return self.words(base + "\N{COMBINING MACRON}" * barred + (f"_{subscript}" if subscript else ""))

    def fence(self, inside: Piece, opening: str = "(", closing: str = ")") -> Piece:
        return row(self.words(opening), inside, self.words(closing))

    def bound(self, piece: Piece, least: Binding, *, unsigned: bool = False) -> Piece:
        """The piece, in brackets if it binds more loosely than `least`."""
        return self.fence(piece) if piece.binding < least or (unsigned and piece.signed) else piece

    def slash(self, top: Piece, bottom: Piece) -> Piece:
        top, bottom = self.bound(top, Binding.PRODUCT), self.bound(bottom, Binding.POWER)
        return row(top, self.words(" / "), bottom, binding=Binding.QUOTIENT)

    def fraction(self, top: Piece, bottom: Piece) -> Piece:
        return self.slash(top, bottom)

    def power(self, base: Piece, exponent: Piece) -> Piece:
        return row(base, self.words("^"), self.bound(exponent, Binding.ATOM), binding=Binding.POWER)

    def root(self, inside: Piece) -> Piece:
        return row(self.words("√"), self.fence(inside), binding=Binding.POWER)


class HtmlNotation(Notation):
    """Mathematics as searchable text in a few spans, which templates/styles/formulas.css lays out.

    With a `link_prefix`, each symbol links to the element whose id is that prefix and its step's id.
    """

    stacked_fractions = 2

    def __init__(self, link_prefix: str | None = None) -> None:
        self._link_prefix = link_prefix

    def words(self, text: str) -> Piece:
        return Piece(escape(printable(text)), len(text) - text.count(" ") / 2)

    def symbol(self, symbol: str, target: str = "", title: str = "") -> Piece:
        base, barred, subscript = split_symbol(symbol)
        text = f'<span class="bar">{self.words(base).text}</span>' if barred else self.words(base).text
        if subscript:
            text += f"<sub>{self.words(subscript).text}</sub>"
        if target and self._link_prefix is not None:
            text = f'<a href="#{escape(self._link_prefix + target)}" title="{escape(one_line(title))}">{text}</a>'
        return Piece(text, len(base) + _SCRIPT_SIZE * len(subscript))

    def fence(self, inside: Piece, opening: str = "(", closing: str = ")") -> Piece:
        if not (reach := max(inside.above, inside.below)):
            return super().fence(inside, opening, closing)
        left, right = (Piece(f'<span class="fence reach{reach}">{mark}</span>', 1) for mark in (opening, closing))
        return row(left, inside, right)

    def fraction(self, top: Piece, bottom: Piece) -> Piece:
        if max(top.width, bottom.width) > _WIDEST_FRACTION:
            return self.slash(top, bottom)
        style = "frac deep" if bottom.above else "frac"
        return Piece(
            f'<span class="{style}"><span class="over">{top.text}</span> {bottom.text}</span>',
            max(top.width, bottom.width) + 1,
            Binding.QUANTITY,
            above=1 + top.above + top.below,
            below=1 + bottom.above + bottom.below,
        )

    def power(self, base: Piece, exponent: Piece) -> Piece:
        raised = f'<sup class="reach{max(base.above, base.below)}">' if base.above else "<sup>"
        return row(base, Piece(f"{raised}{exponent.text}</sup>", _SCRIPT_SIZE * exponent.width), binding=Binding.POWER)

    def root(self, inside: Piece) -> Piece:
        style = "root tall" if inside.above else "root"
        text = f'<span class="{style}"><span class="radical">√</span>{inside.text}</span>'
        return replace(inside, text=text, width=inside.width + 2, binding=Binding.POWER, signed=False)
