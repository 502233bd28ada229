"""Stating a learnt dialect as changes to another spec."""

from dataclasses import replace

from basecheck_oracle.base64_mime import LINE_LENGTH
from basecheck_oracle.dialect import Dialect, dialect, rules_of
from basecheck_oracle.rules import Keys, RuleError, Rules
from basecheck_oracle.spec import Spec

from ..vectors import dialect_text
from .outline import ASCII, OBSERVED


def restated(learnt: Dialect, of: Spec) -> Dialect | None:
    """Return a dialect of `of`, with the keys in which the two differ. No key lifts its other rules."""
    ours, shape = learnt.rules, (learnt.layout.weights, learnt.layout.left_aligned, learnt.layout.end_mark)
    if shape != (of.layout.weights, of.layout.left_aligned, of.layout.end_mark):
        return None
    theirs = rules_of(of)
    skips_alike = _skip_alike(ours, theirs)
    settles_whitespace = "whitespace" in theirs.open and ours.keys.ignore is not None
    folds = ours.reading_of("lower-case") == "accept"
    differs = {
        "alphabet": ours.alphabet != theirs.alphabet,
        "pad": ours.pad not in (theirs.pad, b""),
        "write_padding": ours.writes_pads != theirs.writes_pads,
        "read_padding": (ours.reads_pads or "open") != (theirs.reads_pads or "open"),
        "fold_case": ours.keys.fold_case is not None
        and ("lower-case" in theirs.open or folds != (theirs.reading_of("lower-case") == "accept")),
        "ignore": not ours.skips_foreign and (settles_whitespace or not skips_alike),
        "foreign": not skips_alike and (ours.skips_foreign or theirs.skips_foreign),
        "zero_group": ours.zero_group != theirs.zero_group,
        "wrap": ours.wrap != theirs.wrap,
        "line_ending": bool(ours.wrap) and ours.endings != theirs.endings,
    }
    values = replace(
        ours.keys,
        alphabet=ours.alphabet.decode(),
        pad=ours.pad.decode(),
        write_padding=ours.writes_pads,
        read_padding=ours.reads_pads or "open",
        ignore=ours.skipped.decode(),
        foreign="ignore" if ours.skips_foreign else "reject",
        zero_group=bool(ours.zero_group),
    )
    aliases = {chr(c): chr(digit) for c, digit in ours.aliases.items() if theirs.aliases.get(c) != digit}
    keys = Keys(aliases=aliases, **{name: getattr(values, name) for name in differs if differs[name]})
    try:
        unread = dialect(OBSERVED, of, keys).rules
        answers = {name: ours.reading_of(name) for name in (*ours.keys.readings, *unread.open)}
        readings = {
            name: reading
            for name, reading in answers.items()
            if reading and name in unread.open | unread.settled and unread.reading_of(name) != reading
        }
        return dialect(OBSERVED, of, replace(keys, readings=readings))
    except RuleError:
        return None


def _skip_alike(*both: Rules) -> bool:
    """Return whether two decoders skip the same, of the characters that neither reads."""
    strays = (c for c in ASCII if all(each.is_foreign(c) or each.drops(c) for each in both))
    return all(len({each.skips(c) for each in both}) == 1 for c in strays)


def departing_keys(spec: Dialect) -> Keys:
    """Return a dialect's own keys, without those that only settle what its `of` leaves open."""
    own, theirs = spec.rules.own, rules_of(spec.of)
    open_pads = not theirs.open.keys().isdisjoint(("missing-padding", "padded-input"))
    within_lines = "long-line" in theirs.open and 0 < spec.rules.wrap <= LINE_LENGTH
    return replace(
        own,
        read_padding=None if open_pads and own.write_padding is None else own.read_padding,
        fold_case=None if "lower-case" in theirs.open else own.fold_case,
        ignore=None if _skip_alike(spec.rules, theirs) else own.ignore,
        wrap=None if within_lines else own.wrap,
        line_ending=None if within_lines else own.line_ending,
        readings={},
    )


def departures(spec: Dialect, decodes: bool) -> list[str]:
    """Return how a dialect differs from its `of`, in phrases that follow "it".

    A dialect with lines must skip their endings, but that is not said of a codec with no decoder.
    """
    keys = departing_keys(spec)
    return list(
        dialect_text.departures(spec.rules, keys if decodes else replace(keys, ignore=None, foreign=None))
    )
