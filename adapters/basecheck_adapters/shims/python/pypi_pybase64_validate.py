"""pybase64 validates only when it is asked to."""

from functools import partial
from importlib import import_module

pybase64 = import_module("pybase64")

decode = partial(pybase64.b64decode, validate=True)
decode_url = partial(pybase64.b64decode, altchars=b"-_", validate=True)
