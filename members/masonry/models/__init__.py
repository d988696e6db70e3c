from .material import Masonry
from .pillar import Pillar, PillarLoad
from .wall import Wall, WallLoad

__all__ = ["Masonry", "Pillar", "PillarLoad", "Wall", "WallLoad"]
