import pytest

from .support import flags, notes, rows, workbook

RESULTS = ["Result on", "Member", "Result for", "Load case", "Section at [m]", "N [kN]", "My [kNm]"]


def model(section="400; 300", length=4, third="Snow"):
    forces = [(case, at, N) for case, N in (("LC1", -300), ("LC2", -200), ("LC3", -50)) for at in (0, length)]
    return workbook(
        StructuralCrossSection=[["Name", "Shape", "Parameters [mm]"], ["CS1", "Rectangle", section]],
        StructuralPointConnection=[
            ["Name", "Coordinate X [m]", "Coordinate Y [m]", "Coordinate Z [m]"],
            ["N1", 0, 0, length],
            ["N2", 0, 0, 0],
        ],
        StructuralCurveMember=[["Name", "Cross section", "Nodes"], ["B1", "CS1", "N1; N2"]],
        StructuralLoadGroup=[["Name", "Load type"], ["G", None], ["Q", "Offices"], ["S", third]],
        StructuralLoadCase=[
            ["Name", "Action type", "Load group"],
            ["LC1", "Permanent", "G"],
            ["LC2", "Variable", "Q"],
            ["LC3", "Variable", "S"],
        ],
        ResultInternalForce1D=[RESULTS, *(["On beam", "B1", "Load case", *row, 7 * (row[1] == 0)] for row in forces)],
    )


def test_the_workbook_gives_the_sign_the_kinds_and_which_end_is_up():
    found = rows(model(), "kind", "N", "My_top", "My_base", compression="")
    assert found == [("permanent", 300, 7, 0), ("imposed-b", 200, 7, 0), ("snow", 50, 7, 0)]
    assert "in the file" not in notes(model())


def test_a_kind_that_it_does_not_give_is_asked_for():
    assert flags(model(third="Other")) == ["--kind"]


def test_another_section_or_length_is_named_and_a_turned_section_is_a_question():
    said = notes(model("500; 300", 4.6))
    assert ("500 × 300 in the file, but C1 has 400 × 300" in said, "4.6 m in the file" in said) == (True, True)
    assert flags(model("300; 400")) == ["--axes"]


def column(top, cases=(), combinations=(), results=None, units=("m", "mm", "kN", "kNm"), section="400;300", **settings):
    """B1 runs from the origin to `top`, with 600 kN throughout and 130 kNm at its start."""
    length, size, force, moment = units
    head = [*RESULTS[:4], "Load combination", f"Section at [{length}]", f"N [{force}]", f"My [{moment}]"]
    named = [("Load case", row[0], None) for row in cases] + [
        ("Load combination", None, row[0]) for row in combinations
    ]
    span = max(map(abs, top))
    return workbook(
        Model=[["SAF Version", "2.2.0"], *([name.replace("_", " "), value] for name, value in settings.items())],
        StructuralCrossSection=[["Name", "Shape", f"Parameters [{size}]"], ["CS1", "Rectangle", section]],
        StructuralPointConnection=[
            ["Name", *(f"Coordinate {axis} [{length}]" for axis in "XYZ")],
            ["N1", 0, 0, 0],
            ["N2", *top],
        ],
        StructuralCurveMember=[["Name", "Cross section", "Nodes"], ["B1", "CS1", "N1;N2"]],
        StructuralLoadGroup=[
            ["Name", "Load group type", "Load type"],
            ["G", "Permanent", None],
            ["R", "Variable", "Roofs"],
            ["A", "Accidental", None],
        ],
        StructuralLoadCase=[["Name", "Action type", "Load group", "Load type", "Description"], *cases],
        StructuralLoadCombination=[["Name", "Category", "National standard"], *combinations],
        ResultInternalForce1D=[
            head,
            *(["On beam", "B1", *each, at, -600, 130 * (at == 0)] for each in named for at in (0, span)),
        ],
    )


ULS = [("CO1", "ULS (Ultimate Limit State)")]


@pytest.mark.parametrize(
    ("system", "top", "ends"),
    [
        ("Z vertical", (0, 0, 4), (0, 130)),
        ("minus Z vertical", (0, 0, -4), (0, 130)),
        ("minus Z vertical", (0, 0, 4), (130, 0)),
        ("Y vertical", (0, -4, 0), (130, 0)),
        ("minus X vertical", (4, 0, 0), (130, 0)),
    ],
)
def test_up_is_where_the_global_system_says(system, top, ends):
    assert rows(column(top, combinations=ULS, Global_coordinate_system=system), "My_top", "My_base") == [ends]


@pytest.mark.parametrize(
    ("system", "section", "asked"),
    [
        ("ZYX", "400;300", []),
        ("MinusZYMinusX", "400;300", []),
        ("YZMinusX", "400;300", ["--axes"]),
        ("YZMinusX", "300;400", []),
        ("Unheard of", "400;300", ["--axes"]),
    ],
)
def test_the_sections_own_system_says_which_side_z_runs_along(system, section, asked):
    raw = column((0, 0, 4), combinations=ULS, section=section, LCS_of_cross_section=system)
    assert flags(raw) == asked


def test_imperial_units_are_converted():
    """1 kip = 4.448222 kN and 1 ft = 0.3048 m, by their definitions."""
    raw = column((0, 0, 13), combinations=ULS, units=("ft", "in", "kip", "kipft"), section="16;12")
    assert rows(raw, "N", "My_base")[0] == pytest.approx((600 * 4.448222, 130 * 4.448222 * 0.3048))
    assert "406.4 × 304.8 in the file" in notes(raw)


def test_a_service_combination_does_not_drop_the_load_cases():
    raw = column((0, 0, 4), [("LC1", "Permanent", "G")], [("CO1", "According National Standard", "EN-SLS Frequent")])
    assert rows(raw, "name", "kind") == [("LC1", "permanent")]


def test_a_cases_own_type_counts_before_its_groups():
    assert rows(column((0, 0, 4), [("LC1", "Variable", "R", "Wind")]), "kind") == [("wind",)]
    assert rows(column((0, 0, 4), [("LC1", "Variable", "R", "Static")]), "kind") == [("imposed-h",)]


@pytest.mark.parametrize(
    ("cases", "combinations"),
    [
        ([("LC1", "Variable", "R", "Static", "Snow")], []),
        ([("LC1", "Variable", "R", "Seismic")], []),
        ([("LC1", "Permanent", "A")], []),
        ([], [("CO1", "According National Standard", "EN-ULS Accidental 1")]),
        ([], [("CO1", "Not defined")]),
    ],
)
def test_what_the_workbook_leaves_in_doubt_is_asked(cases, combinations):
    assert flags(column((0, 0, 4), cases, combinations)) == ["--kind"]


def test_swapping_the_axes_for_one_bar_does_not_turn_another_whose_section_is_the_members():
    assert rows(column((0, 0, 4), combinations=ULS), "My_base", axes="swapped") == [(130,)]
    turned = column((0, 0, 4), combinations=ULS, section="300;400")
    assert rows(turned, "Mz_base", axes="swapped") == [(130,)]
    assert flags(turned, axes="as-named", recalled=["axes"]) == ["--axes"]
