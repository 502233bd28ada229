"""The families of cases for a dialect's own keys. A released family never changes, so add new ones."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from msgspec.structs import replace

from basecheck_oracle.rfc4648 import PAD

from ...cases.case import Case
from ..derivation import Derivation
from .framing import Lines, Pads
from .long_ends import LongEnds
from .respelt import Lacking, Respelt
from .skipped import Skipped
from .texts import Labelled, Texts


def key_families(derivation: Derivation, derived: Sequence[Case]) -> Iterator[tuple[str, list[Case]]]:
    """Yield each family's note and cases. `derived` are the cases that come from the base's.

    Each public method of a class in this folder makes one family, and its docstring is the note.
    """
    spec, texts = derivation.spec, Texts(derivation, derived)
    rules, base = spec.rules, spec.rules.base.layout
    makers: list[tuple[str, object]] = []
    if skipped := texts.skipped:
        makers.append(("skipped", Skipped(texts, skipped)))
    for prefix, meanings, clause in (
        ("alias", rules.aliases, "aliases"),
        ("case", rules.other_case, "lower-case"),
    ):
        makers += [(prefix, Respelt(texts, meanings, clause))] * bool(meanings)
    bases = base.alphabet + base.zero_group + PAD * rules.has_padding
    if lacking := bytes([each for each in bases if rules.is_foreign(each)]):
        makers.append(("lacking", Lacking(texts, lacking)))
    makers += [("pads", Pads(texts))] * bool(rules.pad) + [("lines", Lines(texts))] * bool(rules.wrap)
    makers.append(("long-end", LongEnds(texts)))
    for prefix, maker in makers:
        for method in (name for name in vars(type(maker)) if not name.startswith("_")):
            make: Callable[[], Labelled] = getattr(maker, method)
            name = f"{prefix}-{method.replace('_', '-')}"
            if cases := [_named(case, name, labels) for labels, case in make() if case]:
                yield make.__doc__ or "", cases


def _named(case: Case, name: str, labels: Iterable[object]) -> Case:
    family = f"{case.spec}/{case.operation}/{name}"
    words = (each.hex() if isinstance(each, bytes) else str(each) for each in labels)
    return replace(case, family=family, id="/".join([family, *words]))
