"""EN 1990 actions and combinations, and national annexes. Nothing here touches Django or the database."""

from .annexes import Annex, annexes
from .arrangements import MOST_COMBINATIONS, Rule, TooManyCombinations
from .combinations import MOST_LOAD_CASES, Basis, Case, Cases, Effect
from .kinds import IMPOSED, Action, Kind
from .loads import Component, Loads
from .search import govern

__all__ = [
    "IMPOSED", "MOST_COMBINATIONS", "MOST_LOAD_CASES", "Action", "Annex", "Basis", "Case", "Cases", "Component",
    "Effect", "Kind", "Loads", "Rule", "TooManyCombinations", "annexes", "govern",
]  # fmt: skip
