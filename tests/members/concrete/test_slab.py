"""The slab weighs 6 kN/m² with its finishes and carries 1.5; its design load is 9.675."""

import math
from collections import Counter
from dataclasses import replace

import pytest

from members.concrete.rules.slab.check import check_slab
from members.exchange.projectfile import ProjectFileError, read_project
from members.sheet import Sheet, Sweep
from members.sizing import search
from tests.building import member
from tests.members.plan.support import beam, box, cast_house, content_of, drawn, flight, moved, pillar, ring, slab, wall
from tests.support import Result, alone, close

Q = 1.35 * 6 + 1.05 * 1.5
ONE_WAY = {"south": "free", "north": "free", "side_x": 5000, "side_y": 3000}


def lone(**more):
    return member(drawn([slab("D", [], **more)]), "D")


def result(members):
    return Result(member(drawn(members), "D").result)


def handed(found):
    totals = Counter()
    for support in found.handed["supports"]:
        for action in support["actions"]:
            totals[action["kind"]] += action["N"] * (support["length"] or 1000) / 1000
    return totals


def ratios(found, fineness=1):
    placed = found.specific().on_plan()
    check_slab(
        sheet := Sheet(explains=False), replace(placed.inputs(placed.derived_rows(Sweep(), {})), fineness=fineness)
    )
    return {id: each["utilisation"] for id, each in Result(sheet.result()).checks.items()}


def flat_slab(**more):
    return [
        *ring("W", box(0, 0, 10, 10)),
        pillar("P", (5, 5), thickness=300, width=300),
        slab("D", box(0, 0, 10, 10), **more),
    ]


def test_a_one_way_slab_is_a_beam():
    found = Result(lone(**ONE_WAY).result)
    A_s = math.pi * 25 * 1000 / 150
    x = A_s * 500 / 1.15 / (0.8 * 1000 * 20)
    assert found.demand("sagging") == close(Q * 25 / 8, 0.04)  # the free edges take a little more
    assert found.resistance("sagging") == close(A_s * 500 / 1.15 * (175 - 0.4 * x) / 1e6)
    assert found.demand("shear") == close(Q * 2.5, 0.1)  # and so do the corners


@pytest.mark.parametrize("span", [4000, 5500])
def test_its_deflection_and_cracks_are_those_of_a_strip(span):
    found = Result(lone(**ONE_WAY | {"side_x": span, "side_y": 1000, "walls": 5000}).result)
    strip = {"type": "concrete-beam", "is_slab": True, "b": 1000, "h": 200, "span": span, "bearing": 200}
    strip |= {"bottom_count": 1000 / 150, "bottom_bar": 10, "top_count": 0, "top_bar": 10}
    expected = alone(strip | {"loads": [{"q": 1}, {"kind": "imposed-a", "q": 1.5}]})
    assert [found.demand(id) for id in ("deflection", "cracks")] == [
        close(expected.demand(id), 0.05) for id in ("deflection", "cracks")
    ]


def test_a_balcony_hogs_as_a_cantilever():
    found = Result(lone(west="fixed", south="free", east="free", north="free", side_x=2000).result)
    assert found.demand("hogging") == close(Q * 1.92**2 / 2, 0.04)  # averaged, so 80 mm from the edge
    assert found["l"] == 4000


def test_imposed_load_lies_bay_by_bay():
    walls = [wall(f"W{y}", (0, y), (3, y)) for y in (0, 4, 8)]
    found = member(drawn([*walls, slab("D", box(0, 0, 3, 8))]), "D")
    imposed = [
        [each["N"] for each in own["actions"] if each["kind"] == "imposed-a"] for own in found.handed["supports"]
    ]
    assert imposed[:2] == [[close(7 / 16 * 6, 0.02), close(-6 / 16, 0.1)], [close(7.5, 0.02)]]


def test_each_actions_reactions_equal_its_load():
    project = drawn(
        cast_house(sources=[{"of": "wall", "weight": 2, "width": 2.5, "x_1": 1, "y_1": 1, "x_2": 4, "y_2": 1}])
    )
    area, steps = 80 + 4.5 - 5, 25 * (0.09 + 0.16 * 1.25) + 1.75
    standing = 0.09 * 3 * 10 + 0.2 * 3 * 10 * 2.5 + 15 + steps * 1.35
    assert handed(member(project, "D")) == {
        "permanent": close(6 * area + standing),
        "imposed-a": close(1.5 * (area + 1.35), 5e-3),
    }


def test_another_build_up_replaces_the_usual_one_in_its_rectangle(user):
    content = content_of([slab("D", [], sources=[{"of": "build-up:Store", "x_1": 0, "y_1": 0, "x_2": 2, "y_2": 3}])])
    content["build-up"].append({"name": "Store", "layers": [{"weight": 3}], "use": "E", "q_k": 5})
    found = handed(read_project(content, user.office, user).members.get())
    assert found == {"permanent": close(6 * 24 + 2 * 6), "imposed-a": close(27, 0.01), "imposed-e": close(30, 0.01)}


@pytest.mark.parametrize(
    "members",
    [cast_house(), flat_slab(), [*ring("W", box(0, 0, 9, 8)), wall("S", (0, 4), (4.5, 4)), slab("D", box(0, 0, 9, 8))]],
)
def test_halving_the_mesh_moves_no_utilisation_by_more_than_three_percent(members):
    found = member(drawn(members), "D")
    assert ratios(found, 2) == pytest.approx(ratios(found), rel=0.03)


def test_turning_and_mirroring_the_plan_changes_nothing():
    def of(members):
        return {each.mark: each.utilisation or 0 for each in drawn(members).members.all()}

    assert of(moved(cast_house(), 37, -1e6 - 7e5j, mirrored=True)) == pytest.approx(of(cast_house()), rel=1e-3)


def test_punching_at_a_column_follows_the_clause():
    found = member(drawn(flat_slab()), "D")
    own, (G, q) = Result(found.result), [each["N"] for each in found.handed["supports"][4]["actions"]][:2]
    assert own.demand("punching") == close(1.15 * (1350 * G + 1050 * q) / (1200 + 4 * math.pi * 170) / 170, 0.01)
    assert own.resistance("punching") == close(0.035 * 2**1.5 * math.sqrt(30))


def test_a_hole_beside_a_column_shortens_its_perimeter():
    plain, pierced = flat_slab(), flat_slab()
    pierced[-1] = slab("D", box(0, 0, 10, 10), box(5.3, 4.6, 6, 5.4))
    assert result(pierced)["u_1"] < 0.75 * result(plain)["u_1"]


def test_a_walls_free_end_is_checked_for_punching_and_gets_the_peak():
    project = drawn([*ring("W", box(0, 0, 9, 8)), wall("S", (0, 4), (4.5, 4)), slab("D", box(0, 0, 9, 8))])
    permanent = member(project, "D").handed["supports"][4]["actions"][0]
    assert permanent["profile"]["steps"][-1][2] > 3 * permanent["N"]
    assert "punching" in Result(member(project, "D").result).checks


def test_it_spans_an_opening_that_reaches_it_and_bears_on_a_lintel_over_another():
    def over_opening(height):
        walls = ring("W", box(0, 0, 6, 5))
        walls[0]["openings"] = [{"x": 2000, "sill": 0, "width": 2000, "height": height}]
        steps = member(drawn([*walls, slab("D", box(0, 0, 6, 5))]), "D").handed["supports"][0]["actions"][0]["profile"][
            "steps"
        ]
        return sum(q for a, b, q in steps if a < 3000 <= b)

    assert (over_opening(3000), over_opening(2200) > 10) == (0, True)


def test_an_outline_at_the_walls_faces_spans_between_their_axes():
    on_axes, on_faces = (result([*ring("W", box(0, 0, 6, 5)), slab("D", box(t, t, 6 - t, 5 - t))]) for t in (0, 0.15))
    assert on_faces.demand("sagging") == close(on_axes.demand("sagging"), 0.02)


def test_a_beam_gets_a_rigid_supports_load_while_the_slab_allows_for_its_bending():
    def with_beam(profile):
        project = drawn(
            [
                wall("A", (0, 0), (6, 0)),
                wall("C", (0, 8), (6, 8)),
                pillar("P", (0, 4)),
                pillar("Q", (6, 4)),
                beam("B", (0, 4), (6, 4), profile=profile),
                slab("D", box(0, 0, 6, 8)),
            ]
        )
        return member(project, "B").handed["N_Ed"] - 1.35 * 3 * Result(member(project, "B").result)["g_0"], Result(
            member(project, "D").result
        ).demand("sagging")

    (stiff_load, stiff), (soft_load, soft) = with_beam("HEB 600"), with_beam("IPE 160")
    assert (soft_load, soft > 1.2 * stiff) == (close(stiff_load), True)


def test_a_slab_that_tips_fails_and_leaves_its_walls_unverified():
    project = drawn([wall("A", (0, 0), (4, 0)), wall("B", (0, 2), (4, 2)), slab("D", box(0, 0, 4, 3.8))])
    assert "mechanism" in Result(member(project, "D").result).reasons()
    assert [each.status for each in project.members.all()] == ["unverified", "unverified", "fail"]


def test_a_slab_that_is_too_large_or_too_narrow_is_unverified():
    assert "1500" in result([*ring("W", box(0, 0, 50, 40)), slab("D", box(0, 0, 50, 40))]).obstacles("plate").replace(
        "\xa0", ""
    )
    assert "four times" in Result(lone(side_y=700).result).obstacles("plate")


def test_extra_bars_count_only_where_they_are_anchored():
    def sagging(x_1, x_2):
        extras = [
            {"face": "bottom", "way": "outer", "bar": 12, "spacing": 150, "x_1": x_1, "y_1": 0, "x_2": x_2, "y_2": 3}
        ]
        return Result(lone(**ONE_WAY, extras=extras).result).checks["sagging"]["utilisation"]

    plain = Result(lone(**ONE_WAY).result).checks["sagging"]["utilisation"]
    assert (sagging(2.3, 2.7), sagging(0, 5) < 0.5 * plain) == (close(plain, 0.02), True)


def test_suggestions_find_the_extra_bars_and_give_their_weight():
    found = member(drawn(cast_house(top_bar=8, top_spacing=200)), "D").specific()
    suggestion = next(each for each in search.advise(found, {}).suggestions if each.token.startswith("extras"))
    assert (found.status, suggestion.utilisation <= 1, "kg" in suggestion.change.words) == ("fail", True, True)


def test_other_bars_or_loads_factorise_nothing(monkeypatch):
    lone()
    monkeypatch.setattr("scipy.sparse.linalg.splu", None)
    found = member(drawn([slab("D", [])]), "D").specific()
    found.bottom_bar, found.load_factor = 12, 1.3
    assert found.calculate({}, explains=False)["status"] == "pass"


@pytest.mark.parametrize(
    ("members", "rating", "least"),
    [
        ([slab("D", [], **ONE_WAY)], "R90", (100, 30)),
        ([slab("D", [])], "R90", (100, 15)),
        (flat_slab(), "R60", (180, 20)),
    ],
)
def test_fire_takes_the_row_for_its_supports(members, rating, least):
    found = result([each | ({"fire": rating} if each["mark"] == "D" else {}) for each in members])
    assert (found.demand("fire-thickness"), found.demand("fire-axis-distance")) == least


def test_a_partition_off_the_slab_is_not_lost_in_silence():
    found = lone(
        sources=[{"of": "wall", "name": "X", "weight": 2, "width": 2.5, "x_1": 1, "y_1": 1, "x_2": 9, "y_2": 1}]
    )
    assert "X doesn't lie on the slab" in Result(found.result).obstacles("plate")
    with pytest.raises(ProjectFileError, match="x_2: This source needs it"):
        lone(sources=[{"of": "build-up:Finish", "x_1": 1, "y_1": 1, "y_2": 2}])


def test_a_flight_carries_its_steps_and_needs_something_at_its_head():
    project = drawn(cast_house())
    g = 25 * (0.09 + 0.16 * 1.25) + 1.75
    assert Result(member(project, "F").result).demand("bending") == close((1.35 * g + 1.05 * 1.5) * 2.7**2 / 8)
    assert member(drawn([flight("F", (0, 0), (3, 0))]), "F").status == "unverified"


def test_the_pillar_under_a_slab_gets_its_reaction():
    """On four pillars, each takes a quarter of 6 kN/m² on 5 × 5 m."""
    outline = box(0, 0, 5, 5)
    project = drawn([*(pillar(f"P{n}", at) for n, at in enumerate(outline)), slab("D", outline)])
    own = member(project, "P0")
    (weight,) = [each["N"] for each in own.handed["actions"] if each["kind"] == "permanent"]
    assert (own.status, weight) == ("pass", close(6 * 25 / 4 + 0.25 * 3 * 10, 0.01))
