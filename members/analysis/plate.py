"""A thin plate on springs that can't pull, in Morley's triangles. Forces are in N, lengths in mm, and down is positive.

It is factorised once. Springs that lift are taken out of that factorisation by Woodbury's identity.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import scipy
import shapely

from .beam import Array, Loading, Stations, analyse
from .meshing import Indices, Mesh, Points, mesh_of, xy

POISSON = 0.2
RIGID = 1e5
"""In N/mm for each mm: a hinge that hardly gives."""
MOST_TRIES = 60
Line = tuple[complex, ...]
"""Its two ends, or a point."""


class Mechanism(ValueError):
    """What bears doesn't hold the plate."""


@dataclass(frozen=True)
class Support:
    line: Line
    stiffness: float
    """For each mm of a line."""
    gaps: tuple[tuple[float, float], ...] = ()
    holds: tuple[tuple[float, float, float], ...] = ()
    """Stretches where it can pull, each with the most that it pulls on a mm."""
    is_fixed: bool = False
    beam: tuple[float, tuple[float, ...]] | None = None
    """E I, and the places of its own supports."""

    @property
    def length(self) -> float:
        return abs(self.line[-1] - self.line[0])

    def at(self, along: float) -> complex:
        return self.line[0] + (self.line[-1] - self.line[0]) * along / (self.length or 1)


@dataclass(frozen=True)
class Layout:
    rings: tuple[tuple[complex, ...], ...]
    supports: tuple[Support, ...]
    size: float
    """Of the triangles."""
    lines: tuple[Line, ...] = ()
    """Where loads stand or change."""
    peaks: tuple[complex, ...] = ()

    @cached_property
    def shape(self) -> Any:
        return shapely.Polygon(xy(self.rings[0]), [xy(each) for each in self.rings[1:]])


@dataclass(frozen=True)
class Springs:
    """One for each node of each support."""

    support: Indices
    node: Indices
    start: Array
    end: Array
    """Of the stretch that it stands for."""
    stiffness: Array
    hold: Array

    def shares(self, support: int, start: Any, end: Any) -> Array:
        """Of each spring, how much lies on that stretch, or on each of them."""
        inside = np.minimum.outer(end, self.end) - np.maximum.outer(start, self.start)
        return (self.support == support) * inside.clip(min=0) / np.maximum(self.end - self.start, 1e-9)


def stretches_of(places: Array, longest: float) -> tuple[Array, Array]:
    """Each node reaches half way to its neighbours, unless the plate is interrupted there."""
    halves = np.where(np.diff(places) <= longest, np.diff(places) / 2, 0)
    return places - np.append(0, halves), places + np.append(halves, 0)


class Grid:
    """All that doesn't depend on the plate's depth or on its loads."""

    def __init__(self, layout: Layout) -> None:
        from skfem import Basis, ElementTriMorley, MeshTri  # it takes a while to load

        every = [*(each.line for each in layout.supports), *layout.lines]
        spots = [each[0] for each in every if len(each) == 1]
        spots += [own.at(x) for own in layout.supports for gap in own.gaps for x in gap]
        self.layout = layout
        self.mesh: Mesh = mesh_of(layout.shape, [each for each in every if each[1:]], spots, layout.peaks, layout.size)
        centred = xy(self.mesh.points - self.mesh.points.mean()).T
        self._mesh = MeshTri(np.ascontiguousarray(centred), np.ascontiguousarray(self.mesh.triangles.T))
        self.triangles = self._mesh.t.T
        basis = Basis(self._mesh, ElementTriMorley(), quadrature=(np.full((2, 1), 1 / 3), np.array([0.5])))
        self.count, self._dofs, self._facet_dofs = basis.N, basis.element_dofs.T, basis.facet_dofs[0]
        hessians = np.array([each[0].hess[..., 0] for each in basis.basis])
        self._curvatures = -np.stack([hessians[:, 0, 0], hessians[:, 1, 1], 2 * hessians[:, 0, 1]]).T.transpose(0, 2, 1)
        self.areas, self.centres = self.mesh.areas, self.mesh.centres
        rows = np.repeat(np.arange(3 * len(self.areas)), 6)
        self.curvatures = scipy.sparse.csr_array(
            (self._curvatures.ravel(), (rows, np.repeat(self._dofs, 3, axis=0).ravel()))
        )
        """From deflections to κ_x, κ_y and 2 κ_xy of each triangle in turn."""
        self.elasticity = np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]])
        self.forces = self.curvatures.T @ scipy.sparse.kron(
            scipy.sparse.diags_array(self.areas), self.elasticity, "csr"
        )
        """From curvatures to the nodal forces that they take, over D."""
        self.springs = self._springs()

    def _springs(self) -> Springs:
        found = []
        for number, support in enumerate(self.layout.supports):
            nodes, places = self.mesh.on(support.line)
            start, end = stretches_of(places, 1.5 * self.layout.size) if support.length else (np.zeros(1), np.ones(1))
            if not len(nodes):
                continue
            bears = (
                end
                - start
                - sum(((np.minimum(end, b) - np.maximum(start, a)).clip(min=0) for a, b in support.gaps), 0 * end)
            )
            hold = sum(
                ((np.minimum(end, b) - np.maximum(start, a)).clip(min=0) * most for a, b, most in support.holds),
                0 * end,
            )
            for a, b in support.gaps:
                start, end = np.where((a <= start) & (start < b), b, start), np.where((a < end) & (end <= b), a, end)
            own = np.column_stack([np.full(len(nodes), number), nodes, start, end, support.stiffness * bears, hold])
            found.append(own[bears > 1e-6])
        support, node, *rest = np.vstack([np.zeros((0, 6)), *found]).T
        return Springs(support.astype(np.intp), node.astype(np.intp), *rest)

    def area_load(self, pressures: Array) -> Array:
        """Nodal forces, from a pressure on each triangle."""
        return np.bincount(self.triangles.ravel(), np.repeat(pressures * self.areas / 3, 3), self.count).astype(float)

    def dissected(self) -> Indices:
        """An order of the unknowns that keeps the factors small: each half of the plate first, and then the cut."""
        depth, centres = max(int(math.log2(len(self.areas) / 6)), 0), xy(self.centres)
        parts = np.zeros(len(centres), np.intp)
        for _level in range(depth):
            counts = np.bincount(parts)
            spreads = [np.bincount(parts, each**2) - np.bincount(parts, each) ** 2 / counts for each in centres.T]
            order = np.lexsort((np.where((spreads[0] > spreads[1])[parts], *centres.T), parts))
            parts[order] = 2 * parts[order] + (np.arange(len(parts)) >= (counts.cumsum() - counts / 2)[parts[order]])
        first, last = np.full(self.count, 2**depth), np.zeros(self.count, np.intp)
        np.minimum.at(first, self._dofs, parts[:, None])
        np.maximum.at(last, self._dofs, parts[:, None])
        below = 2 ** np.frexp(first ^ last)[1] - 1
        return np.lexsort((below, last | below))

    def fixed_slopes(self) -> Indices:
        lines = (self.mesh.on(each.line)[0] for each in self.layout.supports if each.is_fixed)
        return self._facet_dofs[
            np.any([np.isin(self._mesh.facets, nodes).all(axis=0) for nodes in lines] or [self._facet_dofs < 0], axis=0)
        ]

    def smoothing(self, places: Points, spread: tuple[float, float]) -> Any:
        """From a value in each triangle to its mean at each place, under a bell with these deviations along x and y."""
        weights = np.full((3, 3), 1 / 6) + np.eye(3) / 2
        samples = xy((self.mesh.points[self.triangles] @ weights).ravel()) / spread
        tree, at = scipy.spatial.KDTree(samples), xy(places) / spread
        pairs = scipy.spatial.KDTree(at).sparse_distance_matrix(tree, 3, output_type="ndarray")
        rows, columns = np.append(pairs["i"], np.arange(len(at))), np.append(pairs["j"], tree.query(at)[1]) // 3
        bell = np.append(np.exp(-(pairs["v"] ** 2) / 2) - math.exp(-4.5), np.full(len(at), 1e-9)) * self.areas[columns]
        return scipy.sparse.csr_array(
            (bell / np.bincount(rows, bell)[rows], (rows, columns)), (len(at), len(self.areas))
        )

    @cached_property
    def sides(self) -> tuple[Any, Any, Array]:
        """By spring: what the triangles to its left and to its right pass on, over D, and the left's share of area."""
        springs, lines = self.springs, np.array([each.line[-1] - each.line[0] or 1 for each in self.layout.supports])
        corners = scipy.sparse.csr_array(
            (np.ones(self.triangles.size), (self.triangles.ravel(), np.arange(self.triangles.size)))
        )
        spring, corner = corners[springs.node].nonzero()
        triangle = corner // 3
        is_left = (
            (self.centres[triangle] - self.mesh.points[springs.node[spring]]) / lines[springs.support[spring]]
        ).imag > 0
        own = self._curvatures[triangle]
        rows = -self.areas[triangle, None] * np.einsum(
            "ni,ij,njk->nk", own[np.arange(len(own)), :, corner % 3], self.elasticity, own
        )
        places, size = (np.repeat(spring, 6), self._dofs[triangle].ravel()), (len(springs.node), self.count)
        left, right = (
            scipy.sparse.csr_array(((rows * side[:, None]).ravel(), places), size) for side in (is_left, ~is_left)
        )
        return (
            left,
            right,
            np.bincount(spring, self.areas[triangle] * is_left) / np.bincount(spring, self.areas[triangle]),
        )


@lru_cache(maxsize=3)
def grid_of(layout: Layout) -> Grid:
    return Grid(layout)


class Plate:
    def __init__(self, grid: Grid, D: float, *, beams_bend: bool) -> None:
        """Unless they bend, beams are springs as walls are."""
        self.grid, self.D, springs = grid, D, grid.springs
        self.is_fixed = len(slopes := grid.fixed_slopes()) > 0
        self._require_footing(np.zeros(len(springs.node), bool))
        bending = [n for n, each in enumerate(grid.layout.supports) if each.beam and beams_bend]
        self.can_lift = ~np.isin(springs.support, bending)
        blocks = [self._of_support(n, n in bending) for n in range(len(grid.layout.supports))]
        self._springs = scipy.sparse.block_diag([each for each in blocks if each.shape[0]], "csr")
        self._picks = scipy.sparse.csr_array(
            (np.ones(len(springs.node)), (np.arange(len(springs.node)), springs.node)), (len(springs.node), grid.count)
        )
        whole = D * (grid.forces @ grid.curvatures) + self._picks.T @ self._springs @ self._picks
        whole += scipy.sparse.csr_array((np.full(len(slopes), 1e7 * D), (slopes, slopes)), whole.shape)
        self._order = order = grid.dissected()
        self._factors = scipy.sparse.linalg.splu(
            whole.tocsr()[order][:, order].tocsc(), "NATURAL", 0, options={"SymmetricMode": True}
        )
        self._influences: dict[int, Array] = {}

    def _solve(self, loads: Array) -> Array:
        found = np.empty(loads.shape)
        found[self._order] = self._factors.solve(loads[self._order])
        return found

    def _under_unit_forces(self, springs: list[int]) -> Array:
        """The deflections of all springs, by the one that is pushed. Only their rows are reordered."""
        rows = np.argsort(self._order)[self.grid.springs.node]
        forces = np.zeros((self.grid.count, len(springs)), order="F")
        forces[rows[springs], np.arange(len(springs))] = 1
        return self._factors.solve(forces).T[:, rows]

    def _of_support(self, number: int, bends: bool) -> Any:
        own, support = self.grid.springs.support == number, self.grid.layout.supports[number]
        stiffness, places = self.grid.springs.stiffness[own], self.grid.mesh.points[self.grid.springs.node[own]]
        if not (bends and support.beam and own.any()):
            return scipy.sparse.diags_array(stiffness)
        (EI, supports), x = support.beam, abs(places - support.line[0]).clip(0, support.length)
        loadings = [Loading(points=[(each, 1)]) for each in x]
        flexibility = analyse(support.length, supports, loadings, Stations(x, x > 0)).w / EI
        return scipy.sparse.csr_array(np.linalg.inv((flexibility + flexibility.T) / 2 + np.diag(1 / stiffness)))

    def _require_footing(self, lifted: Any) -> None:
        bearing = xy(self.grid.mesh.points[self.grid.springs.node[~lifted]])
        if len(bearing) < 2 or not (
            self.is_fixed or np.ptp(bearing @ np.linalg.eigh(np.cov(bearing.T))[1][:, 0]) > 100
        ):
            raise Mechanism

    def _released(self, lifted: Any, sinking: Array) -> tuple[Array, Array]:
        """From the springs' deflections while all bear: the forces that undo those that lift, and the new ones."""
        self._require_footing(lifted)
        numbers = np.flatnonzero(lifted)
        if new := [each for each in numbers.tolist() if each not in self._influences]:
            for start in range(0, len(new), 32):
                own = new[start : start + 32]
                self._influences.update(zip(own, self._under_unit_forces(own), strict=True))
        influences = (
            np.array([self._influences[each] for each in numbers.tolist()]).reshape(len(numbers), len(lifted)).T
        )
        held = np.zeros((len(numbers), sinking.shape[1]))
        held[:, 0] = self.grid.springs.hold[numbers]
        pushed = np.linalg.solve(
            np.diag(1 / self.grid.springs.stiffness[numbers]) - influences[numbers],
            (sinking + influences @ held)[numbers],
        )
        return pushed + held, sinking + influences @ (pushed + held)

    def lifting(self, loads: Array) -> Any:
        """Which springs lift under the first load, together with any of the others."""
        springs, sinking = self.grid.springs, self._picks @ self._solve(loads)
        lifted = np.zeros(len(springs.node), bool)
        for attempt in range(MOST_TRIES):
            now = self._released(lifted, sinking)[1]
            pulls = self.can_lift & (
                springs.stiffness * (now[:, 0] + now[:, 1:].clip(max=0).sum(axis=1)) < -springs.hold - 1e-6
            )
            pulls |= lifted & (attempt > MOST_TRIES // 3)  # so that it can't go round in a circle
            if (pulls == lifted).all():
                return lifted
            lifted = pulls
        raise Mechanism

    def deflections(self, loads: Array, lifted: Any, *, is_held: bool = True) -> Array:
        """By degree of freedom and load; the nodes' come first. What holds lifted springs goes with the first load."""
        loads = loads if is_held else np.column_stack([0 * loads[:, 0], loads])
        found = self._solve(loads)
        if lifted.any():
            found = self._solve(
                loads + self._picks[np.flatnonzero(lifted)].T @ self._released(lifted, self._picks @ found)[0]
            )
        return found if is_held else found[:, 1:]

    def reactions(self, deflections: Array, lifted: Any) -> Array:
        """By spring and load."""
        found = (self._springs @ (self._picks @ deflections)) * ~lifted[:, None]
        found[lifted, 0] = -self.grid.springs.hold[lifted]
        return found

    def curvatures(self, deflections: Array) -> Array:
        """By triangle, component and load."""
        return (self.grid.curvatures @ deflections).reshape(len(self.grid.areas), 3, -1)

    def moments(self, deflections: Array) -> Array:
        """m_x, m_y and m_xy, by triangle, component and load. Sagging is positive."""
        return self.D * (self.grid.elasticity @ self.curvatures(deflections))

    def shears(self, deflections: Array, reactions: Array) -> tuple[Array, Array]:
        """The parts of each reaction that come from the left and from the right."""
        left, right, share = self.grid.sides
        forces = self.D * (left @ deflections), self.D * (right @ deflections)
        own = forces[0] + share[:, None] * (reactions - forces[0] - forces[1])
        return own, reactions - own


@lru_cache(maxsize=3)
def plate_of(layout: Layout, D: float, *, beams_bend: bool = False) -> Plate:
    """Raises `Mechanism` and `CannotMesh`."""
    return Plate(grid_of(layout), D, beams_bend=beams_bend)


def rigidity(E: float, h: float) -> float:
    return E * h**3 / 12 / (1 - POISSON**2)


def rectangle(width: float, height: float) -> Sequence[Line]:
    """Its edges: south, east, north and west."""
    corners = (0j, complex(width), complex(width, height), height * 1j)
    return list(zip(corners, (*corners[1:], 0j), strict=True))
