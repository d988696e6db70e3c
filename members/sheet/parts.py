"""A member that is checked as several parts, each on a sheet of its own."""

from .sheet import Sheet
from .text import Json, Message, _, joined, text


def absorb(sheet: Sheet, part: Sheet, id: str, title: Message) -> None:
    """Appends the part's steps and verdicts under its title. Ids get a suffix, but a fire requirement keeps its own."""
    for finish in part.finishing:
        finish()
    known = [step for step in sheet.steps if "material" in step]
    sheet.heading(title)
    sheet.steps += (step for step in part.inputs if step["kind"] == "table")
    for step in (step for step in part.steps if step not in known):
        changes: Json = {"level": 2} if step["kind"] == "heading" else {}
        changes |= {"id": f"{step['id']}-{id}", "method": f"{step['method']}-{id}"} if step["kind"] == "check" else {}
        sheet.steps.append(step | changes)
    named = {step.get("symbol") for step in sheet.inputs}
    sheet.inputs += (step for step in part.inputs if step["kind"] == "input" and step.get("symbol", id) not in named)
    for requirement in part.requirements:
        arguments = requirement.title["args"] if isinstance(requirement.title, dict) else {}
        requirement.title = text(_("{part}: {title}"), **arguments, part=title, title=requirement.title)
        requirement.id += f"-{id}" * (requirement.id != "fire")
        for method in requirement.methods:
            method.id += f"-{id}"
            method.checks = [
                c | {"id": f"{c['id']}-{id}", "title": joined([title, c["title"]], ": "), "part": title}
                for c in method.checks
            ]
    sheet.requirements += part.requirements
    sheet.remedies |= part.remedies
    sheet.questions = sheet.questions or part.questions
    for kind, messages in part.remarks.items():
        sheet.remarks[kind] += [message for message in messages if message not in sheet.remarks[kind]]
