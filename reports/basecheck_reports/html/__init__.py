"""The report as one web page that needs no other file, no network and no script."""

from base64 import b64encode
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from .. import conclusions, disagreements, own_word
from ..citations import citation, rule_for, section_url
from ..printable import counted, printable, show_example
from ..ranking import summary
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
    helpers = (citation, counted, rule_for, section_url, show_example, summary, web_address)
    environment.globals |= {helper.__name__: helper for helper in helpers}
    environment.globals |= {
        "say": conclusions,
        "parting": disagreements,
        "word": own_word,
        "VERDICTS": VERDICTS,
    }
    page = Page(results)
    style, script = ((_FOLDER / name).read_text(encoding="utf-8") for name in ("style.css", "script.js"))
    style += page.bar_rules
    return environment.get_template("page.html").render(
        results=results,
        page=page,
        style=Markup(style),
        script=Markup(script),
        # A second line of defence: the browser will run this script and no other.
        policy=f"default-src 'none'; style-src {_hash(style)}; script-src {_hash(script)}",
    )


def web_address(url: str) -> str:
    """Return the address if it is safe to link to, or else nothing."""
    return url if url.startswith(("https://", "http://")) else ""


def _inert(value: object) -> object:
    """Make a string bounded and printable. Jinja escapes it afterwards."""
    return printable(value, 4000) if type(value) is str else value


def _hash(source: str) -> str:
    return f"'sha256-{b64encode(sha256(source.encode()).digest()).decode()}'"
