"""The keys of the built-in dialects, for an oracle that reads no files.

Each is a file too, vectors/ID/dialect.yaml, which says where its rules come from. A test holds the two equal.
"""

from string import ascii_lowercase, ascii_uppercase, digits

from .rules import Keys

_CROCKFORD = digits + "".join(letter for letter in ascii_uppercase if letter not in "ILOU")

# By id: the spec that it is of, and its keys.
KEYS = {
    "base64-nopad": ("base64", Keys(write_padding=False, read_padding="open")),
    "base64-protojson": (
        "base64",
        Keys(read_padding="optional", aliases={"-": "+", "_": "/"}, open=("line-break", "mixed-aliases")),
    ),
    "base64-bcrypt": (
        "base64",
        Keys(
            alphabet="./" + ascii_uppercase + ascii_lowercase + digits,
            write_padding=False,
            read_padding="forbidden",
        ),
    ),
    "base32-nopad": ("base32", Keys(write_padding=False, read_padding="open")),
    "base32hex-nopad": ("base32hex", Keys(write_padding=False, read_padding="forbidden")),
    "base32-crockford": (
        "base32",
        Keys(
            alphabet=_CROCKFORD,
            write_padding=False,
            read_padding="forbidden",
            fold_case=True,
            aliases={"I": "1", "L": "1", "O": "0"},
            ignore="-",
        ),
    ),
    "b85": (
        "ascii85-bare",
        Keys(
            alphabet=digits + ascii_uppercase + ascii_lowercase + "!#$%&()*+-;<=>?@^_`{|}~",
            ignore="",
            zero_group=False,
        ),
    ),
}
