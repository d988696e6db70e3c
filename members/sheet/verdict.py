"""From checks to a verdict: methods are alternatives, and a member must meet every requirement."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum

from .text import Json, Message, _, joined, text


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    UNVERIFIED = "unverified"


def worst(statuses: Iterable[str]) -> Status:
    """Nothing checked is nothing proven."""
    found = set(statuses)
    if Status.FAIL in found:
        return Status.FAIL
    return Status.PASS if found == {Status.PASS} else Status.UNVERIFIED


def severity(check: Json) -> float:
    """A check's utilisation as a number to sort by; JSON holds an unbounded one as null."""
    return math.inf if check["utilisation"] is None else check["utilisation"]


def governing(checks: Iterable[Json]) -> Json | None:
    """The most utilised check. A limit, such as a least cover, governs only once it is broken."""
    counted = [check for check in checks if not check["limit"] or check["status"] == Status.FAIL]
    return max(counted, key=severity, default=None)


@dataclass(eq=False)
class Method:
    """One way of proving a requirement."""

    id: str
    title: Message
    exactness: int = 0
    proves: bool = True
    """False for a method that is shown for comparison only, such as a withdrawn standard."""
    obstacles: list[Message] = field(default_factory=list)
    """What keeps the member outside the method's scope."""
    checks: list[Json] = field(default_factory=list)
    is_pending: bool = False
    outcome: Message | None = None
    """Said beside the requirement's verdict."""
    lasts: float | None = None
    """In fire, the minutes that the method proves."""
    is_generous: bool = False
    """It is known to give more than a more exact method for members like this one."""

    differs: Message | None = None
    """Why it fails where a less exact method passes."""

    def criterion(self, id: str, title: Message, clause: str, *, limit: bool = False) -> "Criterion":
        return Criterion(self, id, title, clause, limit)

    @property
    def status(self) -> Status:
        return Status.UNVERIFIED if self.obstacles else worst(check["status"] for check in self.checks)

    @property
    def severity(self) -> float:
        check = governing(self.checks)
        return severity(check) if check else 0.0

    def in_words(self) -> Message | float:
        """Its utilisation, rounded up."""
        return _("unbounded") if math.isinf(self.severity) else math.ceil(100 * self.severity) / 100

    def stored(self) -> Json:
        checks = [check | {"status": Status.UNVERIFIED} for check in self.checks] if self.obstacles else self.checks
        return {
            "id": self.id,
            "title": self.title,
            "status": self.status,
            "proves": self.proves,
            "is_pending": self.is_pending,
            "obstacles": [each for index, each in enumerate(self.obstacles) if each not in self.obstacles[:index]],
            "checks": checks,
        }


@dataclass(frozen=True)
class Criterion:
    """A check that is yet to be made."""

    method: Method
    id: str
    title: Message
    clause: str
    limit: bool


@dataclass(eq=False)
class Requirement:
    id: str
    title: Message
    methods: list[Method] = field(default_factory=list)
    remark: Message | None = None
    """Shown beside the verdict: the fire class that is reached, for instance."""

    def method(self, id: str, title: Message, *, exactness: int = 0, proves: bool = True) -> Method:
        self.methods.append(Method(id, title, exactness, proves))
        return self.methods[-1]

    @property
    def deciding(self) -> Method | None:
        """The most exact method that passes or, if none does, the most exact one that fails.

        Nothing has failed for good while a method is pending.
        """
        waiting = any(method.is_pending for method in self.methods)
        for status in (Status.PASS,) if waiting else (Status.PASS, Status.FAIL):
            found = [method for method in self.methods if method.proves and method.status is status]
            if found:
                return max(found, key=lambda method: (method.exactness, -method.severity))
        return None

    @property
    def status(self) -> Status:
        return self.deciding.status if self.deciding else Status.UNVERIFIED

    def warnings(self) -> list[Message]:
        deciding = self.deciding
        if deciding is None or deciding.status is not Status.PASS:
            return []
        message = _("{requirement}: proven by “{proof}”, but the more exact “{other}” fails.")
        found: list[Message] = []
        for method in self.methods:
            if method.proves and method.status is Status.FAIL and method.exactness > deciding.exactness:
                said = [text(message, requirement=self.title, proof=deciding.title, other=method.title)]
                figures = {"passing": deciding.in_words(), "failing": method.in_words()}
                said += [text(_("Their utilisations are {passing} and {failing}."), **figures)] * bool(
                    deciding.severity
                )
                found.append(joined([*said, *filter(None, [method.differs])], " "))
        return found

    def stored(self) -> Json:
        deciding = self.deciding
        return {
            "id": self.id,
            "title": self.title,
            "status": self.status,
            "remark": self.remark,
            "decided_by": deciding.id if deciding else None,
            "methods": [method.stored() for method in self.methods],
        }


def verdict(requirements: list[Requirement]) -> Json:
    """The member's status, with the check that governs it."""
    status = worst(requirement.status for requirement in requirements)
    deciding = [method for requirement in requirements if (method := requirement.deciding)]
    check = governing(check for method in deciding for check in method.checks)
    result: Json = {"status": status, "requirements": [requirement.stored() for requirement in requirements]}
    if status is Status.UNVERIFIED or check is None:
        # A figure here would suggest a reserve that nobody has proven.
        unproven = (r.title for r in requirements if r.status is Status.UNVERIFIED)
        return result | {"utilisation": None, "governing": next(unproven, None)}
    return result | {"utilisation": check["utilisation"], "governing": check["title"]}


def cold_and_in_fire(requirements: list[Json]) -> dict[str, tuple[Status, float | None]]:
    """The status and the utilisation of each of the two situations that a stored result has."""
    found = {}
    for situation in ("cold", "fire"):
        if own := [each for each in requirements if (each["id"] == "fire") == (situation == "fire")]:
            status = worst(Status(each["status"]) for each in own)
            deciding = (method for each in own for method in each["methods"] if method["id"] == each["decided_by"])
            check = governing(check for method in deciding for check in method["checks"])
            found[situation] = status, check["utilisation"] if check and status is not Status.UNVERIFIED else None
    return found
