import pytest

from .support import flags, notes, rows


@pytest.mark.parametrize(
    "raw",
    [
        "Zatěžovací stav;N\nZS1;-300\nZS2;-200",
        "Case;N\nDead;-300\nLive;-200",
        "Case;N\nDL;-300\nLL;-200",
        "Case;N\nWalls;-300\nPeople;-200",
        "Case;N\n1;-300\n2;-200",
        "N\n-300\n-200",
        "Bar/Point/Case;FX\n7/ origin (1)/ 1;-900\n7/ end (2)/ 1;-893",
        "Forces - Load case: CO1\nID;x;N\nC.1;0;-90\nC.1;4;-90",
        "Case;N\nLC1;-300\nLC2;-200",
        "Case;kind;N\nA;permanent;-300\nB;;-200",
        "Output Case;Case Type;N\nA;LinStatic;-300\nB;LinStatic;-200",
    ],
)
def test_load_cases_are_not_taken_for_combinations(raw):
    assert flags(raw) == ["--kind"]
    assert {kind for (kind,) in rows(raw, "kind", kinds={"*": "permanent"})} == {"permanent"}


def test_beside_ultimate_combinations_actions_and_service_ones_are_left_out_by_name():
    raw = "Case;N\nLC1;-300\nULS1;-700\nSLS1;-500"
    assert rows(raw, "name", "kind") == [("ULS1", "design")]
    assert "LC1, SLS1" in notes(raw)


def test_load_cases_are_kept_unless_a_combination_for_ultimate_limits_replaces_them():
    assert rows("Case;N\nLC1;-300\nSLS1;-500", "name", kinds={"LC1": "permanent"}) == [("LC1",)]
    assert rows("Case;N\nLC1;-300\nCO1;-5", "name", kinds={"LC1": "permanent", "CO1": "ignore"}) == [("LC1",)]
    assert flags("Case;N\nLC1;-300\nCO1 fire;-5", kinds={"CO1 fire": "fire"}) == ["--kind"]


def test_no_case_is_left_out_for_a_name_that_only_suggests_an_action():
    assert flags("Case;N\nCO1;-300\nG1;-900") == ["--kind"]
    assert rows("Case;N\nCO1;-300\nWorst;-900", "N") == [(300,), (900,)]


def test_the_bar_may_be_called_id_and_its_case_may_stand_in_the_title():
    raw = "Forces - Load case: G\nID;x;N\nC.1;0;-90\nC.1;4;-90\nC.2;0;-900\nC.2;4;-900"
    assert flags(raw, kinds={"G": "permanent"}) == ["--bar"]
    assert rows(raw, "name", "N", bars={"C.1": "C1"}, kinds={"G": "permanent"}) == [("G", 90)]
