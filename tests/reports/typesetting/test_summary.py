import re

import pytest
from django.urls import reverse

from members.exchange.projectfile import read_project
from members.registry import member_types
from reports.typesetting.messages import Writer
from reports.typesetting.notation import SUBSCRIPTED
from reports.typesetting.summary import parts_html, summary_html
from tests.support import example


@pytest.fixture
def block(user):
    return read_project(example("apartment-block"), user.office, user)


def test_the_page_shows_each_governing_check_and_folds_the_rest(block):
    result = block.members.get(mark="W3.2").result
    html = summary_html(result, Writer(), figures=False)
    unfolded = re.sub(r"<details.*?</details>", "", html.partition('<details data-fold="parts"')[0])
    assert Writer().html(result["governing"]) in unfolded
    assert (unfolded.count('class="requirement"'), html.count('class="requirement"')) == (2, 4)
    assert html.count("data-check=") == sum(len(m["checks"]) for r in result["requirements"] for m in r["methods"])
    assert re.findall(r"<tr><td>([^<]*)", parts_html(result, Writer())) == ["Pier 1, 4", "Pier 2, 3"]


def test_a_check_that_fails_is_never_folded(block):
    wall = block.members.get(mark="W3.1").specific()
    wall.thickness = 90
    result = wall.calculate(wall.stored_rows())
    html = summary_html(result, Writer(), figures=False)
    assert result["status"] == "fail"
    assert not any("status fail" in each for each in re.findall(r"<details.*?</details>", html))


def test_no_label_or_option_of_a_form_shows_a_raw_symbol(block, browser):
    for key in member_types:
        page = browser.get(reverse("new_member", args=[block.pk, key])).text
        labels = re.findall(r"<(?:label|option|th|button|legend|summary)\b[^>]*>([^<]*)", page)
        assert [each for each in labels if SUBSCRIPTED.search(each)] == []
