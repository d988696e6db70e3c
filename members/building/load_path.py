"""Where a project's loads go: who takes how much of whom, and what is left for the foundations."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from django.db.models import Q

from ..actions.building.build_ups import area_loads
from ..actions.building.parties import Source as Taking
from ..actions.building.parties import Taker
from ..actions.building.placing import part_taken
from ..actions.building.supports import at_support
from ..actions.environment.seismic import state_seismicity
from ..actions.environment.site import Site, peak_pressure
from ..checking import engine
from ..models import BuildUp, Project
from ..models.projects import SEISMIC
from ..models.sources import MEMBER, Source, ids_in
from ..registry import member_types
from ..sheet import Json, Message, Sheet, _, text, verbatim
from . import foundations
from .foundations import CLOSE, Claim, Forces, Standing
from .plans import draw_plans
from .section import draw_stacks

_COLUMNS = ("pk", "mark", "name", "storey", "type", "status", "utilisation", "sources", "handed", "overview__rating")
_OF_PLAN = ("links__plan__sources", "links__plan__place", "links__plan__building")


def is_described(project: Project) -> bool:
    """Whether the project says anything of its building's loads."""
    return (
        project.seismic_a_gR is not None
        or bool(project.shared.materials(BuildUp))
        or project.members.present().filter(~Q(sources=[]) | Q(laid__isnull=False)).exists()
    )


class LoadPath:
    def __init__(self, project: Project) -> None:
        self.project = project
        rows = project.members.present().values_list(*_COLUMNS, *_OF_PLAN, named=True)
        self.members = {
            row.pk: _with_plan(row)
            for row in rows
            if member_types[row.type].load_table or member_types[row.type].model.ROLE
        }
        self.members = {pk: row for pk, row in self.members.items() if not (row.handed or {}).get("borrows")}
        self.footings = {pk: row for pk, row in self.members.items() if member_types[row.type].model.IS_FOOTING}
        self.takers: dict[int, list[tuple[int, float]]] = defaultdict(list)
        self.claims: dict[int, list[Claim]] = defaultdict(list)
        self.on_supports: dict[tuple[int, int], list[Claim]] = defaultdict(list)
        for row in self.members.values():
            for entry, line in zip(row.sources, Source.all_in(row.sources), strict=True):
                for upper in (pk for pk in ids_in([entry], MEMBER) if pk in self.members and pk not in self.footings):
                    claim = _claim(line, self.members[upper].handed or {}, row)
                    claim = replace(claim, is_footing=row.pk in self.footings)
                    if supports := (self.members[upper].handed or {}).get("supports"):
                        self._on_support(upper, line, claim)
                        claim = replace(claim, of_whole=claim.of_whole / len(supports))
                    self.claims[upper].append(claim)
                    self.takers[upper].append((row.pk, claim.of_whole))

    def _on_support(self, upper: int, line: Source, claim: Claim) -> None:
        """A source without a number takes the first support that is still free, since they are alike."""
        numbers = range(1, len(self.members[upper].handed["supports"]) + 1)
        least = min(numbers, key=lambda n: sum(each.of_whole for each in self.on_supports[upper, n]))
        self.on_supports[upper, int(line.support or least)].append(claim)

    def _pieces(self, pk: int) -> list[tuple[Any, list[Claim]]]:
        """A member with what is taken of it; a beam support by support."""
        row = self.members[pk]
        if not (supports := (row.handed or {}).get("supports")):
            return [(row, self.claims.get(pk, []))]
        return [
            (row._replace(mark=f"{row.mark}/{n}", handed=at_support(row.handed, n)), self.on_supports[pk, n])
            for n in range(1, len(supports) + 1)
        ]

    def warnings(self, about: int | None = None) -> Iterator[Message]:
        """Of shares that don't make a whole, and of unlike fire ratings; for `about`, only those that involve it."""
        return (warning for involved, warning in self.every_warning() if about is None or about in involved)

    def every_warning(self) -> Iterator[tuple[set[int], Message]]:
        for pk, takers in self.takers.items():
            involved = {pk, *(taker for taker, _share in takers)}
            names = {
                "mark": verbatim(self.members[pk].mark),
                "takers": verbatim(", ".join(self.members[taker].mark for taker, _share in takers)),
            }
            for piece, claims in self._pieces(pk):
                if claims and abs((taken := sum(each.of_whole for each in claims)) - 1) > CLOSE:
                    # xgettext:no-python-format
                    message = _("The members under {mark} take {share} % of its load: {takers}.")
                    own = names | {"mark": verbatim(piece.mark)}
                    yield involved, text(message, share=round(100 * taken, 1), **own)
            if stretches := foundations.bare(self.members[pk].handed or {}, self.claims[pk]):
                message = _("Nothing stands under {mark} at {places}, beside {takers}.")
                yield involved, text(message, places=foundations.in_words(stretches), **names)
            yield from self._fire_warnings(pk)

    def _fire_warnings(self, pk: int) -> Iterator[tuple[set[int], Message]]:
        own, takers = self.members[pk], dict(self.takers[pk])
        if weaker := [n for n in takers if n not in self.footings and _minutes(self.members[n]) < _minutes(own)]:
            message = _(
                "{mark} must last {minutes} minutes in fire, but what carries it is checked for less: {takers}."
            )
            names = verbatim(", ".join(self.members[each].mark for each in weaker))
            yield {pk, *weaker}, text(message, mark=verbatim(own.mark), minutes=_minutes(own), takers=names)

    def standing(self, *, unfounded: bool = False) -> list[Standing]:
        """What only the foundations carry: whole members, and what is left of others. Or what has no footing yet."""
        found = []
        for pk in (pk for pk in self.members if pk not in self.footings):
            is_beam = "supports" in (self.members[pk].handed or {})
            for number, (piece, claims) in enumerate(self._pieces(pk), 1):
                left = foundations.left_of(piece, [each for each in claims if unfounded or not each.is_footing])
                found.append(replace(left, support=number if is_beam else None))
        return [each for each in found if each.share > CLOSE]

    def foundations(self) -> list[tuple[Any, float, Forces | None]]:
        """Each with the share that is left, and its mean forces if they are known."""
        return [(each.member, each.share, each.means) for each in self.standing()]

    def for_spreadsheet(self, plain: Callable[[Message | None], str]) -> tuple[list[str], list[list[Any]]]:
        header, rows = foundations.table(self.standing(), with_extremes=True)
        return [*map(plain, header)], [[plain(x) if isinstance(x, str | dict) else x for x in row] for row in rows]

    def site(self) -> Site:
        """With the building's size from the plan, unless it is entered."""
        site = self.project.surroundings()
        drawn: Json = next(filter(None, (row.links__plan__building for row in self.members.values())), {})
        return replace(site, **{name: value for name, value in drawn.items() if getattr(site, name, 0) is None})

    def chapter(self, *, links: bool = False, only: Sequence[str] | None = None) -> Json:
        """A result without checks. A report of a selection names the build-ups that it needs `only`."""

        def write(sheet: Sheet) -> None:
            site = self.site()
            if site.has_wind:
                sheet.heading(_("Wind"), "EN 1991-1-4", level=2)
                peak_pressure(sheet, site)
            if self.project.seismic_a_gR is not None:
                state_seismicity(sheet, *(getattr(self.project, name) for name in SEISMIC))
            for build_up in self.project.shared.materials(BuildUp):
                if only is None or build_up.name in only:
                    area_loads(sheet, site, build_up.frozen())
            if only is None:
                self._write_path(sheet, links)

        return engine.run(write)

    def _write_path(self, sheet: Sheet, links: bool) -> None:
        sheet.heading(_("The path of the loads"), level=2)
        for warning in self.warnings():
            sheet.warn(warning)
        unplaced = {pk: found for pk, found in self.takers.items() if not self.members[pk].links__plan__place}
        for caption, drawing in draw_plans(self.project):
            sheet.figure(caption, drawing.stored())
        for drawing in draw_stacks(self.members, unplaced, links):
            sheet.figure(
                _("Each member with the greatest design force at its base, and its utilisation"), drawing.stored()
            )
        foundations.write(sheet, self.standing())
        foundations.write_footings(sheet, list(self.footings.values()))
        if self.footings and (bare := self.standing(unfounded=True)):
            sheet.warn(
                text(_("These have no footing: {marks}."), marks=verbatim(", ".join(each.member.mark for each in bare)))
            )


def _minutes(row: Any) -> int:
    """For which it must bear its load in fire."""
    criteria, _space, minutes = (row.overview__rating or "").rpartition(" ")
    return int(minutes) if criteria.startswith("R") else 0


def _claim(line: Source, upper: Json, lower: Any) -> Claim:
    share, whole, handed = (100 if line.share is None else line.share) / 100, upper.get("length"), lower.handed or {}
    if not whole:
        return Claim(share, share)
    taker = Taker(member_types[lower.type].model.PER_METRE, handed.get("room"), spans=handed.get("spans", False))
    part = part_taken(upper, Taking(length=line.length, x=line.x, x_above=line.x_above), taker)
    length = part.length or 0
    start = whole - part.start - length if line.is_turned and part.start is not None else part.start
    return Claim(share, share * length / whole, None if start is None else (start, start + length))


def _with_plan(row: Any) -> Any:
    typed = {line["of"] for line in row.sources}
    lines = [line for line in row.links__plan__sources or () if line["of"] not in typed]
    return row._replace(
        sources=[*row.sources, *({key: x for key, x in line.items() if key not in ("rests", "on")} for line in lines)]
    )
