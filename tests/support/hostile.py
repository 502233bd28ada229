"""Results from a real implementation that says the worst it can in every field."""

import json
import sys

import basecheck
from support import write

TEXT = (
    "<script>alert(1)</script><img src=x onerror=alert(1)>\"'><marquee>]]> | ``` [link](http://example.org) "
    "**b** \x1b]0;title\x07\x1b[2J\x9b\x00\r\u202e\u2028\ufffe{{7*7}}"
)
SHIM = f"""
import sys
text = {TEXT.encode()!r}.replace(b"\\n", b"") + b"\\xff\\xc0"
out = sys.stdout.buffer
out.write(b"basecheck 1 version=" + text.replace(b" ", b"") + b"\\n")
for count, line in enumerate(sys.stdin.buffer):
    value = (text * 50).hex().encode()
    replies = [b"ok " + value, b"reject " + text * 9000, b"crash " + text, b"skip " + text]
    out.write(line.split()[0] + b" " + replies[count % 4] + b"\\n")
    out.flush()
"""


def hostile_results(folder, *others):
    manifest = {
        "name": TEXT * 3,
        "language": TEXT,
        "departures": {"alphabet": TEXT},
        "homepage": "javascript:alert(1)",
        "specs": {"z85": {"stream": [sys.executable, str(write(folder / "shim.py", SHIM))], "call": TEXT}},
    }
    path = write(folder / "<img src=x> `id`.yaml", json.dumps(manifest))
    return basecheck.check(path, *others, only=["lookalike", "tildes", "line-feed"])
