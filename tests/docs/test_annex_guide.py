import re
import shlex
from pathlib import Path

GUIDE = Path(__file__).parents[2] / "docs" / "extending" / "add-an-annex.md"


def test_the_guide_can_be_followed_from_an_empty_folder(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for language, block in re.findall(r"```(\w+)\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL):
        if language == "yaml":
            name, continued = re.match(r"# ([\w.]+)(, continued)?", block).groups()
            with Path(name).open("a" if continued else "w", encoding="utf-8") as file:
                file.write(block)
            continue
        for typed, *shown in (part.splitlines() for part in block.split("$ compliance ")[1:]):
            done = command(*shlex.split(typed))
            assert done.status == 0, done.err
            for line in shown:
                assert " ".join(line.split()) in " ".join(done.out.split()), f"{typed}\n{done.out}"
    assert "National annex of Examplia" in Path("report.html").read_text(encoding="utf-8")
