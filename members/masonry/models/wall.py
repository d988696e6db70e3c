from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise as Label

from members import fields
from members.actions import IMPOSED, Kind
from members.loadrules import load_problems
from members.models import Load, Problem, Rows
from members.sheet.units import MPa, kN_per_m, kN_per_m2, kNm_per_m, m, mm, one

from ..rules import wall as rules
from ..rules.floors import Floors, Span
from ..rules.geometry import Restraint, Sides, Stiffeners, Stiffening, Support
from . import upright

SPAN, AREA_LOAD = (0.5, 20), (0, 100)


class Wall(upright.Upright):
    thickness = fields.number(_("Thickness"), "t", mm, (50, 3000), _("Without plaster."), initial=300)
    length = fields.optional_number(
        _("Length"), "l", mm, (100, 100_000), _("Blank for a long wall. Loads stay per metre.")
    )
    sides = fields.choice(_("Held by stiffening walls"), Sides, Sides.NONE, _("They shorten the effective height."))
    sides_confirmed = fields.flag(
        _("The stiffening walls are effective"),
        _("Bonded or tied in, at least h/5 long and 0.3 t_ef thick; this wall has no large opening."),
    )
    stiffening = fields.choice(_("Construction"), Stiffening, Stiffening.NONE, _("Decides the effective thickness."))
    pier_spacing = fields.number(
        _("Spacing of the piers"), "s_p", mm, (200, 30_000), _("Centre to centre."), default=3000
    )
    pier_width = fields.number(_("Width of a pier"), "b_p", mm, (100, 5000), _("Along the wall."), default=450)
    pier_thickness = fields.number(
        _("Thickness at a pier"), "t_p", mm, (100, 5000), _("Including the wall."), default=450
    )
    outer_leaf = fields.number(
        _("Thickness of the outer leaf"), "t_1", mm, (50, 1000), _("It carries no load."), default=115
    )
    k_tef = fields.number(
        _("Ratio of the leaves' moduli"), "k_tef", one, (0.05, 2), _("Outer over inner, at most 2."), default=1
    )
    ties_confirmed = fields.flag(_("Wall ties connect the leaves"), _("Designed to clause 6.5."))
    wall_weight = fields.optional_number(
        _("Weight of the wall"), "g_w", kN_per_m2, (0, 100), _("With plaster. Blank takes it from the unit weights.")
    )

    left_span = fields.optional_number(_("Left floor: clear span"), "l_L", m, SPAN, _("Blank if there is none."))
    left_g = fields.optional_number(
        _("Permanent floor load"), "g_L", kN_per_m2, AREA_LOAD, _("With the slab's own weight.")
    )
    left_q = fields.optional_number(_("Imposed floor load"), "q_L", kN_per_m2, AREA_LOAD, _("Characteristic."))
    right_span = fields.optional_number(_("Right floor: clear span"), "l_R", m, SPAN, _("Blank if there is none."))
    right_g = fields.optional_number(
        _("Permanent floor load"), "g_R", kN_per_m2, AREA_LOAD, _("With the slab's own weight.")
    )
    right_q = fields.optional_number(_("Imposed floor load"), "q_R", kN_per_m2, AREA_LOAD, _("Characteristic."))
    floor_use = fields.choice(_("Use of the floors"), Kind, Kind.IMPOSED_A, _("Sets the factors ψ."), among=IMPOSED)
    floor_thickness = fields.number(
        _("Thickness of the floors"), "t_f", mm, (50, 1000), _("Of a solid slab as stiff."), default=200
    )
    floor_modulus = fields.number(
        _("Modulus of the floors"), "E_f", MPa, (1000, 60_000), _("About 30 000 for concrete."), default=30_000
    )
    floor_strip = fields.number(
        _("Width of floor over the wall"), "b_f", mm, (0, 3000), _("Its permanent load is added."), default=0
    )
    wall_above = fields.flag(_("A like wall stands above"), _("It takes a share of the joint moment."), default=True)
    floor_below = fields.flag(_("A like floor lies below"), _("It bends the base the other way."))

    class Meta:
        pass

    def floors(self) -> Floors | None:
        sides = {"L": (self.left_span, self.left_g, self.left_q), "R": (self.right_span, self.right_g, self.right_q)}
        spans = [Span(side, span, g or 0, q or 0) for side, (span, g, q) in sides.items() if span is not None]
        if not spans:
            return None
        given = {
            "spans": spans,
            "kind": Kind(self.floor_use),
            "wall_above": self.wall_above,
            "floor_below": self.floor_below,
        }
        return fields.freeze(Floors, self, "floor_", **given)

    def inputs(self, rows: Rows) -> rules.Wall:
        return fields.freeze(
            rules.Wall,
            self,
            basis=self.project.basis(),
            masonry=self.masonry_inputs(),
            support=fields.freeze(Support, self),
            stiffeners=fields.freeze(Stiffeners, self),
            floors=self.floors(),
            loads=[fields.freeze(rules.WallAction, row) for row in rows["loads"]],
        )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        is_cantilever = Restraint(self.restraint).is_cantilever
        if self.sides != Sides.NONE and self.length is None and not is_cantilever:
            yield "length", _("Enter the length from the stiffening wall to the free edge or to the other one.")
        if self.stiffening == Stiffening.PIERS and self.pier_thickness < self.thickness:
            yield "pier_thickness", _("A pier can't be thinner than the wall.")
        if self.stiffening == Stiffening.PIERS and self.pier_width > self.pier_spacing:
            yield "pier_width", _("Piers can't be wider than their spacing.")
        for side in ("left", "right"):
            span, g, q = (getattr(self, f"{side}_{name}") for name in ("span", "g", "q"))
            if span is None and (g or q):
                yield f"{side}_span", _("Enter the span, or clear this floor's loads.")
            if span is not None and g is None:
                yield f"{side}_g", _("Enter the floor's permanent load.")
        if is_cantilever and self.floors():
            yield (
                "restraint",
                _("Floors that are given by their span hold the top. For a cantilever, enter their load as a force."),
            )

    def row_problems(self, rows: Rows) -> Iterator[tuple[str, Label]]:
        wall = self.inputs(rows)
        if wall.floors and any(load.kind.is_design for load in wall.loads):
            yield "loads", _("Floors are combined with characteristic actions only. Clear them, or change these loads.")
        else:
            yield from load_problems(wall.basis, wall.actions())


class WallLoad(Load):
    N = upright.axial_force(kN_per_m)
    e = upright.eccentricity("e")
    M_top, M_mid, M_base = upright.moments(kNm_per_m)
    w = upright.lateral_load("w", kN_per_m2)
    H = upright.horizontal_force("H", kN_per_m)
