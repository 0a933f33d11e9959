import pytest
from support.invented_results import strut

from compliance.files.errors import InputError
from compliance.report.explanation import explain


def test_a_value_is_shown_in_symbols_and_numbers_with_its_clause():
    text = explain(strut(), "N_cr")
    assert "N_cr: Title of N_cr [Office rule S1 1.4, eq. (1)]" in text
    assert "N_cr = π^2 · E · I / (k · L)^2 = π^2 × 210000 MPa × 125700 mm⁴ / (1 × 1500 mm)^2 = 115.8 kN" in text
    assert "table row: ends = “pinned”" in text
    assert "reason: From a test" in text
    assert "L = 1500 mm  (L: Title of L) [origin: input]" in text


def test_a_check_is_shown_with_its_verdict_and_each_step_beneath_it_once():
    text = explain(strut(), "strut.buckling")
    assert text.startswith("Member C1, load ULS 1")
    assert "= 0.6479 ≤ 1: PASS" in text
    assert "origin: Examplia" in text
    assert "unconfirmed: the limit of 20 mm" in text
    assert text.count("Title of N_cr") == 1


def test_a_solver_is_shown_with_its_method_and_inputs():
    text = explain(strut(), "I")
    assert "method: Integrated round the outline." in text
    assert "Diameter: d = 40 mm" in text


@pytest.mark.parametrize(("name", "meant"), [("Ncr", "N_cr"), ("buckling", "strut.buckling")])
def test_an_unknown_name_gets_suggestions(name, meant):
    with pytest.raises(InputError, match=f"no value or check named {name}; did you mean {meant}"):
        explain(strut(), name)


def test_users_text_cannot_steer_the_terminal():
    text = explain(strut("<b>\x1b[2J", load="\x1b[1m", text="\x07"), "strut.buckling")
    assert text.startswith(r"Member <b>\x1b[2J")
    assert all(line.isprintable() for line in text.split("\n"))
