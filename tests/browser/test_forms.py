import json
from pathlib import Path
from urllib.parse import urljoin

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from members.exchange.projectfile import examples, published_examples


def test_from_sign_up_to_the_pdf(page):
    page.get_by_role("link", name="New project").click()
    page.fill("#id_name", "House")
    page.get_by_role("button", name="Save").click()
    page.get_by_role("button", name="Masonry wall").click()
    verdict = page.locator("#summary .verdict")
    expect(verdict).to_contain_text("passes")
    page.fill("#id_thickness", "0,24")
    expect(page.locator("#id_thickness_error")).to_contain_text("Do you mean 240 mm?")
    page.fill("#id_thickness", "240")
    page.get_by_role("button", name="+ Add a load", exact=True).click()
    page.fill("#id_loads-2-N", "900")
    expect(verdict).to_contain_text("fails")
    with page.expect_download() as download:
        page.get_by_role("button", name="Save and get the PDF").click()
    assert Path(download.value.path()).read_bytes().startswith(b"%PDF")


def test_a_late_answer_never_overwrites_a_newer_one(page):
    open_sample(page, "Outer wall of a hall")
    held = []
    page.route("**/preview/", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/preview/"):
        page.fill("#id_thickness", "250")
    with page.expect_response("**/preview/"):
        page.fill("#id_thickness", "500")
    held[0].continue_()
    page.wait_for_timeout(400)
    expect(page.locator("#summary .verdict")).to_contain_text("passes")
    expect(page.locator("#summary svg.drawing")).to_contain_text("500")


def open_sample(page, name):
    """The project of the published example that has this member."""
    contents = (json.loads(path.read_bytes()) for path in published_examples().values())
    content = next(each for each in contents if any(member["name"] == name for member in each["members"]))
    file = {"name": "a.json", "mimeType": "text/plain", "buffer": json.dumps(content).encode()}
    page.goto(urljoin(page.url, "/projects/import/"))
    page.set_input_files("#id_file", file)
    page.click("main form button")
    page.locator(".overview").get_by_role("link", name=name).first.click()
    return page.locator("#summary .verdict")


def test_a_form_survives_an_expired_sign_in(page, email):
    open_sample(page, "Outer wall of a hall")
    page.get_by_role("button", name="+ Add a load", exact=True).click()
    page.fill("#id_loads-3-N", "12,5")
    page.context.clear_cookies(name="sessionid")
    page.fill("#id_height", "3900")
    expect(page.locator("#offline")).to_be_visible()
    page.click("#save")
    page.fill("#id_username", email)
    page.fill("#id_password", "correct-horse-9")
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("button", name="Bring them back").click()
    expect(page.locator("#id_loads-3-N")).to_have_value("12,5")
    page.click("#save")
    expect(page.locator("#id_height")).to_have_value("3900")
    expect(page.get_by_text("W1 is saved.")).to_be_visible()
    expect(page.locator("#draft")).to_be_hidden()


def test_a_suggestion_a_table_entry_an_analysis_and_a_report(page):
    verdict = open_sample(page, "Eccentrically loaded pillar")
    page.get_by_role("button", name="What would make it pass?").click()
    page.get_by_role("button", name="Apply and save").first.click()
    expect(verdict).to_contain_text("passes")

    open_sample(page, "Inner loadbearing wall")
    page.select_option("#id_fire", "REI")
    expect(verdict).to_contain_text("not verified")
    page.locator(".question [name=value]").fill("200")
    page.get_by_role("button", name="Keep the entry").click()
    expect(verdict).to_contain_text("passes")
    page.click("#save")

    open_sample(page, "Concrete column in fire")
    page.select_option("#id_fire_curve", "external")
    expect(page.locator("#summary progress")).to_be_visible()
    expect(verdict).to_contain_text("not verified")
    expect(page.locator("#summary")).to_contain_text("analysis: lasts", timeout=60_000)
    page.click("#save")

    open_sample(page, "Basement wall")
    page.locator(".crumbs a").last.click()
    page.get_by_role("link", name="Report").click()
    page.get_by_role("button", name="Tick all or none").click()
    page.get_by_label("B1").check()
    page.get_by_role("button", name="Issue revision A").click()
    expect(page.get_by_role("link", name="Download the PDF")).to_be_visible(timeout=90_000)


CUT_OFF = """() => [...document.querySelectorAll('#editor :is(select, label, th, button)')].filter((each) => {
  if (!each.checkVisibility() || each.closest('.row-actions, .visually-hidden')) return false;
  if (!each.matches('select')) return each.clientWidth && each.scrollWidth > each.clientWidth + 1;
  const pen = document.createElement('canvas').getContext('2d'), style = getComputedStyle(each);
  pen.font = style.font;
  const room = each.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  return pen.measureText(each.selectedOptions[0]?.text ?? '').width > room + 1;
}).map((each) => each.id || each.textContent)"""


@pytest.fixture
def everyday(page):
    """On the project's page, at the size of an office's screen."""
    page.set_viewport_size({"width": 1440, "height": 900})
    page.goto(urljoin(page.url, "/projects/import/"))
    page.set_input_files("#id_file", Path(__file__).parents[1] / "cases" / "everyday.json")
    page.click("main form button")
    return page


def open_member(page, mark):
    page.goto(urljoin(page.url, page.locator(f"a:has(> b:text-is('{mark}'))").first.get_attribute("href")))


def test_the_page_of_a_wall_with_windows_is_short_and_keeps_what_was_unfolded(page):
    page.goto(urljoin(page.url, "/projects/import/"))
    page.set_input_files("#id_file", examples()["apartment-block"])
    page.click("main form button")
    open_member(page, "W3.2")
    assert page.evaluate("document.documentElement.scrollHeight") <= 3000
    page.get_by_text("Other piers").click()
    before = page.locator("#summary .verdict").inner_text()
    page.fill("#id_thickness", "300")
    expect(page.locator("#summary .verdict")).not_to_have_text(before, use_inner_text=True)
    expect(page.locator('[data-fold="parts"]')).to_have_attribute("open", "")


def test_pages_are_dense_accessible_and_fit_a_phone(everyday):
    page = everyday
    page.context.add_cookies([{"name": "django_language", "value": "cs", "url": urljoin(page.url, "/")}])
    page.reload()
    page.locator('[name="chosen"]').first.check()
    for mark in (None, "A8", "C2"):
        if mark:
            open_member(page, mark)
            assert page.get_attribute("html", "lang") == "cs"
            assert page.evaluate("document.querySelector('#editor').offsetHeight") <= 1100
            assert page.evaluate(CUT_OFF) == []
        found = Axe().run(page).response["violations"]
        assert [(v["id"], v["nodes"][0]["html"]) for v in found if v["impact"] in ("serious", "critical")] == []
        page.set_viewport_size({"width": 390, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
        page.set_viewport_size({"width": 1440, "height": 900})


def test_a_wall_is_entered_by_keyboard_alone(everyday):
    page, project = everyday, everyday.url
    open_member(page, "A8")
    expected = page.locator("#summary .verdict").inner_text()
    wanted = page.evaluate("""() => Object.fromEntries([...document.querySelector('#editor').elements].map((each) =>
        [each.name, each.type === 'checkbox' ? each.checked : each.selectedIndex ?? each.value]))""")
    page.goto(project)
    page.get_by_role("button", name="Masonry wall").press("Enter")
    page.focus("#id_mark")
    describe = """() => { const at = document.activeElement; return { tag: at.tagName, name: at.name, type: at.type,
        text: at.textContent, now: at.type === 'checkbox' ? at.checked : at.selectedIndex ?? at.value } }"""
    for _stop in range(150):
        at = page.evaluate(describe)
        value = wanted.get(at["name"], at["now"]) if at["tag"] in ("INPUT", "SELECT") else at["now"]
        if at["tag"] == "SUMMARY" and "Floors by span" in at["text"]:
            page.keyboard.press("Enter")
        elif at["tag"] == "BUTTON" and at["text"].strip() == "Save":
            break
        elif value != at["now"] and at["tag"] == "SELECT":
            for _option in range(abs(value - at["now"])):
                page.keyboard.press("ArrowDown" if value > at["now"] else "ArrowUp")
        elif value != at["now"] and at["type"] == "checkbox":
            page.keyboard.press("Space")
        elif value != at["now"]:
            page.keyboard.press("Control+a")
            page.keyboard.press("Delete")
            page.keyboard.type(value)
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_text("A8 is saved.")).to_be_visible()
    expect(page.locator("#summary .verdict")).to_have_text(expected, use_inner_text=True)


def test_a_grid_takes_a_pasted_block_and_the_working_stays_live(everyday):
    page = everyday
    open_member(page, "A8")
    page.get_by_text("Other checks").last.click()
    page.locator("[data-steps]").last.click()
    before = page.locator("tr.working").inner_text()
    page.focus("#id_loads-1-N")
    page.locator("#id_loads-1-N").evaluate("""(cell) => { const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', '11\\t5\\r\\n2*6\\t7\\r\\n');
        cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })) }""")
    assert [page.input_value(f"#id_loads-{name}") for name in ("1-N", "1-e", "2-N", "2-e")] == ["11", "5", "2*6", "7"]
    expect(page.locator("tr.working")).not_to_have_text(before, use_inner_text=True)
    page.locator("#id_loads-2-N").press("ArrowUp")
    expect(page.locator("#id_loads-1-N")).to_be_focused()


def test_members_are_reordered_by_keyboard_and_by_dragging(everyday):
    page, rows = everyday, everyday.locator("tbody:has(tr:nth-child(4))").first.locator("tr[data-pk]")
    first, second, third = rows.locator("b").all_inner_texts()[:3]
    with page.expect_response("**/selection/"):
        rows.first.locator(".handle").press("ArrowDown")
    with page.expect_response("**/selection/"):
        rows.nth(2).locator(".handle").drag_to(rows.first.locator("a").first)
    page.reload()
    assert rows.locator("b").all_inner_texts()[:3] == [third, second, first]


def test_a_stack_is_made_in_a_few_steps_and_follows_its_screed(page):
    page.get_by_role("link", name="New project").click()
    page.fill("#id_name", "House")
    page.get_by_role("button", name="Save").click()
    page.get_by_role("link", name="Quick start").click()
    page.select_option("#id_snow_zone", "II")
    page.get_by_role("button", name="Save").click()

    def forces():
        page.get_by_role("link", name="Loads", exact=True).click()
        found = [float(each.split()[0]) for each in page.locator("svg text", has_text="kN/m").all_text_contents()]
        page.go_back()
        return sorted(found)

    before = forces()
    page.get_by_role("link", name="Concrete floor").click()
    page.fill("#id_layers-1-thickness", "80")
    page.get_by_role("button", name="Save", exact=True).click()
    added = 1.35 * 0.02 * 22 * (2 * 5 / 8 * 4.5 + 0.3)  # two continuous spans, and the strip over the wall
    assert forces() == pytest.approx([before[0], before[1] + added, before[2] + 2 * added], abs=0.11)
    page.get_by_role("link", name="Loads", exact=True).click()
    page.locator("svg a", has_text="W1.2").locator("polygon").click()
    expect(page.locator("h1")).to_contain_text("W1.2")


def keep_rating(page, **values):
    """The values are made up."""
    for name, value in ({"document": "made up"} | values).items():
        page.locator(f".question [name={name}]").first.fill(value)
    page.get_by_role("button", name="Keep the rating").click()


def test_each_route_takes_an_unverified_wall_to_a_proof(everyday):
    page, verdict = everyday, everyday.locator("#summary .verdict")
    open_member(page, "F1")
    expect(verdict).to_contain_text("not verified")
    keep_rating(page, height="3000", load_level="1")
    expect(verdict).to_contain_text("passes")
    open_member(page, "A8")
    page.select_option("#id_fire", "REI")
    page.select_option("#id_fire_minutes", "30")
    expect(page.locator("#summary")).to_contain_text("Fire resistance REI 30")
    expect(verdict).to_contain_text("passes")
    page.click("#save")

    open_member(page, "F2")
    with page.expect_popup() as popup:
        page.get_by_role("link", name="Paste the whole row").click()
    popup.value.fill("#id_block", "90/100 (70/90) 100 (90) 115 150 175 200 nvg")  # made up
    popup.value.get_by_role("button", name="Show how it is read").click()
    expect(popup.value.locator(".as-printed")).to_contain_text("100 (90)")
    popup.value.get_by_role("button", name="Keep them").click()
    expect(popup.value.get_by_text("The entries are kept")).to_be_visible()
    page.reload()
    expect(verdict).to_contain_text("passes")

    open_member(page, "F5")
    keep_rating(page)
    expect(verdict).to_contain_text("passes")

    open_member(page, "F6")
    page.get_by_role("link", name="Have it calculated").click()
    page.select_option("#id_heat_depths", "clay-fit")
    page.check("#id_heat_tight")
    expect(verdict).to_contain_text("passes")
