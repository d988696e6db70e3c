"""An engineer's hand in Chromium, which counts its clicks and inputs."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from playwright.sync_api import Page, expect, sync_playwright

Point = tuple[float, float]
TO_SCREEN = """([x, y]) => {
  const { left, top, scale } = JSON.parse(document.getElementById("geometry").textContent);
  const point = new DOMPoint((x - left) * scale, (top - y) * scale);
  const found = point.matrixTransform(document.querySelector("#board svg").getScreenCTM());
  return [found.x, found.y];
}"""


def find_chromium() -> str | None:
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@contextmanager
def signed_up(chromium: str, link: str, email: str = "a@example.com") -> Iterator[Page]:
    """Through a real server's link for a new office. An error in a script raises at the end."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"])
        page, errors = browser.new_page(locale="en"), list[Any]()
        page.on("pageerror", errors.append)
        page.on("console", lambda said: errors.extend([said.text] * ("Content Security Policy" in said.text)))
        page.goto(link)
        answers = {"office_name": "Statika", "name": "Author", "email": email}
        for name, value in (answers | dict.fromkeys(("password1", "password2"), "correct-horse-9")).items():
            page.fill(f"#id_{name}", value)
        page.uncheck("#id_sample")
        page.get_by_role("button", name="Create the account").click()
        yield page
        browser.close()
    if errors:
        raise RuntimeError(errors)


class Hand:
    def __init__(self, page: Page) -> None:
        self.page, self.count = page, 0
        page.set_viewport_size({"width": 1400, "height": 900})

    def _done(self) -> None:
        self.count += 1
        expect(self.page.locator("#board[aria-busy=true]")).to_have_count(0, timeout=60_000)

    def press(self, name: str, role: Any = "button") -> None:
        self.page.get_by_role(role, name=name, exact=True).first.click(timeout=120_000)
        self._done()

    def tool(self, name: str) -> None:
        self.press(name, "radio")

    def open(self, mark: str) -> None:
        """From the project's page or another member's."""
        self.page.locator(f"a:has(> :text-is('{mark}'))").first.click()
        self._done()

    def tick(self, first: str, last: str) -> None:
        """A range of the project's list."""
        self.press(first, "checkbox")
        self.page.get_by_role("checkbox", name=last, exact=True).click(modifiers=["Shift"])
        self._done()

    def fill(self, **values: str) -> None:
        for name, value in values.items():
            field = self.page.locator(f"#id_{name}")
            if field.evaluate("field => field.tagName") == "SELECT":
                field.select_option(value)
            else:
                field.fill(value)
            self._done()

    def key(self, *keys: str) -> None:
        for key in keys:
            self.page.keyboard.press(key)
        self._done()

    def point_at(self, point: Point) -> None:
        x, y = self.page.evaluate(TO_SCREEN, point)
        self.page.mouse.move(x, y, steps=2)

    def click(self, *points: Point) -> None:
        for point in points:
            self.point_at(point)
            self.page.mouse.down()
            self.page.mouse.up()
            self._done()

    def drag(self, start: Point, end: Point) -> None:
        self.point_at(start)
        self.page.mouse.down()
        self.point_at(end)
        self.page.mouse.up()
        self._done()

    def shapes(self, role: str) -> list[Any]:
        found = self.page.evaluate('JSON.parse(document.getElementById("geometry").textContent).shapes')
        return [each["rings"][0] for each in found if each["role"] == role and each["id"]]
