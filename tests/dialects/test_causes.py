"""A slip in one key is one finding, under that key's clause, though its cases mix several keys."""

import pytest

import basecheck
from dialects.defining import file_of
from dialects.model import Model
from support import causes

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]
KEY = {
    "of": "base32",
    "fold-case": "yes",
    "aliases": {"0": "O"},
    "ignore": "- ",
    "wrap": "4",
    "line-ending": "-",
}
LINES = {"of": "base64", "read-padding": "optional", "ignore": "\n", "wrap": "3", "line-ending": "\n"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "slip", "clause", "cause"),
    [
        (LINES, {"read-padding": "required"}, "missing-padding", "decode-rejects-valid"),
        (KEY, {"aliases": {}}, "aliases", "decode-rejects-valid"),
        (LINES, {"write-padding": "no"}, "padding", "no-padding"),
        (LINES, {"pad": "."}, "padding", "wrong-pad"),
        (KEY, {"line-ending": " "}, "line-length", "wrong-lines"),
        (KEY, {"alphabet": "ABCDEFGHIJKLMN0PQRSTUVWXYZ234567", "aliases": {}}, "alphabet", "writes-aliases"),
    ],
)
def test_a_codec_with_one_other_key(keys, slip, clause, cause):
    operation = "decode" if cause.startswith("decode") else "encode"
    function = {operation: getattr(Model(keys | slip), operation)}
    codec = basecheck.Codec(file_of({"id": "mine", **keys}), **function, text_type="bytes", forms=[])
    assert causes(basecheck.check(codec)) == [("fail", clause, cause)]
