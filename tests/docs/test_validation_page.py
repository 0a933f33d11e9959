import runpy
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
page = runpy.run_path(str(ROOT / "tools" / "validation_page.py"))["page"]


def test_the_validation_page_is_up_to_date():
    written = (ROOT / "docs" / "reference" / "validation.md").read_text(encoding="utf-8")
    assert written == page(), "run `python tools/validation_page.py`"


def test_a_difference_without_a_note_stops_the_page(tmp_path):
    cases = tmp_path / "cases.yaml"
    cases.write_text("- {title: A, source: B, design: laced-column, figures: [[z.e_0, 21 mm]]}", encoding="utf-8")
    with pytest.raises(ValueError, match="no note says why"):
        page(cases)
