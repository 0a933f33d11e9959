"""The stations of each member and load, turned into the load columns that a typed load would fill."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from compliance.engine.batch import Columns, Indices, put_rows
from compliance.engine.rows import Mask
from compliance.inputs.loads.diagrams import Floats, Span, Stations, Steps, bounds, rebuild
from compliance.inputs.loads.staircases import AxialStations, Staircase, least_step
from compliance.inputs.loads.steps import HAIR, moment_jumps, moment_steps

PLANES = {"y": "z", "z": "y"}  # the axis of a moment, and the direction of its loads
LONGEST_OFFSET = 0.2  # of the length, at either end
SAME_STATION = 1e-5  # of the length
_NO_GAP = 0.002
_NO_FORCE = 1.0
_PLACES = {0.25: "at 1/4 between", 0.5: "midway between", 0.75: "at 3/4 between"}

ENVELOPE = (
    "Max and Min rows are not simultaneous: each axial extreme is combined with the largest moments, shears and "
    "torque, and the moments are taken as uniform"
)
_ONE_STATION = "The table has one station only, so the forces elsewhere are not known"
_PARTIAL = f"The stations leave more than {LONGEST_OFFSET:.0%} of the length uncovered at an end"
_FACES = "The stations stop short of an end: the outer ones are taken as the faces of the joints, which are not checked"
_EXTENDED = "The stations stop short of an end, so the moment diagram is continued to it"
_VARIES = "The axial force varies along the member, and its extreme is taken over the whole length"
_STAIRS = "The axial force varies between its steps, and its extreme is taken over each stretch"
_STEPS = "{} changes along the member in steps, which are taken as the loads {}"
_END_ROWS = "Of two rows at an end, the one that continues the diagram is the member's; the other lies outside it"
_JUMP = "M{} jumps at a station, so its largest value is taken as uniform"
_INFERRED = "The transverse loads that go with M{} are inferred from the table"
_FROM_SHEARS = "Only the ends are given: M{} in the span is that of the single point load which gives the end shears"
_WITHOUT_SHEARS = "The shears are missing or do not follow M{}, so its diagram rests on the moments alone"
_UNKNOWN = "M{} between the stations is not known: the shears are missing or do not fit it, so more stations are needed"
_BASE = "The cantilever about {} is taken as fixed at x = 0 of the table"
_REVERSED = "M{} is greater at the cantilever's top than at its base: x must be measured from the base"
_RESTRAINED = "Span loads cannot be told from the end moments about {} on these supports: type this load in the design"


@dataclass(frozen=True)
class Tabulated:
    """The distinct stations of all loads, in order of load and position."""

    starts: Indices  # each load's first station
    x: Floats
    low: Mapping[str, Floats]  # by component
    high: Mapping[str, Floats]


@dataclass(frozen=True)
class Setting:
    """For each load: what its table and its member say."""

    length: Floats
    envelope: Mask
    signs_known: Mask
    at_faces: Mask  # the program leaves the joints' zones out on purpose
    load_height: Mask  # the member states one
    one_flange: Mask  # it states a restraint of one flange, so the sign of a moment matters
    built_up: Mask
    takes_steps: Mask  # its rules verify loads at a height
    supports: Mapping[str, Mapping[str, Mask]]  # by axis and kind, other than pinned

    def of(self, loads: Indices) -> "Setting":
        columns = {name: column[loads] for name, column in vars(self).items() if name != "supports"}
        supports = {axis: {kind: mask[loads] for kind, mask in own.items()} for axis, own in self.supports.items()}
        return Setting(**columns, supports=supports)


@dataclass(frozen=True)
class Remark:
    kind: str  # assumptions, warnings or not_verified
    text: str


@dataclass
class LoadRows:
    """A load that has more than one reading gives a row for each."""

    load: Indices
    suffix: Indices  # into `suffixes`: what tells a row from the others of its load
    suffixes: list[str]
    columns: Columns
    remarks: dict[Remark, Mask]  # by load


@dataclass
class _Readings:
    """Alternative values of some columns. The first holds for every load."""

    count: int
    masks: list[Mask] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    columns: list[Columns] = field(default_factory=list)

    def put(self, label: str, loads: Indices, columns: Columns) -> None:
        if label not in self.labels:
            self.labels.append(label)
            self.masks.append(np.zeros(self.count, np.bool_))
            self.columns.append({})
        self.masks[at := self.labels.index(label)][loads] = True
        put_rows(self.columns[at], self.count, loads, columns)


def load_rows(table: Tabulated, setting: Setting) -> LoadRows:
    return _Builder(table, setting).rows()


def joined(parts: Iterable[tuple[int, LoadRows]], count: int) -> LoadRows:
    """Portions of `count` loads as one. Each comes with its first load, and is copied before the next is made."""
    loads, suffix, suffixes, remarks = [], [], list[str](), dict[Remark, Mask]()
    columns: Columns = {}
    filled, room = 0, count
    for first, part in parts:
        rows = np.arange(filled, filled := filled + len(part.load))
        if filled > room:  # some loads have more than one reading
            more = filled * 5 // 4 - room
            for path, column in columns.items():
                columns[path] = np.concatenate([column, np.full((*column.shape[:-1], more), np.nan)], axis=-1)
            room += more
        put_rows(columns, room, rows, part.columns)
        loads.append(part.load + first)
        suffix.append(part.suffix + len(suffixes))
        suffixes += part.suffixes
        for remark, mask in part.remarks.items():
            remarks.setdefault(remark, np.zeros(count, np.bool_))[first : first + len(mask)] = mask
    columns = {path: column[..., :filled] for path, column in columns.items()}
    return LoadRows(np.concatenate(loads), np.concatenate(suffix), suffixes, columns, remarks)


class _Builder:
    def __init__(self, table: Tabulated, setting: Setting) -> None:
        self.table, self.setting, self.count = table, setting, len(table.starts)
        self.stations = np.diff(table.starts, append=len(table.x))
        self.remarks: dict[Remark, Mask] = {}
        gap = np.maximum(table.x[table.starts], setting.length - table.x[table.starts + self.stations - 1])
        partial, short = gap > LONGEST_OFFSET * setting.length, gap > _NO_GAP * setting.length
        self.stretched = partial | setting.at_faces | ~short
        self.whole, self.hair = ~short, HAIR * setting.length.max()
        self.may_step = setting.takes_steps & ~setting.envelope & (self.stations > 1)
        if table.low["N"] is not table.high["N"]:
            # Two different rows at every station are two loads, or an envelope that is not marked as one.
            differ = np.any([table.low[name] < table.high[name] for name in table.low], axis=0)
            self.may_step &= ~np.logical_and.reduceat(differ, table.starts)
        self.bent = setting.built_up.copy()
        if self.bent.any():
            self.bent &= np.any([self.extremes(f"M{axis}") for axis in PLANES], axis=(0, 1))
        self.note("not_verified", _ONE_STATION, self.stations == 1)
        self.note("not_verified", _PARTIAL, partial & (self.stations > 1))
        self.note("assumptions", _FACES, short & ~partial & setting.at_faces)
        self.note("assumptions", _EXTENDED, ~self.stretched)
        self.note("assumptions", ENVELOPE, setting.envelope)

    def note(self, kind: str, text: str, loads: Indices | Mask) -> None:
        if loads.any() if loads.dtype == np.bool_ else len(loads):
            self.remarks.setdefault(Remark(kind, text), np.zeros(self.count, np.bool_))[loads] = True

    def extremes(self, component: str) -> tuple[Floats, Floats]:
        low, high, starts = self.table.low[component], self.table.high[component], self.table.starts
        if self.stations.min() == self.stations.max() < self.count:  # `reduceat` is slow on short runs
            low, high = (np.ascontiguousarray(each.reshape(self.count, -1).T) for each in (low, high))
            return np.nan_to_num(np.fmin.reduce(low)), np.nan_to_num(np.fmax.reduce(high))
        return np.nan_to_num(np.fmin.reduceat(low, starts)), np.nan_to_num(np.fmax.reduceat(high, starts))

    def rows(self) -> LoadRows:
        parts = [self.axial(), *map(self.plane, PLANES)]
        chosen = []
        for picks in product(*(range(len(part.labels)) for part in parts)):
            own = list(zip(parts, picks, strict=True))
            if len(loads := np.flatnonzero(np.all([part.masks[at] for part, at in own], axis=0))):
                chosen.append((loads, own))
        load = np.concatenate([loads for loads, _ in chosen])
        order = np.argsort(load, kind="stable")
        target = np.empty_like(order)
        target[order] = np.arange(len(order))
        columns: Columns = {}
        suffix, suffixes, done = np.zeros_like(load), list[str](), 0
        for loads, own in chosen:
            rows, done = target[done : done + len(loads)], done + len(loads)
            for part, at in own:
                put_rows(columns, len(load), rows, {path: each[..., loads] for path, each in part.columns[at].items()})
            labels = ", ".join(filter(None, (part.labels[at] for part, at in own)))
            suffix[rows] = len(suffixes)
            suffixes.append(f" ({labels})" if labels else "")
        load = load[order]
        for component in ("Vy", "Vz", "T"):
            low, high = self.extremes(component)
            columns[component] = np.maximum(high, -low)[load]
        return LoadRows(load, suffix, suffixes, columns, self.remarks)

    def by_count(self, loads: Indices) -> Iterator[tuple[Indices, Indices]]:
        """Portions of these loads that have as many stations, each with its stations' numbers."""
        counts = self.stations[loads]
        for count in np.flatnonzero(np.bincount(counts)).tolist():
            for own in _portions(loads[counts == count], count):
                yield own, self.table.starts[own] + np.arange(count)[:, None]

    def positions(self, loads: Indices, index: Indices) -> tuple[Floats, Floats]:
        """Of two stations or more, and the factor by which they are stretched to the ends."""
        x, stretched = self.table.x[index], self.stretched[loads]
        scale = np.where(stretched, self.setting.length[loads] / (x[-1] - x[0]), 1.0)
        return (x - x[0] * stretched) * scale, scale

    def axial(self) -> _Readings:
        readings, table, setting = _Readings(self.count), self.table, self.setting
        low, high = self.extremes("N")
        followed = self.may_step & (high - low > least_step(np.maximum(high, -low)))
        if table.low["N"] is table.high["N"]:  # no station has two rows
            close = np.logical_or.reduceat(np.abs(np.diff(table.x, prepend=np.inf)) <= self.hair, table.starts)
            followed &= setting.built_up | close
        flat = np.flatnonzero(~followed)
        self.bound_axial(readings, flat, Staircase(low[None, flat], high[None, flat], np.empty((0, len(flat)))))
        for loads, index in self.by_count(np.flatnonzero(followed)):
            forces = (self.positions(loads, index)[0], table.low["N"][index], table.high["N"][index])
            stations = AxialStations(*forces, setting.length[loads], self.whole[loads], setting.built_up[loads])
            self.note("assumptions", _END_ROWS, loads[stations.ordered[0][[0, -1]].any(axis=0)])
            self.bound_axial(readings, loads, stations.staircase())
            # Compression on one side of the change amplifies the moment on the other, where it is no relief.
            if (unplaced := stations.open.any(axis=0) & self.bent[loads]).any():
                for share, name in _PLACES.items():
                    stairs = stations.staircase(share)
                    readings.put(f"axial step {name} stations", loads[unplaced], stairs.columns(stairs.low, unplaced))
        return readings

    def bound_axial(self, readings: _Readings, loads: Indices, stairs: Staircase) -> None:
        low, high, envelope = stairs.low, stairs.high, self.setting.envelope[loads]
        least, most = low.min(axis=0), high.max(axis=0)
        noise = _NO_FORCE + 1e-6 * np.maximum(most, -least)
        varies, steps = high - low > noise, ((low != low[0]) | (high != high[0])).any(axis=0)
        self.note("assumptions", _VARIES, loads[varies.any(axis=0) & ~steps & ~envelope])
        self.note("assumptions", _STAIRS, loads[varies.any(axis=0) & steps])
        self.note("assumptions", _STEPS.format("The axial force", "Fx"), loads[steps])
        compressed = (most > noise) | (most >= -least)
        reverses = compressed & (varies & (low < -noise)).any(axis=0)
        # An axial force relieves the chord that bending strains the other way, so its least value counts too.
        relieves = envelope | (self.setting.built_up[loads] & (self.bent[loads] | ~compressed))
        first, second = np.where(compressed, high, low), np.where(compressed, low, high)
        for label, own, forces in (
            ("", np.ones(len(loads), np.bool_), first),
            ("tension", reverses, second),
            ("least axial force", varies.any(axis=0) & ~reverses & relieves, second),
        ):
            if own.any():
                readings.put(label, loads[own], stairs.columns(forces, own))

    def plane(self, axis: str) -> _Readings:
        readings, table = _Readings(self.count), self.table
        moment, shear = f"M{axis}", f"V{PLANES[axis]}"
        sources = (table.low[moment], table.high[moment], table.low[shear], table.high[shear])
        for loads, index in self.by_count(np.arange(self.count)):
            M_low, M_high, V_low, V_high = (each[index] for each in sources)
            x, scale = self.positions(loads, index) if len(index) > 1 else (table.x[index], np.ones(len(loads)))
            for label, own, span in self.spans(axis, loads, Stations(x, M_low, M_high, V_low / scale, V_high / scale)):
                if len(own):
                    readings.put(label, own, self.columns(axis, own, span))
        return readings

    def spans(self, axis: str, loads: Indices, stations: Stations) -> Iterator[tuple[str, Indices, Span]]:
        if len(stations.x) == 1:
            yield "", loads, Span.uniform(stations.peak)
            return
        setting, length = self.setting, self.setting.length[loads]
        bounded = setting.envelope[loads] | moment_jumps(stations, length)
        if not bounded.all():
            yield from self.rebuilt(axis, "", loads[~bounded], stations.of(~bounded))
        if (tried := bounded & self.may_step[loads]).any():
            own, given = loads[tried], stations.of(tried)
            (sure, first), (twofold, mirror) = moment_steps(
                given, length[tried], setting.signs_known[own], self.whole[own]
            )
            # The fixing moments of a couple depend on the shear stiffness, which is not known here.
            held = setting.built_up[own] & (self.held(axis, "propped", own) | self.held(axis, "fixed", own))
            inner = ~np.isnan(first.couples).all(axis=0)
            sure &= ~(held & inner)
            bounded[tried] = ~sure
            self.note("assumptions", _STEPS.format(f"M{axis}", f"moments_{axis}"), own[sure & inner])
            self.note(
                "assumptions", _END_ROWS, own[sure & (given.M_high - given.M_low > given.rounding)[[0, -1]].any(0)]
            )
            for label, chosen, steps in (("", sure, first), (f"other order of M{axis}", sure & twofold, mirror)):
                if chosen.any():
                    yield from self.rebuilt(axis, label, own[chosen], given.of(chosen), steps.of(chosen))
        if bounded.any():
            self.note("assumptions", _JUMP.format(axis), loads[bounded & ~setting.envelope[loads]])
            yield from self.bounded(axis, loads[bounded], stations.of(bounded), length[bounded])

    def rebuilt(
        self, axis: str, label: str, loads: Indices, stations: Stations, steps: Steps | None = None
    ) -> Iterator[tuple[str, Indices, Span]]:
        found = rebuild(stations, self.setting.length[loads], self.setting.signs_known[loads], steps)
        inferred = (found.span.q != 0) | ~np.isnan(found.span.forces).all(axis=0)
        self.note("assumptions", _INFERRED.format(axis), loads[inferred & ~found.from_shears])
        self.note("assumptions", _FROM_SHEARS.format(axis), loads[found.from_shears])
        self.note("assumptions", _WITHOUT_SHEARS.format(axis), loads[found.without_shears])
        self.note("not_verified", _UNKNOWN.format(axis), loads[found.unknown])
        yield label, loads, found.span
        other = ", ".join(filter(None, (label, f"other reading of M{axis}")))
        yield other, loads[found.twofold], _some(found.other, found.twofold)

    def held(self, axis: str, kind: str, loads: Indices) -> Mask:
        stated = self.setting.supports[axis].get(kind)
        return np.zeros(len(loads), np.bool_) if stated is None else stated[loads]

    def bounded(
        self, axis: str, loads: Indices, stations: Stations, length: Floats
    ) -> Iterator[tuple[str, Indices, Span]]:
        sagging, hogging, *span_loads = bounds(stations, length)
        peak, signed = np.maximum(sagging, hogging), self.setting.one_flange[loads] & (axis == "y")
        hogs = signed & (hogging > sagging)
        self.note("not_verified", _UNKNOWN.format(axis), loads[np.isnan(stations.V_low).any(axis=0)])
        yield "", loads, Span.uniform(np.where(hogs, -peak, peak))
        tabulated = np.minimum(stations.M_high.max(axis=0), -stations.M_low.min(axis=0))
        reverses = signed & (tabulated > stations.rounding)
        yield "other flange", loads[reverses], Span.uniform(np.where(hogs, sagging, -hogging)[reverses])
        if axis == "y":
            # A load above the shear centre can be worse than a uniform moment.
            for label, q in zip(("span load down", "span load up"), span_loads, strict=True):
                own = np.where(signed, np.maximum(np.where(q > 0, sagging, hogging), 0), peak)
                q = np.clip(q, -16 * own / length**2, 16 * own / length**2)
                ends, matters = np.sign(q) * own - q * length**2 / 8, (q != 0) & self.setting.load_height[loads]
                yield label, loads[matters], _some(replace(Span.uniform(ends), q=q), matters)

    def columns(self, axis: str, loads: Indices, span: Span) -> Columns:
        """Off pinned supports, a stated end moment is added to what the span loads cause there."""
        base, top, q, forces, at, couples, couples_at = vars(span).values()
        if self.setting.supports[axis]:
            length = self.setting.length[loads]
            free, propped, fixed = (self.held(axis, kind, loads) for kind in ("cantilever", "propped", "fixed"))
            points = ~np.isnan(forces).all(axis=0)
            self.note("assumptions", _BASE.format(axis), loads[free])
            self.note("not_verified", _REVERSED.format(axis), loads[free & (np.abs(top) > 1.01 * np.abs(base) + 1e4)])
            # Only these fixing moments depend on the shear stiffness, which is not known here.
            built_up = self.setting.built_up[loads]
            unknown = built_up & (propped & (points | (q != 0)) | fixed & points)
            self.note("not_verified", _RESTRAINED.format(axis), loads[unknown])
            rest = length - at
            at_base = q * length**2 / 12 + np.nansum(forces * at * rest**2, axis=0) / length**2
            at_top = q * length**2 / 12 + np.nansum(forces * at**2 * rest, axis=0) / length**2
            at_base += np.nansum(couples * (length - couples_at) * (3 * couples_at - length), axis=0) / length**2
            at_top += np.nansum(couples * couples_at * (3 * couples_at - 2 * length), axis=0) / length**2
            overhang = q * length**2 / 2 + np.nansum(forces * at, axis=0) - np.nansum(couples, axis=0)
            base = base + np.select([free, propped, fixed], [overhang, at_base + at_top / 2, at_base], 0.0)
            top = top + np.where(fixed, at_top, 0.0)
            # A cantilever's typed moments are positive where they hog. A built-up one has no flanges to tell apart.
            q, forces = np.where(free & built_up, -q, q), np.where(free & built_up, -forces, forces)
            base, top, couples = (np.where(free & ~built_up, -each, each) for each in (base, top, couples))
        moment, force = f"M{axis}", f"F{PLANES[axis]}"
        return {
            moment: np.zeros(len(loads)),
            f"{moment}.base": base,
            f"{moment}.top": top,
            f"q{PLANES[axis]}": q,
            force: forces * 0.0,
            f"{force}.force": forces,
            f"{force}.at": at,
            f"moments_{axis}": couples * 0.0,
            f"moments_{axis}.moment": couples,
            f"moments_{axis}.at": couples_at,
        }


def _some(span: Span, chosen: Mask) -> Span:
    return Span(*(each[..., chosen] for each in vars(span).values()))


def _portions(loads: Indices, stations: int) -> Sequence[Indices]:
    """Small enough to stay in the processor's cache."""
    return np.array_split(loads, min(len(loads) * stations // 40_000 + 1, len(loads)))
