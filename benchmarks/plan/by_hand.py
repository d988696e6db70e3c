"""An L-shaped house with a basement, a garage door and a flat roof, in Chromium, from nothing to its issued report."""

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import expect

from ..support.hand import Hand, find_chromium, signed_up
from ..support.measure import Figure
from ..support.server import Server

NAME = "L-shaped house"
OUTLINE = [(0, 0), (13, 0), (13, 6), (7, 6), (7, 11), (0, 11), (0, 0)]
WINDOWS = [(2, 0), (5, 0), (0, 3), (0, 8.5), (3.5, 11), (7, 8.5), (10, 6)]
MOST = 180
"""A quarter of an hour, at five seconds each."""


def _draw(hand: Hand) -> None:
    hand.press("New project", "link")
    hand.fill(name=NAME, snow_zone="II", wind_zone="II", wind_terrain="III")
    hand.press("Save")
    hand.press("Plan", "link")
    hand.tool("Wall")
    hand.fill(thickness="440")
    hand.click(*OUTLINE)
    hand.fill(thickness="250")
    hand.click((7, 0), (7, 6), (7, 6), (0, 6))
    hand.tool("Opening")
    hand.click(*WINDOWS)
    hand.fill(width="3000", height="2250", sill="0")
    hand.click((10, 0))
    hand.fill(width="900", height="2100")
    hand.click((7, 3), (5, 6))
    hand.tool("Floor or roof over a room")
    hand.fill(area_kind="slab", build_up="new-roof")
    hand.click((3, 3))
    hand.press("Add a basement")
    hand.press("Add footings")
    hand.fill(pressure="200")
    hand.press("Save")
    hand.press("Add footings")
    hand.press(NAME, "link")


def _take_a_suggestion(hand: Hand, mark: str) -> None:
    hand.open(mark)
    hand.press("What would make it pass?")
    hand.press("Apply and save")


def _repeat(hand: Hand, first: str, last: str) -> None:
    hand.press(NAME, "link")
    hand.tick(first, last)
    hand.press("Repeat the last change")


def _make_it_pass(hand: Hand) -> None:
    for mark in ("D1", "D2", "CW1"):
        _take_a_suggestion(hand, mark)
    _repeat(hand, "CW1", "CW6")
    hand.open("N6")
    hand.fill(declaration="load", q_Rd="70", declared_span="3000", document="Made up for this house")
    hand.press("Save")
    _repeat(hand, "N1", "N8")
    hand.open("F1")
    hand.press("A floor slab holds it sideways", "checkbox")
    hand.press("Save")
    _repeat(hand, "F1", "F6")


def build(hand: Hand) -> int:
    """Returns the inputs that the drawing took."""
    _draw(hand)
    drawn = hand.count
    _make_it_pass(hand)
    expect(hand.page.get_by_role("link", name="Passing 34")).to_be_visible()
    hand.press("Report", "link")
    hand.press("Issue revision A")
    expect(hand.page.get_by_role("link", name="Download the PDF")).to_be_visible(timeout=180_000)
    return drawn


def run() -> Iterator[Figure]:
    if not (chromium := find_chromium()):
        raise RuntimeError("This needs Chromium.")
    with (
        tempfile.TemporaryDirectory() as folder,
        Server(Path(folder)) as server,
        signed_up(chromium, server.setup_link) as page,
    ):
        start, hand = time.perf_counter(), Hand(page)
        drawn = build(hand)
        detail = f"{drawn} of them to draw it; {time.perf_counter() - start:.0f} s in all"
    yield Figure("Inputs and clicks, from no project to the issued report of a house", hand.count, MOST, detail)
