"""One bar of 4 m in the layouts of five programs: N 920 at its base, My −18 there and 24 at its top."""

from dataclasses import replace

import pytest

from .support import COLUMN, PILLAR, flags, notes, reading, rows, workbook

ENDS = ("N", "My_top", "My_base", "Mz_top", "Mz_base")
HEAD = "Name;dx [m];Case;N [kN];My [kNm]\n"
LAYOUTS = {
    "SCIA": "Jméno;dx [m];Stav;N [kN];Mx [kNm];My [kNm];Mz [kNm]\nB7;0;CO1/1;-920;0,1;-18;3\nB7;4;CO1/1;-910;0,1;24;-5",
    "Robot": "Bar/Node/Case;FX (kN);MY (kNm);MZ (kNm)\n7/ 3/ 9 (C);-920;-18;3\n7/ 4/ 9 (C);-910;24;-5",
    "AxisVM": ";Case;Loc. [m];Nx [kN];My [kNm];Mz [kNm]\n7;Co #1;0;-920;-18;3\n;;4;-910;24;-5",
    "from its top": "Member;x [m];Combination;N;My;Mz\n7;0;CO1;-910;24;-5\n7;4;CO1;-920;-18;3",
    "RFEM": workbook(
        a=[
            ["Member", "Node", "Location", "Forces [kN]", None, "Moments [kNm]"],
            ["No.", "No.", "x [m]", "N", "Vz", "MT", "My", "Mz"],
            ["CO1 - 1.35*LC1"],
            [7, 3, 0, -920, 0, 0, -18, 3],
            [None, 4, 4, -910, 0, 0, 24, -5],
        ]
    ),
    "ETABS": workbook(
        a=[
            ["TABLE: Element Forces - Columns"],
            ["Story", "Column", "Output Case", "Case Type", "Station", "P", "T", "M2", "M3"],
            [None, None, None, None, "mm", "kN", "kN-m", "kN-m", "kN-m"],
            ["L1", "C7", "U1", "Combination", 0, -920, 0, 3, -18],
            ["L1", "C7", "U1", "Combination", 4000, -910, 0, -5, 24],
        ]
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_stations_of_a_case_become_its_top_and_base(layout):
    assert rows(LAYOUTS[layout], *ENDS) == [(920, 24, -18, -5, 3)]


def test_the_axes_can_be_swapped_and_a_pillar_must_be_told_them():
    raw = LAYOUTS["SCIA"]
    assert rows(raw, *ENDS, axes="swapped") == [(920, -5, 3, 24, -18)]
    assert flags(raw, PILLAR) == ["--axes"]
    assert rows(raw, "M_top", "M_top_b", member=PILLAR, axes="as-named") == [(24, -5)]


def test_a_greater_moment_between_the_ends_is_kept():
    raw = HEAD + "B1;0;CO1;-500;0\nB1;2;CO1;-500;40\nB1;4;CO1;-500;0"
    assert rows(raw, "wz") == [(8 * 40 / 4**2,)]
    assert rows(raw, "M_mid", member=PILLAR, axes="as-named") == [(40,)]


def test_the_rows_of_an_envelope_are_never_paired():
    raw = HEAD + "B1;0;CO1/1;-900;-20\nB1;4;CO1/2;-600;30"
    assert rows(raw, "N", "My_top", "My_base") == [(900, -20, -20), (600, 30, 30)]
    raw = HEAD + "B1;0;CO1;-900;-20\nB1;0;CO1;-600;5\nB1;4;CO1;-890;30\nB1;4;CO1;-590;-8"
    assert all(top == base for top, base in rows(raw, "My_top", "My_base"))


def test_extremes_taken_column_by_column_put_the_greatest_moment_with_both_forces():
    raw = "Column;Output Case;Step Type;Station;P;M2;M3\n1;ULS;Max;0;-300;0;50\n1;ULS;Min;0;-900;0;-10"
    assert rows(raw, "N", "My_top", "My_base") == [(900, 50, 50), (300, 50, 50)]


def test_a_bar_much_shorter_than_the_member_does_not_give_its_ends():
    raw = HEAD + "B1;0;CO1;-500;-20\nB1;1;CO1;-500;20"
    assert rows(raw, "My_top", "My_base") == [(-20, -20), (20, 20)]
    assert "1 m in the file, but C1 has 4 m" in notes(raw)


def test_the_least_force_along_a_bar_gets_a_case_too():
    assert rows(HEAD + "B1;0;CO1;-100;10\nB1;4;CO1;-80;10", "N") == [(100,), (80,)]


def test_small_torsion_is_named_and_large_torsion_is_a_question():
    assert "Torsion of up to 0.1 kNm" in notes(LAYOUTS["SCIA"])
    large = LAYOUTS["SCIA"].replace("0,1", "15")
    assert flags(large) == ["--column"]
    assert reading(large, columns={"Mx": "T"}).torsion == {"C1": 15}


def test_rows_of_other_members_and_hidden_rows_do_not_slip_in():
    raw = "Member;Case;N\nB1;CO1;-100\nB2;CO1;-900"
    assert flags(raw) == ["--bar"]
    assert rows(raw, "N", bars={"B1": "C1"}) == rows(raw.replace("B1", "C1"), "N") == [(100,)]
    assert flags("Member;Case;N\nP1;CO1;-100", COLUMN, others=[PILLAR]) == ["--bar"]
    hidden = workbook(hidden=[3], a=[["Case", "N"], ["CO1", -100], ["CO2", -900]])
    assert (rows(hidden, "N"), "Hidden rows were left out: 3." in notes(hidden)) == ([(100,)], True)


def test_ends_are_paired_by_their_nodes_in_whatever_order_the_rows_come():
    raw = "Member;Node;Case;N;My\nB1;1;CO1;-1000;5\nB1;2;CO1;-978;0\nB1;2;CO2;-590;0\nB1;1;CO2;-600;130"
    assert rows(raw, "name", "My_top", "My_base")[-1] == ("CO2", 0, 130)


def test_a_pier_names_its_top_and_its_bottom():
    raw = "Story,Pier,Output Case,Case Type,Location,P,M2,M3\nL1,P1,A,Combination,Top,-200,0,10\n"
    raw += "L1,P1,A,Combination,Bottom,-200,0,20"
    assert rows(raw, "M_top", "M_base", member=PILLAR, axes="as-named") == [(10, 20)]
    assert "the other one" in "".join(reading(raw, PILLAR, axes="as-named", start="top").remarks.problems)


def test_the_base_is_asked_for_where_nothing_tells_and_it_matters():
    one = HEAD + "B1;0;CO1;-500;0\nB1;4;CO1;-500;40"
    assert rows(one, "My_top", "My_base") == [(0, 40)]
    assert flags(one, PILLAR, axes="as-named") == ["--start"]
    both = one + "\nB1;0;CO2;-100;90\nB1;4;CO2;-100;0"
    assert flags(both) == ["--start"]
    assert rows(both, "My_top", "My_base", start="top") == [(0, 40), (90, 0)]


def test_an_earlier_answer_gives_way_to_what_the_forces_say():
    raw = HEAD + "B1;0;CO1;-500;30\nB1;4;CO1;-495;0"
    assert rows(raw, "My_base", start="top", recalled=["start"]) == [(30,)]


def test_a_cantilevers_stations_add_no_lateral_load_to_the_moment_at_its_base():
    cantilever = replace(COLUMN, swaying=(True, False))

    def ends(*moments):
        raw = HEAD + "\n".join(f"B1;{at};CO1;-300;{M}" for at, M in enumerate(moments))
        return rows(raw, "My_top", "My_base", "wz", member=cantilever, start="base")

    assert ends(-160, -77, -17, 18, 15) == [(15, -160, None)]
    assert ends(40, 50, 60, 30, 0) == [(40, 80, None)]
