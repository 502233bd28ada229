"""The report as one web page that needs no other file, no network and no script."""

from base64 import b64encode
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ..conclusions import (
    beside_verdict,
    camps,
    caveats,
    citation,
    clause_status,
    conclusion,
    documented,
    headline,
    remarks_on,
    sibling_lines,
    tally_line,
    ways_tested,
    ways_untested,
)
from ..printable import counted, printable, show_example
from ..record import VERDICTS, Results
from .layout import Page

_FOLDER = Path(__file__).parent


def render(results: Results) -> str:
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_inert,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    helpers = (
        beside_verdict,
        camps,
        documented,
        caveats,
        citation,
        clause_status,
        conclusion,
        counted,
        headline,
        remarks_on,
        sibling_lines,
        ways_tested,
        ways_untested,
        show_example,
        tally_line,
    )
    environment.globals |= {helper.__name__: helper for helper in helpers} | {"VERDICTS": VERDICTS}
    style, script = ((_FOLDER / name).read_text(encoding="utf-8") for name in ("style.css", "script.js"))
    return environment.get_template("page.html").render(
        results=results,
        page=Page(results),
        style=Markup(style),
        script=Markup(script),
        # A second line of defence: the browser will run this script and no other.
        policy=f"default-src 'none'; style-src {_hash(style)}; script-src {_hash(script)}",
    )


def _inert(value: object) -> object:
    """Make a string bounded and printable. Jinja escapes it afterwards."""
    return printable(value, 4000) if type(value) is str else value


def _hash(source: str) -> str:
    return f"'sha256-{b64encode(sha256(source.encode()).digest()).decode()}'"
