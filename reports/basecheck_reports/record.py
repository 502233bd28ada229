"""The results record. Every report renders from this alone.

Strings in it may come from an implementation or a user's file: renderers treat them all as untrusted.
"""

from collections.abc import Iterable, Iterator
from itertools import count
from typing import Annotated, Any, Literal, Self, cast

from msgspec import Meta, Struct, field
from msgspec.structs import replace

FORMAT_VERSION = 1
KEPT_BYTES = 256
LEAD_IN_BYTES = 16  # before the place that an excerpt must show

Verdict = Literal["pass", "warn", "fail", "error", "skip"]
VERDICTS: tuple[Verdict, ...] = ("pass", "warn", "fail", "error", "skip")
WORST_FIRST: tuple[Verdict, ...] = ("error", "fail", "warn", "pass", "skip")

Harm = Literal[
    "corrupts",
    "crashes",
    "wrong-size",
    "leaks",
    "refuses-valid",
    "malformed-output",
    "unexpected-error",
    "accepts-invalid",
    "differs",
]
HARMS: dict[Harm, str] = {  # the gravest first
    "corrupts": "corrupts valid data",
    "crashes": "crashes or hangs",
    "wrong-size": "miscalculates a size",
    "leaks": "leaks memory",
    "refuses-valid": "refuses valid input",
    "malformed-output": "writes malformed output",
    "unexpected-error": "gives an unexpected error",
    "accepts-invalid": "accepts invalid input",
    "differs": "differs where the spec is silent",
}

Hex = Annotated[str, Meta(pattern="^([0-9a-f]{2})*$")]
Count = Annotated[int, Meta(ge=0)]


def harm_of(verdict: Verdict, *, takes_a_reading: bool, valid: bool, accepted: bool) -> Harm:
    """A listed reading fails only where another was declared, and does no more harm for that."""
    if verdict == "error":
        return "crashes"
    if verdict == "warn" or takes_a_reading:
        return "differs"
    if not accepted:
        return "refuses-valid"
    return "corrupts" if valid else "accepts-invalid"


def gravity(harm: Harm | None) -> int:
    """A sort key: the gravest harm first, and none last."""
    return list(HARMS).index(harm) if harm else len(HARMS)


class Counts(Struct):
    """How many cases got each verdict."""

    passed: Count = field(default=0, name="pass")
    warn: Count = 0
    fail: Count = 0
    error: Count = 0
    skip: Count = 0

    def __getitem__(self, verdict: Verdict) -> int:
        count: int = getattr(self, "passed" if verdict == "pass" else verdict)
        return count

    def add(self, verdict: Verdict, count: int = 1) -> None:
        setattr(self, "passed" if verdict == "pass" else verdict, self[verdict] + count)

    @classmethod
    def sum(cls, parts: Iterable["Counts"]) -> Self:
        total = cls()
        for part in parts:
            for verdict in VERDICTS:
                total.add(verdict, part[verdict])
        return total

    @property
    def tested(self) -> int:
        return self.passed + self.warn + self.fail + self.error

    @property
    def status(self) -> Verdict:
        """The worst verdict; `skip` if nothing was tested."""
        return next((verdict for verdict in WORST_FIRST if self[verdict]), "skip")


class Excerpt(Struct, omit_defaults=True, frozen=True):
    """Bytes, or for long ones the part that matters: `hex` starts at `offset` in a whole of `size`."""

    hex: Hex
    size: Count
    offset: Count = 0
    focus: Count = 0  # the place in the whole that a report must show

    @classmethod
    def of(cls, whole: bytes, focus: int = 0) -> Self:
        offset = 0 if len(whole) <= KEPT_BYTES else max(0, focus - LEAD_IN_BYTES)
        return cls(whole[offset : offset + KEPT_BYTES].hex(), len(whole), offset, focus)

    @property
    def content(self) -> bytes:
        return bytes.fromhex(self.hex)


class Answer(Struct, omit_defaults=True, frozen=True):
    """An outcome. `garbled` is a reply that broke the adapter protocol."""

    kind: Literal["value", "reject", "crash", "timeout", "garbled", "skip"]
    value: Excerpt | None = None
    message: str = ""
    survived: bool = False  # of a crash: a caller gets an error or an object, and can go on

    @property
    def bare(self) -> "Answer":
        """The same with no message, as several implementations may share it."""
        return Answer(self.kind, self.value, survived=self.survived)


class Run(Struct, frozen=True):
    """Some bytes, repeated."""

    hex: Hex
    times: Count = 1


class Delivery(Struct, omit_defaults=True, kw_only=True):
    """Exactly how an example's input was handed over, for code that does the same."""

    way: str = ""  # such as `str` or `pieces`; empty for a shim's or a command's usual call
    margin: Count = 0  # bytes of the buffer on each side of a view
    pieces: list[Count] = []  # their sizes; none means one piece
    room: Count = 0  # the size of the buffer that the output was read with
    whole_input: list[Run] = []  # where the excerpt is only a part; empty if there is too much to keep
    needs_earlier_calls: bool = False
    among_threads: bool = False


class Template(Struct, omit_defaults=True, kw_only=True):
    """How to call an implementation without basecheck: code with placeholders, or for `sh`, commands."""

    language: str
    imports: str = ""
    calls: dict[str, str] = {}  # by operation, such as `decode`, `decode-str` or `decode-chunks`
    commands: dict[str, list[str]] = {}


class Example(Struct, omit_defaults=True, kw_only=True):
    """The smallest case that shows a finding."""

    id: str = ""  # a vector id; empty for a generated case
    shrunk: bool = False  # the input is not that vector's, but was cut down from it
    operation: str
    options: dict[str, int] = {}
    call: str = ""  # how the input was handed over, if not in the usual way
    takes: Literal["data", "text"]  # data reads best as hex, text as characters
    gives: Literal["data", "text", "number"]  # a number is a size function's, in decimal digits
    input: Excerpt
    expected: Answer
    actual: Answer
    reproduce: str  # a shell command
    delivery: Delivery | None = None  # older files lack it


class Finding(Struct, omit_defaults=True, kw_only=True):
    """All the cases that went wrong for one cause."""

    clause: str  # a clause or an open question
    cause: str  # a stable id such as `wrap`
    explanation: str  # the cause in words, such as "wraps modulo 2^32"
    brief: str = ""  # the explanation, up to any words that limit it to some inputs or calls
    verdict: Literal["warn", "fail", "error"]
    harm: Harm = cast(Harm, None)  # the gravest of its cases; a file that lacks it gets it from the example
    reading: str = ""  # on an open question: the reading taken, or `other`
    loses_data: bool = False  # on a warning: its example drops bytes that another reading gives
    ways: list[str] = []  # the only ways of calling in which it shows; the cause then ends in @ and the first
    count: Count
    also: list[str] = []  # further clauses whose cases it breaks
    example: Example
    known: bool = False  # a baseline covers it, so it does not gate
    reason: str = ""  # the baseline's note on it
    promised: str = ""  # what the library's manual says, if every case of this is right by that
    same_by_spec: bool = False  # under a promise: it is a fault by the spec itself too

    def __post_init__(self) -> None:
        self.harm = self.harm or harm_of(
            self.verdict,
            takes_a_reading=self.reading not in ("", "other") or self.cause.startswith("relies-on-"),
            valid=self.example.expected.value is not None,
            accepted=self.example.actual.value is not None,
        )

    @property
    def breaks_its_clause(self) -> bool:
        """A leak or a wrong size counts against a clause, but no spec has a rule on it to quote."""
        return self.harm not in ("leaks", "wrong-size")

    def touches(self, clause: str) -> bool:
        return clause == self.clause or clause in self.also


class CaseResult(Struct, omit_defaults=True):
    """One vector's result. If it does worse in another way of calling, that is a further one, as ID@WAY."""

    id: str
    clause: str
    verdict: Verdict
    outcome: Answer
    finding: Count | None = None  # its place in the spec's findings


class Space(Struct, omit_defaults=True):
    """A set of inputs that a sweep tries in full."""

    description: str
    size: Count
    tried: Count
    ranges: list[tuple[Count, Count]] = []  # for groups: the first and last value of each run that was tried
    operation: str = ""


def joined_ranges(ranges: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
    """Sort ranges that include both ends, and join those that meet."""
    joined: list[tuple[int, int]] = []
    for first, last in sorted(ranges):
        if joined and first <= joined[-1][1] + 1:
            joined[-1] = joined[-1][0], max(last, joined[-1][1])
        else:
            joined.append((first, last))
    return joined


def count_in_ranges(ranges: Iterable[tuple[int, int]]) -> int:
    return sum(last - first + 1 for first, last in ranges)


class Way(Struct, omit_defaults=True):
    """A way of calling one operation."""

    operation: str
    id: str
    phrase: str  # such as "in pieces"
    calls: Count = 0  # beyond the usual ones
    untested: str = ""  # why it was not tested; empty if it was


class Reach(Struct, omit_defaults=True, kw_only=True):
    """How far one part of `stress` got with one kind of call."""

    operation: str
    rejected: bool = False  # the inputs were invalid
    size: Count = 0  # the most bytes of data that it got right
    around: Count = 0  # the highest power of two whose neighbours were tried too
    calls: Count = 0
    limit: str = ""  # what kept it from going further


class Stress(Struct, omit_defaults=True, kw_only=True):
    """What `stress` tried."""

    size: list[Reach] = []
    repetition: list[Reach] = []
    memory_watched: bool = False
    vectors_again: Count = 0  # after those calls, in the same process
    threads: list[Reach] = []
    thread_count: Count = 0
    mixed_specs: list[str] = []  # those that the threads called
    untested: dict[str, str] = {}  # what was left out -> why


class SeenDialect(Struct):
    """A dialect under which none of a run's failures would fail."""

    departures: list[str]  # from the spec that was tested, in phrases that follow "it"
    command: str = ""  # writes it as a file


class Promise(Struct, omit_defaults=True, kw_only=True):
    """How an implementation did on the dialect that its own manual describes."""

    text: "SpecText"
    words: str  # what the manual says, in a sentence
    rejects: bool = True  # the manual says that invalid input is refused
    result: "SpecResult"  # without its cases and its warnings


class SpecResult(Struct, omit_defaults=True, kw_only=True):
    """How one implementation did on one spec."""

    spec: str
    counts: Counts
    clauses: dict[str, Counts] = {}  # by clause or question; one that is absent had no case
    operations: list[str] | None = None  # those with a case that was tested
    findings: list[Finding] = []  # the gravest first
    readings: dict[str, str] = {}  # question -> the reading seen, or `other`
    declared: dict[str, str] = {}  # question -> the reading that the manifest promises
    call: str = ""  # how the library was called, in its own language
    unclaimed: str = ""  # why this spec is not one that the library claims
    promise: Promise | None = None
    departures: dict[str, str] = {}  # clause[/cause] -> what the library's manual says; it changes no verdict
    meets_instead: dict[str, list[str]] = {}  # a sibling spec -> the operations that meet it
    seen_dialect: SeenDialect | None = None
    untested: list[str] = []  # what was skipped and why, in sentences
    partial: list[str] = []  # why this is less than a whole test of the spec, in phrases
    imported: list[str] = []  # the files that Python functions came from
    hidden: list[str] = []  # installed copies that went untested, since a source folder came first
    rejected_with: list[str] = []  # the exception classes that counted as rejections
    notes: list[str] = []  # remarks that are no verdict
    ways: list[Way] = []
    spaces: list[Space] = []
    stress: Stress | None = None
    template: Template | None = None  # for the reproducers of its findings
    cases: list[CaseResult] = []  # vectors only: fuzzing and sweeps keep counts and findings

    def __post_init__(self) -> None:
        """Order the findings by harm, as the first release did not, and keep the cases' links to them."""
        order = sorted(range(len(self.findings)), key=lambda place: gravity(self.findings[place].harm))
        if order != sorted(order):
            self.findings, moved = [self.findings[place] for place in order], dict(zip(order, count()))
            self.cases = [
                each if each.finding is None else replace(each, finding=moved.get(each.finding))
                for each in self.cases
            ]

    @property
    def harms(self) -> list[Harm]:
        return list(dict.fromkeys(finding.harm for finding in self.findings))

    def admission(self, finding: Finding) -> str:
        """Return what the library's own manual says of a finding; nothing unless it admits all of it."""
        by_clause = [self.departures.get(clause, "") for clause in (finding.clause, *finding.also)]
        return (
            finding.promised
            or self.departures.get(f"{finding.clause}/{finding.cause}", "")
            or " ".join(dict.fromkeys(by_clause)) * all(by_clause)
        )

    @property
    def breaches(self) -> list[Finding]:
        """The findings that break its promise. A fault that it has by the spec alone breaks none."""
        if not (promise := self.promise):
            return []
        return [
            each
            for each in promise.result.findings
            if not promise.result.admission(each)
            and (promise.rejects if each.harm == "accepts-invalid" else not self._shows_too(each))
        ]

    def _shows_too(self, finding: Finding) -> bool:
        """Whether a promise's finding is one of the spec's. One that the spec's run missed must gate."""
        return finding.same_by_spec and finding.harm in self.harms


class ImplementationResult(Struct, omit_defaults=True, kw_only=True):
    name: str
    version: str = ""
    language: str = ""
    homepage: str = ""
    problem: str = ""  # why it could not be started
    self_check: bool = False  # it is the oracle, tested because no library was named
    specs: list[SpecResult] = []

    @property
    def counts(self) -> Counts:
        return Counts.sum(spec.counts for spec in self.specs)


class Reading(Struct, forbid_unknown_fields=True):
    id: str
    text: str


class Clause(Struct, omit_defaults=True, forbid_unknown_fields=True):
    """A firm rule, or with `readings` an open question, whose first reading is the recommended one."""

    id: str
    title: str
    section: str
    text: str
    readings: list[Reading] = []
    why: str = ""  # the case for the recommended reading


class DialectText(Struct):
    """What makes a spec a dialect."""

    of: str  # the spec that it changes
    definition: dict[str, Any]  # its keys, as a dialect's file has them
    departures: list[str]  # how it departs from that spec, in phrases that follow "it"
    source: str = ""  # where its rules come from


class SpecText(Struct, omit_defaults=True, kw_only=True):
    """The wording that reports need."""

    id: str
    title: str
    edition: str
    url: str = ""
    family: str = ""  # shared with its sibling specs
    caveat: str = ""  # what a reader must know of its standing
    dialect: DialectText | None = None
    clauses: list[Clause]
    questions: list[Clause] = []

    def clause(self, clause_id: str) -> Clause:
        """Find a clause or an open question."""
        found = (clause for clause in (*self.clauses, *self.questions) if clause.id == clause_id)
        return next(found, Clause(clause_id, clause_id, "", ""))


class Camp(Struct, omit_defaults=True):
    """The implementations that give one answer to an input."""

    answer: Answer
    verdict: Verdict  # with no reading declared
    names: list[str]
    reading: str = ""


class Disagreement(Struct, omit_defaults=True, kw_only=True):
    """An input on which implementations part."""

    spec: str
    clause: str
    id: str = ""  # a vector id; empty for a generated case
    operation: str
    takes: Literal["data", "text"]
    gives: Literal["data", "text"]
    input: Excerpt
    camps: list[Camp]


class Absence(Struct):
    """A catalogue entry that a matrix left out, and what it needs."""

    name: str
    specs: list[str]
    needs: str


class Shards(Struct):
    """Which parts of a split sweep a record holds in full, counted from 1."""

    held: list[int]
    total: Annotated[int, Meta(ge=1, le=10_000)]

    @property
    def missing(self) -> list[int]:
        return sorted(set(range(1, self.total + 1)) - set(self.held))


class Results(Struct, kw_only=True):
    """Everything that one command found."""

    format_version: int = FORMAT_VERSION
    tool_version: str
    command: Literal["run", "fuzz", "sweep", "stress", "matrix"]
    date: str  # ISO 8601, UTC
    vector_digest: str = ""  # empty where no vectors ran
    strict: bool = False
    partial: bool = False  # interrupted, or merged with a shard missing: never green
    only: list[str] = []  # the patterns of a filtered run
    seed: int | None = None
    shards: Shards | None = None
    baseline_problems: list[str] = []  # new, spread, changed and stale entries; each gates
    summary: Counts
    specs: list[SpecText]  # a matrix lists every spec, with or without an implementation
    implementations: list[ImplementationResult]
    absent: list[Absence] = []
    # The smallest first. They include the smallest of each kind for every pair, and for every clause.
    disagreements: list[Disagreement] = []

    def __bool__(self) -> bool:
        raise TypeError("Results are neither true nor false. Test results.exit_code == 0.")

    def __repr__(self) -> str:
        return f"<Results of {self.command}: exit_code={self.exit_code}, summary={self.summary}>"

    def spec_text(self, spec_id: str) -> SpecText:
        found = (spec for spec in self.specs if spec.id == spec_id)
        return next(found, SpecText(id=spec_id, title=spec_id, edition="", clauses=[]))

    def covers(self, spec_id: str) -> bool:
        return any(result.spec == spec_id for _, result in self.spec_results())

    def spec_results(self) -> Iterator[tuple[ImplementationResult, SpecResult]]:
        for implementation in self.implementations:
            for result in implementation.specs:
                yield implementation, result

    @property
    def findings(self) -> list[Finding]:
        """Every finding on a spec, and every breach of a promise."""
        return [each for _, result in self.spec_results() for each in (*result.findings, *result.breaches)]

    def gates(self, finding: Finding) -> bool:
        return not finding.known and (finding.verdict != "warn" or self.strict)

    @property
    def exit_code(self) -> int:
        """0 if nothing gates, 1 if a finding does, 3 if something went untested or unfinished."""
        tested = [each.counts.tested > 0 and not each.problem for each in self.implementations]
        if self.command == "matrix":
            return 0 if any(tested) and not self.partial else 3
        if not self.partial and not (tested and all(tested)):
            return 3
        if self.baseline_problems or any(map(self.gates, self.findings)):
            return 1
        return 3 if self.partial else 0
