"""Headless Chromium. Run as a script with a page and a file name, it takes the README's picture."""

import os
import shutil
import sys
from contextlib import contextmanager
from pathlib import Path

NAMES = ("chromium", "chromium-browser", "google-chrome")
OFFLINE = [
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright  # only the environments with a browser have it

    program = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
    if not program:
        raise FileNotFoundError("Chromium is not on PATH. Install it, or name it in CHROMIUM.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE)


if __name__ == "__main__":
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 1040})
        page.goto(Path(sys.argv[1]).absolute().as_uri())
        legend, charts = (page.locator(each).bounding_box() for each in (".legend", ".charts"))
        top, bottom = legend["y"] - 20, charts["y"] + charts["height"]
        clip = {"x": 0, "y": top, "width": 1280, "height": bottom - top}
        page.screenshot(path=sys.argv[2], full_page=True, clip=clip)
