import numpy as np
import pytest

from fire import buckling
from members import analyses
from members.models import Member
from members.projectfile import read_project
from tests.support import check, close, form_data, varied

NAME = "concrete-column"
USUAL = {
    "fire_analyse": "always",
    "fire_moisture": 1.5,
    "fire_upper_conductivity": False,
    "fire_bar_kind": "hot-rolled",
}
SWAY = {"y_ends": "unbraced", "loads": [{"kind": "design", "N": 2000}, {"kind": "fire", "N": 1200}]}


def loads(**hot):
    return [{"kind": "design", "N": 2000}, {"kind": "fire", **hot}]


def test_the_isotherm_method_follows_the_reference_temperatures():
    r = check(NAME, **USUAL, fire="R90")
    assert r["a_500"] == pytest.approx(29.7, abs=0.2)
    # At 540 °C a bar keeps 0.476 of 500 MPa, which ε_c2 reaches.
    modulus = 200_000 * (0.6 - 0.4 * 0.29)
    assert r["N_Rd0,fi"] == close((30 * r["b_fi"] * r["h_fi"] + 1963.5 * min(238, 0.002 * modulus)) / 1e3, 3e-3)
    assert 0.93 * (400 - 59.4) ** 2 < r["b_fi"] * r["h_fi"] < (400 - 59.4) ** 2


@pytest.mark.parametrize(
    "changes",
    [
        {"fire_left": False},
        {"fire_curve": "hydrocarbon"},
        {"fire_l_0": 4100},
        {"concrete": "C55/67"},
        {"b": 270, "fire": "R240"},
    ],
)
def test_crossing_a_limit_takes_the_isotherm_method_out_of_scope(changes, settings):
    settings.ANALYSE_AT_ONCE = False
    assert check(NAME, **USUAL | changes).methods["isotherm"]["status"] == "unverified"


@pytest.mark.parametrize("changes", [{"concrete": "C55/67"}, {"loads": loads(N=-10)}])
def test_high_strength_concrete_and_tension_are_outside_the_advanced_method(changes):
    assert check(NAME, **USUAL | changes).methods["advanced"]["status"] == "unverified"


def test_it_proves_a_column_that_the_tables_do_not_cover():
    r = check(NAME, **SWAY, fire_curve="hydrocarbon")
    assert (r.status, r.requirements["fire"]["decided_by"]) == ("pass", "advanced")
    assert r["N_Rd,fi"] < check(NAME, **SWAY, fire_curve="external")["N_Rd,fi"]


def test_it_warns_where_it_contradicts_the_formula_for_a_long_column():
    r = check(NAME, fire_l_0=6000, fire="R60", loads=loads(N=2100))
    assert (r.methods["formula-5.7"]["status"], r.methods["advanced"]["status"]) == ("pass", "fail")
    assert "more exact" in r.says("warnings")


def test_with_fire_on_one_side_the_sign_of_the_moment_changes_nothing():
    faces = {"fire_left": False, "fire_right": False, "fire_top": False, "fire_analyse": "always"}
    up, down = (check(NAME, **faces, loads=loads(N=2500, My_top=M, My_base=M)) for M in (90, -90))
    assert up["N_Rd,fi"] == down["N_Rd,fi"]


@pytest.mark.parametrize("changes", [{"shape": "circle", "diameter": 400}, {"y_ends": "cantilever", "y_l_0": None}])
def test_the_verdict_agrees_with_the_minutes(changes):
    r = check(NAME, **USUAL | changes, fire="R120", loads=loads(N=1200, My_top=20, wz=2))
    assert (r.methods["advanced"]["status"] == "pass") == (r["t_fi"] >= 120)


def test_an_encased_column_is_analysed_about_its_strong_axis_too():
    r = check("encased-column", loads=loads(N=600, My_top=120, My_base=120), fire="R30", fire_analyse="always")
    assert (r.methods["annex-g"]["status"], r.methods["advanced"]["status"], r["e_1,y"]) == (
        "unverified",
        "pass",
        close(200, 0.03),
    )


def test_a_failed_iteration_is_unverified(monkeypatch):
    monkeypatch.setattr(buckling._Column, "start", lambda self, force: np.full((len(force), 7, 3), np.nan))
    r = check(NAME, **SWAY, fire_left=False, bar=24)
    assert (r.status, "no equilibrium" in r.obstacles("advanced")) == ("unverified", True)


def test_it_follows_in_the_worker_and_is_no_pass_until_then(browser, user, settings):
    settings.ANALYSE_AT_ONCE = False
    member = read_project(varied(NAME, **SWAY, fire_curve="external"), user.office).members.get()
    assert (member.status, "<progress" in browser.get(member.get_absolute_url()).text) == ("unverified", True)
    for headers, count in (({}, 1), ({"X-Waiting": "1"}, 2)):
        browser.post(f"/members/{member.pk}/preview/", form_data(member, b="410"), headers=headers)
        assert analyses.Analysis.objects.count() == count
    analyses.run_analysis.call(member.pending)
    done = Member.objects.get()
    assert (done.status, done.pending, done.history.get().status) == ("pass", "", "pass")
