"""Tries rule files: links them, runs their examples, and finds what no example reaches."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from compliance.authoring.examples import Outcome, examples_in, run_examples
from compliance.authoring.reach import Key, Target, reached, targets
from compliance.files.errors import Fault, InputError, Place
from compliance.files.yaml_files import place_of
from compliance.resources import RULES
from compliance.rulebook.library import Library, open_library
from compliance.rulebook.reading.paths import present_path
from compliance.rulebook.reading.schema import LayerFile, RuleSetFile

RuleFile = RuleSetFile | LayerFile


@dataclass
class RulesTested:
    outcomes: list[Outcome] = field(default_factory=list)
    targets: dict[Key, Target] = field(default_factory=dict)
    reached: set[Key] = field(default_factory=set)

    @property
    def failures(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.faults]

    @property
    def unreached(self) -> list[Target]:
        missed = (target for key, target in self.targets.items() if key not in self.reached)
        return sorted(missed, key=lambda each: (each.place.file, each.place.line, each.place.column))

    def add(self, library: Library, files: Sequence[RuleFile], concerns: Callable[[Path], bool]) -> None:
        """Runs the examples of `files`, and looks for the rules that stand in a file that `concerns` accepts."""
        found: dict[Key, Target] = {}
        for file in files:
            library.verify(file)
            annex = file if isinstance(file, LayerFile) and file.annex else None
            for name in [file.ruleset] if isinstance(file, RuleSetFile) else file.layers:
                for kind in library.kinds(rule_set := library.rule_sets[name]):
                    found.update(targets(library.graph(rule_set, annex, kind)))
        wanted = {name for name in {each.place.file for each in found.values()} if concerns(Path(name).resolve())}
        self.targets |= {key: target for key, target in found.items() if target.place.file in wanted}
        run = run_examples(library, [each for file in files for each in examples_in(library, file)])
        self.outcomes += run.outcomes
        self.reached |= reached(run)


def try_rules(paths: Sequence[Path] = (), beneath: Sequence[Path] = ()) -> RulesTested:
    """With no paths, all the shipped rules. `beneath` are loaded too, but not tried."""
    tested = RulesTested()
    own = [path for path in paths if not path.resolve().is_relative_to(RULES)]
    if shipped := [present_path(path.resolve()) for path in paths if path not in own] if paths else [RULES]:
        _try_shipped(tested, shipped)
    if own:
        _try_own(tested, own, beneath)
    return tested


def _try_shipped(tested: RulesTested, paths: Sequence[Path]) -> None:
    def concerns(file: Path) -> bool:
        return any(file.is_relative_to(path) for path in paths)

    if missing := [path for path in paths if not path.exists()]:
        raise InputError(Fault("there is no such file or folder", Place(str(path))) for path in missing)
    library = open_library([])
    files: list[RuleFile] = [*library.annexes()]
    if all(path.is_relative_to(RULES / "annexes") for path in paths):
        files = [file for file in files if concerns(_home(file))]
    else:
        # Rule sets share files, so any example may be the one that reaches a branch.
        files = [*library.rule_sets.values(), *files]
    tested.add(library, files, concerns)


def _try_own(tested: RulesTested, paths: Sequence[Path], beneath: Sequence[Path]) -> None:
    library = Library([*beneath, *paths])
    others = {path.resolve() for path in library.files_read(only=beneath)}

    def concerns(file: Path) -> bool:
        return not file.is_relative_to(RULES) and file not in others

    offices: list[RuleFile] = [file for file in library.own if isinstance(file, LayerFile) and file.office]
    tested.add(library, [file for file in offices if concerns(_home(file))], concerns)
    if offices:
        # Office rules apply whenever they are loaded, and would change the figures of the other files' examples.
        library = Library([path for path in library.paths if path.resolve() not in map(_home, offices)])
    tested.add(library, [file for file in library.own if concerns(_home(file))], concerns)


def _home(file: RuleFile) -> Path:
    return Path(place_of(file.ruleset if isinstance(file, RuleSetFile) else file.title).file).resolve()
