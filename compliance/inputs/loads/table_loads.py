"""Gives the rows of the force tables to the members of a design, as loads."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise
from string import digits

import numpy as np
import polars as pl

from compliance.engine.batch import Columns, Indices, size_class
from compliance.engine.rows import Mask, first_of_each
from compliance.files.errors import Place
from compliance.inputs.design.forces import Forces
from compliance.inputs.design.members import Member
from compliance.inputs.loads.diagrams import Floats
from compliance.inputs.loads.load_keys import has_key, supports_key, takes_steps
from compliance.inputs.loads.load_rows import PLANES, SAME_STATION, LoadRows, Setting, Tabulated, joined, load_rows
from compliance.inputs.tables.types import COMPONENTS
from compliance.language.words import code_of
from compliance.results.checks import LoadSource, passed_on
from compliance.results.result import TableAccount
from compliance.rulebook.graph import Graph

_OVERRUN = 0.002  # of the length: the rounding of a station
_NOISE = {"N": 1e-3, "V": 1e-3, "T": 1.0, "M": 1.0}  # programs write zero as 1e-13
_WITH_END_OFFSETS = re.compile("etabs|sap", re.IGNORECASE)
_SHOWN_FAULTS = 20
_ROWS_AT_ONCE = 200_000  # bounds the memory
_DIGITS = 12  # numbers in names are padded to so many, to sort them


def some(names: Sequence[str], most: int = 3) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


class TableLoads:
    """All rows are sorted once by member, load and position. A run of them is a *case*, which gives a load or more."""

    def __init__(self, forces: Sequence[Forces], members: Sequence[Member], excused: Collection[str]) -> None:
        """`excused` are members that are reported elsewhere."""
        self.members = members
        self._signs_known = np.array([each.table.shear_signs_known for each in forces])
        self.accounts: list[TableAccount] = []
        self._paths = [each.table.account.file for each in forces]
        self.not_verified: list[str] = []
        self.index = {member.name: position for position, member in enumerate(members)}
        self.lengths = np.array([member.reading.values.get("length", np.nan) for member in members])
        self.names: dict[str, int] = {}
        self.sheets: dict[str, int] = {}
        self._frames: list[pl.DataFrame] = []  # the forces stay there, and are copied a portion at a time
        parts = [self._matched(number, each, excused) for number, each in enumerate(forces)]
        rows = {key: np.concatenate([part[key] for part in parts]) if parts[1:] else parts[0][key] for key in parts[0]}
        del parts
        self._load_names, self._sheet_names = list(self.names), list(self.sheets)
        # Members whose loads have about as many stations form a lot. The rows of the lots are numbered in one run.
        self._lots: list[tuple[int, Columns]] = []  # each with its first row
        self._lot, self._first_row, self._row_count, self._point_loads = np.zeros((4, len(members)), np.intp)
        if len(rows["x"]):
            self._build(rows)
        self._frames.clear()

    def _matched(self, number: int, forces: Forces, excused: Collection[str]) -> dict[str, np.ndarray]:
        frame, account = forces.table.rows, forces.table.account
        names, codes = _coded(frame["member"])
        member = np.array([self.index.get(name, -1) for name in names], np.int32)[codes]
        file = forces.name or account.file
        set_aside, notices = dict(account.set_aside), list(account.notices)
        if unlisted := int((member < 0).sum()):
            set_aside["the member is not among those checked"] = unlisted
            frame, member = frame.filter(member >= 0), member[member >= 0]
        if strangers := [name for name in names if name not in self.index and name not in excused]:
            text = f"{passed_on(file)} has forces for members that the design does not define: {some(strangers, 20)}"
            (notices if forces.ignores_unlisted else self.not_verified).append(text)
        self.not_verified += [f"In {passed_on(file)}, {gap}" for gap in account.gaps]
        for name, doubts in forces.table.doubts.items():
            if name in self.index:
                self.members[self.index[name]].not_verified += doubts
        units = ", ".join(f"{kind} in {unit}" for kind, unit in account.units.items())
        used = account.rows_used - unlisted
        self.accounts.append(
            TableAccount(
                file, account.layout, account.mapping, units, used, set_aside, tuple(notices), account.title_rows
            )
        )
        rows: dict[str, np.ndarray] = {"member": member, "row": frame["row"].to_numpy()}
        rows["table"] = np.full(len(member), number, np.int32)
        for key, known in (("load", self.names), ("sheet", self.sheets)):
            texts, codes = _coded(frame[key])
            if known:
                codes = np.array([known.setdefault(text, len(known)) for text in texts], np.int32)[codes]
            else:
                known.update(zip(texts, range(len(texts)), strict=True))
            rows[key] = codes
        rows["x"] = x = _numbers(frame["x"])
        if np.isnan(x).any():
            # A member without a length has no use for positions, but for their order.
            along = _numbers(frame["fraction"]) * np.nan_to_num(self.lengths, nan=1.0)[member]
            rows["x"] = np.where(np.isnan(x), along, x)
        rows["envelope"] = frame.select(pl.col("bound").is_not_null()).to_series().to_numpy()
        self._frames.append(frame.select(pl.col(COMPONENTS).cast(pl.Float64)))
        return rows

    def _build(self, rows: dict[str, np.ndarray]) -> None:
        order, new_case = _sort(rows, len(self.names))
        cases = np.flatnonzero(new_case)
        self._bounds, self._rows, self._sheet = np.append(cases, len(new_case)), rows["row"], rows["sheet"][cases]
        self._table, self._load, member = (rows[name][cases] for name in ("table", "load", "member"))
        lengths = self.lengths[member]
        lengths = np.where(np.isnan(lengths), np.maximum(rows["x"][self._bounds[1:] - 1], 1.0), lengths)
        self._refuse(rows, np.repeat(lengths, np.diff(self._bounds)), new_case)
        setting, x = self._setting(member, lengths, np.logical_or.reduceat(rows["envelope"], cases)), rows["x"]
        rows.clear()
        forces = pl.concat(self._frames, rechunk=False)
        stations = np.diff(self._bounds)

        def portion(chosen: Indices) -> LoadRows:
            counts = stations[chosen]
            own = _runs(self._bounds[chosen], counts)
            length = np.repeat(lengths[chosen], counts)
            table = _tabulated(forces[own if order is None else order[own]], x[own], length, new_case[own])
            return load_rows(table, setting.of(chosen))

        firsts = first_of_each(member)
        classes = list(map(size_class, np.maximum.reduceat(stations, firsts).tolist()))
        self._lot[member[firsts]] = np.unique(classes, return_inverse=True)[1]
        self._case, self._suffix, self._suffixes = np.empty(0, np.intp), np.empty(0, np.intp), list[str]()
        for lot in range(self._lot.max() + 1):
            chosen = np.flatnonzero(self._lot[member] == lot)
            cuts = first_of_each((stations[chosen].cumsum() - stations[chosen]) // _ROWS_AT_ONCE).tolist()
            parts = ((first, portion(chosen[first:end])) for first, end in pairwise([*cuts, len(chosen)]))
            self._add_lot(joined(parts, len(chosen)), chosen, member)
        self._compare(member)

    def _add_lot(self, found: LoadRows, cases: Indices, member: Indices) -> None:
        owners = member[cases[found.load]]
        firsts = first_of_each(owners)
        own = owners[firsts]
        self._first_row[own], self._row_count[own] = len(self._case) + firsts, np.diff(firsts, append=len(owners))
        for column in (each for each in found.columns.values() if each.ndim == 2):
            longest = np.maximum.reduceat((~np.isnan(column)).sum(axis=0), firsts)
            self._point_loads[own] = np.maximum(self._point_loads[own], longest)
        self._lots.append((len(self._case), found.columns))
        self._case = np.append(self._case, cases[found.load])
        self._suffix = np.append(self._suffix, found.suffix + len(self._suffixes))
        self._suffixes += found.suffixes
        for remark, mask in found.remarks.items():
            self._remark(remark.kind, remark.text, cases[mask], member)

    def _refuse(self, rows: dict[str, np.ndarray], length: Floats, new_case: Mask) -> None:
        def fault(row: int, message: str, hint: str) -> None:
            file, sheet = self._paths[rows["table"][row]], self._sheet_names[rows["sheet"][row]]
            place = Place(f"{file}[{sheet}]" if sheet else file, int(rows["row"][row]))
            self.members[rows["member"][row]].reading.fault(message, place, hint)

        def first_of_each_member(mask: Mask) -> list[int]:
            found = np.flatnonzero(mask)
            return [int(row) for row in found[first_of_each(rows["member"][found])][:_SHOWN_FAULTS]]

        x = rows["x"]
        for row in first_of_each_member(np.abs(x - length / 2) > (0.5 + _OVERRUN) * length):
            message = f"the station at {x[row] / 1e3:g} m lies beyond the member's length of {length[row] / 1e3:g} m"
            fault(row, message, "check the length, and the table's units")
        for row in first_of_each_member(~new_case & (np.diff(rows["table"], prepend=0) != 0)):
            name, other = self._load_names[rows["load"][row]], self._paths[rows["table"][row - 1]]
            fault(row, f"the load {name[:60]} is also in {other}", "choose each table's loads with `only`")

    def _setting(self, member: Indices, lengths: Floats, envelope: Mask) -> Setting:
        def stated(path: str) -> Floats:
            return np.array([each.reading.values.get(path, np.nan) for each in self.members])

        def given(*paths: str) -> Mask:
            return np.asarray(np.any([~np.isnan(stated(path)) for path in paths], axis=0)[member])

        supports: dict[str, dict[str, Mask]] = {}
        # A user's own key of this name says nothing of how the member is held.
        both = np.array([each.reading.values.get(supports_key(each.graph), np.nan) for each in self.members])
        for axis in PLANES:
            kinds = np.where(np.isnan(own := stated(f"about_{axis}.supports")), both, own)
            masks = {kind: kinds == code_of(kind) for kind in ("cantilever", "propped", "fixed")}
            supports[axis] = {kind: mask[member] for kind, mask in masks.items() if mask.any()}
        takes = {graph: takes_steps(graph) for graph in {each.graph for each in self.members}}
        return Setting(
            lengths,
            envelope,
            self._signs_known[self._table],
            np.array([bool(_WITH_END_OFFSETS.search(each.layout)) for each in self.accounts])[self._table],
            given("lateral_torsional.load_height.choice"),
            given("lateral_torsional.top", "lateral_torsional.bottom"),
            given("chord"),
            (np.array([takes[each.graph] for each in self.members]) & (stated("method") != code_of("simplified")))[
                member
            ],
            supports,
        )

    def _remark(self, kind: str, text: str, cases: Indices, member: Indices) -> None:
        firsts = first_of_each(member[cases])
        for first, count in zip(cases[firsts].tolist(), np.diff(firsts, append=len(cases)).tolist(), strict=True):
            loads = self._load_names[self._load[first]] + (f" and {count - 1} more" if count > 1 else "")
            getattr(self.members[member[first]], kind).append(f"{text} (load {loads})")

    def _compare(self, member: Indices) -> None:
        """Typed loads against those of the tables, and each member's loads against the others'."""
        starts = np.searchsorted(member, np.arange(len(self.members) + 1))
        in_table = [np.flatnonzero(np.bincount(self._load[self._table == at])) for at in range(len(self.accounts))]
        for each, start, end in zip(self.members, starts[:-1].tolist(), starts[1:].tolist(), strict=True):
            own = self._load[start:end]
            for name, _ in each.loads:
                if name in self.names and self.names[name] in own:
                    each.reading.fault(f"the load {name} is both typed and in a force table", each.place, "keep one")
            if 0 < len(own) < len(self.names):
                expected = np.concatenate([in_table[number] for number in set(self._table[start:end].tolist())])
                if missing := [self._load_names[load] for load in np.setdiff1d(expected, own).tolist()]:
                    each.warnings.append(f"The table has no forces for this member under {some(missing)}")

    def rows_of(self, member: Member) -> range:
        at = self.index[member.name]
        return range(self._first_row[at], self._first_row[at] + self._row_count[at])

    def size_of(self, member: Member) -> tuple[int, int]:
        """Its lot, and the most point loads in any of its loads."""
        at = self.index[member.name]
        return int(self._lot[at]), int(self._point_loads[at])

    def columns_for(self, graph: Graph, members: Sequence[Member]) -> Columns:
        """Of members of one lot, those that the rules have keys for. Any other action makes its member incomplete."""
        chosen = [self.index[member.name] for member in members]
        (start, lot), counts = self._lots[self._lot[chosen[0]]], self._row_count[chosen]
        rows, items = _runs(self._first_row[chosen] - start, counts), self._point_loads[chosen].max()
        owner, columns = np.repeat(np.arange(len(members)), counts), {}
        for path, padded in lot.items():
            whole = padded[:items] if padded.ndim == 2 else padded
            column = whole if len(rows) == whole.shape[-1] else whole[..., rows]
            if column.ndim == 2:
                column = column[~np.isnan(column).all(axis=1)]
            if has_key(graph, path):
                columns[path] = column
            elif not path.endswith(".at"):
                text = f"The force table gives {path.partition('.')[0]}, for which {graph.code} has no such key here"
                for position in np.unique(owner[(np.abs(np.atleast_2d(column)) > 0).any(axis=0)]).tolist():
                    members[position].not_verified.append(text)
        return columns

    def name(self, row: int) -> str:
        return self._load_names[int(self._load[self._case[row]])] + self._suffixes[int(self._suffix[row])]

    def source(self, row: int) -> LoadSource:
        case = self._case[row]
        rows = self._rows[self._bounds[case] : self._bounds[case + 1]].tolist()
        file, sheet = self.accounts[self._table[case]].file, self._sheet_names[self._sheet[case]]
        return LoadSource(file, sheet, tuple(sorted(set(rows))))


def _runs(starts: Indices, counts: Indices) -> Indices:
    """The numbers from each start, so many of each."""
    return np.asarray(np.arange(counts.sum()) + np.repeat(starts - counts.cumsum() + counts, counts))


def _sort(rows: dict[str, np.ndarray], loads: int) -> tuple[Indices | None, Mask]:
    """In place, by member, load and position. Gives the order, if it changed, and the rows that start a case."""
    key, x, order = rows["member"].astype(np.int64) * loads + rows["load"], rows["x"], None
    if ((key[1:] < key[:-1]) | ((key[1:] == key[:-1]) & (x[1:] < x[:-1]))).any():
        order = pl.DataFrame({"key": key, "x": x}).select(pl.arg_sort_by("key", "x")).to_series().to_numpy()
        key = key[order]
        for name in rows:
            rows[name] = rows[name][order]
    return order, np.append(True, key[1:] != key[:-1])


def _tabulated(forces: pl.DataFrame, x: Floats, length: Floats, new_case: Mask) -> Tabulated:
    x = np.clip(x, 0, length)
    stations = np.flatnonzero(new_case | (np.diff(x, prepend=0.0) > SAME_STATION * length))
    low, high = {}, {}
    for name in COMPONENTS:
        values = _numbers(forces[name])
        low[name] = high[name] = values = np.where(np.abs(values) < _NOISE[name[0]], 0.0, values)
        if len(stations) < len(x):
            low[name], high[name] = np.fmin.reduceat(values, stations), np.fmax.reduceat(values, stations)
    return Tabulated(np.flatnonzero(new_case[stations]), x[stations], low, high)


def _coded(column: pl.Series) -> tuple[list[str], np.ndarray]:
    """The distinct texts, in an order that does not depend on the rows', and each row's number among them."""
    column = column.cast(pl.Categorical)
    distinct = column.unique()
    text = distinct.cast(pl.String).fill_null("")
    order = pl.DataFrame({"key": _natural(text), "text": text}).select(pl.arg_sort_by("key", "text")).to_series()
    codes = (distinct.to_physical() + 1).fill_null(0).gather(order).to_numpy()
    numbers = np.zeros(codes.max(initial=0) + 1, np.int32)
    numbers[codes] = np.arange(len(codes))
    return text.gather(order).to_list(), numbers[(column.to_physical() + 1).fill_null(0).to_numpy()]


def _natural(text: pl.Series) -> pl.Series:
    """Keys that put ULS 9 before ULS 10. Names are many, but mostly differ only in the number at their end."""
    stem = text.str.strip_chars_end(digits)
    padded = {each: re.sub(r"\d+", lambda number: number[0].zfill(_DIGITS), each) for each in stem.unique().to_list()}
    number = text.str.slice(stem.str.len_chars())
    return stem.replace(padded) + number.str.zfill(_DIGITS * (number != "").cast(pl.UInt32))


def _numbers(column: pl.Series) -> Floats:
    return column.cast(pl.Float64).to_numpy()
