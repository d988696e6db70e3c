"""The one sentence that tells an engineer what to do about a member that doesn't pass."""

from collections.abc import Mapping, Sequence

from .text import Message, _, joined, text
from .verdict import Requirement, Status, governing

Remedies = Mapping[str, Message]
"""By the reason of a failure, by the start of a check's id, or by a requirement's id with a question mark after it.

"part" is added where one part of a member governs.
"""


def next_step(requirements: Sequence[Requirement], remedies: Remedies) -> Message | None:
    failed = [method for r in requirements if (method := r.deciding) and method.status is Status.FAIL]
    if check := governing(check for method in failed for check in method.checks):
        keys = [key for key in remedies if key == check["reason"]]
        keys += sorted((key for key in remedies if check["id"].startswith(key)), key=len, reverse=True)
        advice = remedies[keys[0]] if keys else _("Choose a greater section or a stronger material.")
        if "part" not in check:
            return advice
        return joined([text(_("{part} governs."), part=check["part"]), advice, remedies.get("part", "")], " ")
    unproven = next((r for r in requirements if r.status is Status.UNVERIFIED), None)
    if unproven is None:
        return None
    if any(method.is_pending for method in unproven.methods):
        return _("Wait for the analysis, which may prove it.")
    nearest = min(
        (m for m in unproven.methods if m.proves and m.obstacles), key=lambda m: len(m.obstacles), default=None
    )
    if f"{unproven.id}?" in remedies or nearest is None:
        return remedies.get(f"{unproven.id}?")
    return text(
        _("To let “{method}” decide, settle this: {obstacle}"), method=nearest.title, obstacle=nearest.obstacles[0]
    )
