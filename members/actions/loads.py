"""The forces of a member's actions, as quantities and as the report's table of inputs."""

from collections.abc import Sequence
from dataclasses import dataclass

from members.sheet import Message, Quantity, Sheet, Unit, _, joined, quantity, symbols, text, verbatim
from members.sheet.quantity import as_printed
from members.sheet.text import typed_as

from .combinations import Cases, Effect

MOST_PRINTED = 30


@dataclass(frozen=True)
class Component:
    """One column of a load table: an attribute of the member type's actions."""

    attribute: str
    symbol: str
    unit: Unit


class Loads:
    def __init__(
        self, cases: Cases, entered: int, components: Sequence[Component], *, acts_downwards: bool = False
    ) -> None:
        """The first `entered` actions are the engineer's; any others are derived by the member type."""
        self.cases, self.acts_downwards = cases, acts_downwards
        self.indices = range(entered)
        self.components = {component.attribute: component for component in components}

    def get(self, index: int, attribute: str) -> Quantity | None:
        """A component of one action, or None if it was left blank."""
        value = getattr(self.cases.actions[index], attribute)
        if value is None:
            return None
        component = self.components[attribute]
        separator = "," if "_" in component.symbol else "_"
        return quantity(f"{component.symbol}{separator}{self.cases.symbols[index]}", value, component.unit)

    def effects(self, attribute: str) -> list[Effect]:
        """A component in every action where it isn't zero."""
        found = ((index, self.get(index, attribute)) for index in self.indices)
        return [(index, force) for index, force in found if force is not None and force.value]

    def print(self, sheet: Sheet) -> None:
        """Of a long list of design load cases, only those that the calculation comes to mention."""
        if self.cases.are_design and len(self.indices) > MOST_PRINTED:
            sheet.finishing.append(lambda: self._print(sheet, sorted(self.cases.mentioned)))
        else:
            self._print(sheet, self.indices)

    def _print(self, sheet: Sheet, indices: Sequence[int]) -> None:
        actions = self.cases.actions
        if not self.indices:
            return
        used = [
            component
            for component in self.components.values()
            if any(getattr(actions[index], component.attribute) is not None for index in self.indices)
        ]
        rows = []
        for index in indices:
            action = actions[index]
            kind: Message = action.kind.label
            if action.place:
                kind = joined([kind, action.place.label], "; ")
            if action.group == "facade" and action.kind.is_variable:
                kind = _("Wind on the facade, one way or the other")
            elif action.group and action.kind.is_variable:
                kind = text(_("{kind}; alternative in group {group}"), kind=kind, group=verbatim(action.group))
            values = [getattr(action, component.attribute) for component in used]
            cells = [
                None if value is None else {"value": as_printed(value), "unit": "", **typed_as(value)}
                for value in values
            ]
            rows.append([symbols(self.cases.symbols[index]), verbatim(action.name), kind, *cells])
        header = [joined([symbols(c.symbol), verbatim(f"[{c.unit.name}]")], " ") for c in used]
        caption: Message = _("Characteristic actions; compression is positive")
        if self.cases.are_design:
            caption = _("Design load cases; compression is positive")
        if self.acts_downwards:
            own = _("Characteristic actions; downwards is positive"), _("Design load cases; downwards is positive")
            caption = own[self.cases.are_design]
        if len(indices) < len(self.indices):
            caption = text(
                _("The governing {listed} of {count} design load cases; compression is positive"),
                listed=len(indices),
                count=len(self.indices),
            )
        sheet.table(caption, [_("Mark"), _("Name"), _("Kind"), *header], rows, is_input=True)
