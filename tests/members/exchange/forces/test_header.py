import pytest

from .support import PILLAR, flags, notes, reading, rows, workbook


@pytest.mark.parametrize(
    "raw",
    [
        "Case;N [MN];My [kN-m]\nCO1;-1,8;35",
        "Case;N (kN);My (kN·m)\nCO1;-1800;35",
        "Case;N;My\n;MN;MNm\nCO1;-1,8;0,035",
        "Case;N;My\n-;N;Nm\nCO1;-1800000;35000",
        "Units: MN, kNm\nCase;N;My\nCO1;-1,8;35",
        ";Forces [MN];Moments [kNm]\nCase;N;My\n-;-;-\nCO1;-1,8;35",
        "Case;N MN;My kNm\nCO1;-1,8;35",
        workbook(a=[[None, "Forces [MN]", None, "Moments [MNm]"], ["Case", "Vz", "N", "My"], ["CO1", 0, -1.8, 0.035]]),
    ],
    ids=range(8),
)
def test_a_unit_counts_wherever_it_stands(raw):
    assert rows(raw, "N", "My_top") == [(1800, 35)]


@pytest.mark.parametrize(
    ("raw", "flag"),
    [
        ("Case;N;M2\nCO1;-100;5", "--column"),
        ("Case;N;M_b\nCO1;-100;5", "--column"),
        ("Case;N;Something\n;kN;kNm\nCO1;-100;5", "--column"),
        ("Case;N;Bending moment\nCO1;-100;5", "--column"),
        ("Case;N [kip]\nCO1;-100", "--unit"),
        ("Case;N [MN]\n;kN\nCO1;-100", "--unit"),
        ("Units: kip, ft\nCase;N\nCO1;-100", "--unit"),
        ("Loads in kN or MN\nNote\nCase;N\nCO1;-100", "--unit"),
    ],
)
def test_what_could_mean_two_things_is_a_question(raw, flag):
    assert flags(raw) == flags(raw, PILLAR) == [flag]


def test_an_answer_names_a_column_by_its_title_or_its_letter():
    raw = "Case;N;M_b [kNm]\nCO1;-100;5"
    assert rows(raw, "M_top_b", member=PILLAR, columns={"M_b": "M_top_b"}) == [(5,)]
    assert rows(raw, "M_base", member=PILLAR, columns={"C": "M_base"}) == [(5,)]
    assert rows(raw, "N", member=PILLAR, columns={"C": "ignore"}, units={"N": "MN"}) == [(100_000,)]


def test_a_file_without_an_axial_force_says_so():
    assert "N is taken as 0" in notes("Case;My top\nCO1;5")


def test_the_sign_is_questioned_when_everything_pulls():
    raw = "Case;N\nCO1;100\nCO2;200"
    assert "--tension" in next(iter(reading(raw).remarks.questions)).flag
    assert rows(raw, "N", tension=True) == [(-100,), (-200,)]


def test_a_system_of_units_above_the_header_does_not_leave_the_moments_in_ours():
    raw = "Units: MN, m\nCase;N;My top\nCO1;-0,9;0,12"
    assert (flags(raw), reading(raw).reads[2].likely) == (["--unit"], "MNm")
    assert rows(raw, "N", "My_top", units={"My top": "MNm"}) == [(900, 120)]
    assert rows(raw.replace("MN", "kN"), "My_top", presumed=()) == [(0.12,)]


def test_an_engineer_is_asked_for_each_unit_that_the_file_does_not_state():
    raw = "Case;N;My top [kNm];Mz top\nCO1;-900;5;0"
    assert [each.flag for each in reading(raw, presumed=()).remarks.questions] == ['--unit "N=kN"']
    assert rows(raw, "N", presumed=(), units={"N": "kip"})[0] == pytest.approx([900 * 4.448222])
    assert rows("name;N;My_top\nA;-900;5", "N", "kind", presumed=()) == [(900, "design")]


def test_an_engineer_is_asked_for_the_axes_of_an_oblong_column():
    assert flags("Case;N [kN];My [kNm]\nCO1;-900;5", presumed=()) == ["--axes"]


@pytest.mark.parametrize("raw", ["Case;N;Something\nCO1;-100;5", "Which;Case;N\nB1;CO1;-100\nB2;CO1;-900"])
def test_an_unknown_column_that_could_matter_is_a_question(raw):
    assert flags(raw) == ["--column"]
