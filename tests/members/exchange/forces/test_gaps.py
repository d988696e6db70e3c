import pytest

from .support import flags, reading, rows

HEAD = "Member;Case;dx [m];N [kN];My [kNm]\n"
WHOLE = HEAD + "K1;CO1;0;-600;130\nK1;CO1;4;-595;0\nK1;CO2;0;-300;20\nK1;CO2;4;-295;0"


@pytest.mark.parametrize(
    "raw",
    [
        WHOLE.replace(";130", ";"),
        WHOLE.replace("-600;130", ";"),
        WHOLE.replace("K1;CO1;0;-600;130\n", ""),
        "Case;N;My top\nCO1;;\nCO2;-5;0",
        "Case;My top\nCO1;5",
    ],
    ids=["a moment", "a row's forces", "a row", "a case's forces", "N"],
)
def test_a_blank_or_missing_force_is_a_question(raw):
    assert set(flags(raw)) == {"--accept-gaps"}
    assert reading(raw, gaps=True).remarks.is_settled


def test_a_confirmation_holds_for_the_same_gaps_only():
    raw = WHOLE.replace(";130", ";")
    confirmed = reading(raw, gaps=True).confirmed
    assert rows(raw, "My_base", confirmed=confirmed) == [(0,), (20,)]
    assert flags(raw.replace(";20", ";"), confirmed=confirmed) == ["--accept-gaps"]


@pytest.mark.parametrize("row", [";CO2;0;", "K1;;0;", "K1;CO2;;"])
def test_a_row_that_has_lost_its_bar_case_or_station_is_named(row):
    (problem,) = reading(WHOLE.replace("K1;CO2;0;", row)).remarks.problems
    assert "row 4" in problem


def test_every_question_comes_at_once():
    raw = "Member;Case;dx [m];N;Mx [kNm];My\nB1;A;0;-5;9;0\nB1;A;4;-5;9;8\nB1;B;0;-5;;8\nB1;B;4;-5;0;0"
    assert sorted(flags(raw, compression="")) == ["--accept-gaps", "--column", "--compression", "--kind", "--start"]
