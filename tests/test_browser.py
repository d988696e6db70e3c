"""The real `serve`, driven in Chromium."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.server import Server


@pytest.fixture
def page(tmp_path, needs):
    """Signed up through the link that the first start prints."""
    chromium = needs(
        next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None), "Chromium"
    )
    with Server(tmp_path) as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"])
        page = browser.new_page(locale="en")
        errors = []
        page.on("pageerror", errors.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and errors.append(message.text))
        page.goto(server.setup_link)
        answers = {"office_name": "Statika", "name": "Author", "email": "a@example.com"}
        for name, value in (answers | dict.fromkeys(("password1", "password2"), "correct-horse-9")).items():
            page.fill(f"#id_{name}", value)
        page.get_by_role("button", name="Create the account").click()
        yield page
        browser.close()
        assert not errors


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
    page.get_by_role("button", name="Add a load").click()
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
    page.get_by_role("link", name="Sample").click()
    page.get_by_role("link", name=name).click()
    return page.locator("#summary .verdict")


def test_a_form_survives_an_expired_sign_in(page):
    open_sample(page, "Outer wall of a hall")
    page.get_by_role("button", name="Add a load").click()
    page.fill("#id_loads-3-N", "12,5")
    page.context.clear_cookies(name="sessionid")
    page.fill("#id_height", "3900")
    expect(page.locator("#offline")).to_be_visible()
    page.click("#save")
    page.fill("#id_username", "a@example.com")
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

    page.get_by_role("link", name="Sample").click()
    page.get_by_role("link", name="Report").click()
    page.get_by_role("button", name="Tick all or none").click()
    page.get_by_label("B1").check()
    page.get_by_role("button", name="Issue revision A").click()
    expect(page.get_by_role("link", name="Download the PDF")).to_be_visible(timeout=90_000)
