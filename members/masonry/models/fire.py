"""The columns of a masonry member's fire requirement."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext_lazy as _

from members import fields
from members.models import Problem
from members.sheet.units import J_per_kgK, W_per_mK, kN_per_m3, minute, mm, one, percent

from ..rules.fire.rating import LEAST_PLASTER, Declared, Depths, Fire, Heat, NeededPlaster, Plaster, Rating
from .material import MasonryMember
from .office import FireEntry, minutes

CONDUCTIVITY = (0.05, 2.5)


class FireRated(MasonryMember):
    """A type adds the column `fire`, with the ratings that it can have."""

    plaster = fields.number(_("Plaster on each face"), "t_pl", mm, (0, 100), _("0 for none."), default=0)
    plaster_weight = fields.number(
        _("Unit weight of the plaster"), "γ_pl", kN_per_m3, (1, 30), _("About 20 for lime and cement."), default=20
    )
    plaster_kind = fields.choice(_("Plaster in fire"), Plaster, Plaster.ORDINARY, _("Cement render doesn't count."))
    fire_minutes = fields.pick(_("Duration"), minutes, "60", _("Of the standard fire."))

    declared_rating = fields.choice(_("Declared rating"), Rating, Rating.NONE, _("From a test or an assessment."))
    declared_minutes = fields.pick(_("Declared duration"), minutes, "60")
    declared_reference = fields.words(
        _("Document"), 200, _("The maker, the product and the number of the classification.")
    )
    declared_thickness = fields.number(_("For a thickness of"), "t", mm, (40, 1000), _("Without plaster."))
    declared_height = fields.number(_("For a height up to"), "h", mm, (500, 30_000), _("As declared."))
    declared_load_level = fields.number(_("For a load level up to"), "α", one, (0, 1), _("As declared; 0 for EI."))
    declared_plaster = fields.choice(
        _("For a wall that is"), NeededPlaster, NeededPlaster.ANY, _("At least 10 mm counts as plastered.")
    )
    declared_confirmed = fields.flag(
        _("The member is built of the declared product and meets the declaration's other terms.")
    )

    class Meta:
        abstract = True

    @property
    def rating(self) -> Rating:
        return Rating(self.fire)  # type: ignore[attr-defined]

    def fire_requirement(self) -> str:
        return "" if self.rating is Rating.NONE else f"{self.rating.value} {self.fire_minutes}"

    def fire_values(self, rating: str, minutes: int) -> dict[str, Any] | None:
        if rating == Rating.NONE:
            return {"fire": rating}
        values = {"fire": rating, "fire_minutes": str(minutes)}
        fields: Any = self._meta
        return values if all(v in dict(fields.get_field(name).choices) for name, v in values.items()) else None

    def exposed_faces(self) -> tuple[bool, ...]:
        return True, False

    def heating(self) -> tuple[float | None, Heat | None]:
        """η_fi, and how the isotherms are found."""
        return None, None

    def fire_inputs(self) -> Fire | None:
        if self.rating is Rating.NONE:
            return None
        declared = None if self.declared_rating == Rating.NONE else fields.freeze(Declared, self, "declared_")
        known = self.project.shared.office_rows(FireEntry)
        entries = [entry.inputs() for entry in known if entry.unit_material == self.masonry.unit_material]
        eta_fi, heat = self.heating()
        plaster = (self.plaster, self.plaster_weight, Plaster(self.plaster_kind))
        required, listed = (self.rating, int(self.fire_minutes), self.exposed_faces()), self.masonry.listed_ratings()
        return Fire(*required, *plaster, eta_fi, declared, heat, entries, listed)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.rating is Rating.NONE:
            return
        if not any(self.exposed_faces()):
            yield "fire", _("Tick at least one exposed face.")
        if self.plaster_kind == Plaster.FIRE_RESISTING and self.plaster < LEAST_PLASTER:
            yield "plaster", _("Plaster counts in fire from 10 mm on each face.")
        if self.declared_rating != Rating.NONE and not self.declared_reference:
            yield "declared_reference", _("Name the document that declares the rating.")


class Heated(FireRated):
    """A member that Annex C can prove."""

    eta_fi = fields.factor(
        _("Reduction of the load for fire"), "η_fi", (0.1, 1), _("Blank uses the fire combination, or else 0.65.")
    )
    heat_depths = fields.choice(
        _("Depths of the isotherms"), Depths, Depths.FIGURE, _("Shipped for clay up to 60 minutes.")
    )
    heat_depth_1 = fields.optional_number(
        _("Depth of the isotherm θ₁"), "d_θ1", mm, (1, 1000), _("Read from Figure C.3.")
    )
    heat_depth_2 = fields.optional_number(
        _("Depth of the isotherm θ₂"), "d_θ2", mm, (0, 1000), _("The ineffective thickness.")
    )
    heat_depth_minutes = fields.optional_number(
        _("Time for which the depths were read"), "", minute, (15, 240), _("So that they can't go stale unnoticed.")
    )
    heat_conductivity = fields.optional_number(
        _("Thermal conductivity"), "λ", W_per_mK, CONDUCTIVITY, _("At 20 °C. The verdict turns on it.")
    )
    heat_hot_conductivity = fields.optional_number(
        _("Conductivity at 1000 °C"),
        "λ_hot",
        W_per_mK,
        CONDUCTIVITY,
        _("Needed for a light material. A dense one keeps that at 20 °C."),
    )
    heat_specific_heat = fields.optional_number(
        _("Specific heat"), "c_p", J_per_kgK, (600, 2000), _("Of the dry material.")
    )
    heat_moisture = fields.number(_("Moisture"), "u", percent, (0, 10), _("By weight; 0 is safe."), default=0)
    heat_emissivity = fields.number(_("Emissivity"), "ε", one, (0.5, 1), _("0.8 in EN 1991-1-2."), default=0.8)
    heat_plaster_conductivity = fields.optional_number(
        _("Conductivity of the plaster"), "λ_pl", W_per_mK, (0.05, 1.5), _("Blank leaves the plaster out.")
    )
    heat_c = fields.factor(_("Share of the strength between θ₁ and θ₂"), "c", (0, 1), _("From tests; blank is 0."))
    heat_expansion = fields.factor(
        _("Thermal expansion, in 10⁻⁶/K"), "α_t", (1, 20), _("Blank takes the upper end of the range.")
    )
    heat_pumice = fields.flag(
        _("The lightweight aggregate is pumice."), _("Annex C covers no other lightweight concrete.")
    )
    heat_tight = fields.flag(
        _("The joints, the plaster and the connections to other members let no flame or hot gas through."),
        _("Integrity can't be calculated."),
    )

    class Meta:
        abstract = True

    def heating(self) -> tuple[float | None, Heat | None]:
        return self.eta_fi, fields.freeze(Heat, self, "heat_")

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        is_calculated = self.rating is Rating.R or (self.rating is not Rating.NONE and self.heat_tight)
        for name in ("heat_conductivity", "heat_specific_heat"):
            if is_calculated and self.heat_depths == Depths.ENTERED and getattr(self, name) is None:
                yield name, _("This field is required.")
        if self.rating is not Rating.R or self.heat_depths != Depths.FIGURE:
            return
        read = {name: getattr(self, name) for name in ("heat_depth_1", "heat_depth_2", "heat_depth_minutes")}
        missing = [name for name, value in read.items() if value is None]
        if 0 < len(missing) < len(read):
            yield missing[0], _("Enter both depths and their time, or none of them.")
        elif not missing and read["heat_depth_2"] >= read["heat_depth_1"]:
            yield "heat_depth_2", _("The hotter isotherm θ₂ lies nearer to the surface than θ₁.")
