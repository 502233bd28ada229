"""A dialect's keys, and the rules that they come to over its base spec."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace

from .ascii85 import SPLIT_END_MARK
from .base64_mime import LINE_LENGTH, LONG_LINE
from .base64url_nopad import PADDED_INPUT
from .reader import REJECT, Question, Witness
from .rfc4648 import (
    EXCESS_PADDING,
    LINE_BREAKS,
    LOWER_CASE,
    MISSING_PADDING,
    OUTPUT_CASE,
    PAD,
    PADDING_QUESTIONS,
    SHORT_PADDING,
    ZERO_AND_ONE,
)
from .rulings import rule
from .spec import Spec

ENDINGS = {"lf": b"\n", "crlf": b"\r\n"}
LINE_ENDING = Question("line-ending", tuple(ENDINGS), closed=True, style=True)
# What `open` can leave open.
LINE_BREAK = Question("line-break", ("reject", "ignore"))
MIXED_ALIASES = Question("mixed-aliases", ("accept", "reject"), closed=True)
FOREIGN, WHITESPACE = "foreign-character", "whitespace"  # the ids of questions in several specs
_ZEROS = "the short form of four zeros"
SAMPLE = bytes(range(1, 121))  # whole groups in every spec, and more than one line of MIME


@dataclass(frozen=True, kw_only=True)
class Keys:
    """What a dialect states. A key that is None or empty keeps its base's rule, or its open question."""

    alphabet: str | None = None
    pad: str | None = None
    write_padding: bool | None = None
    read_padding: str | None = None
    fold_case: bool | None = None
    aliases: Mapping[str, str] = field(default_factory=dict)
    ignore: str | None = None
    foreign: str | None = None
    wrap: int | None = None
    line_ending: str | None = None
    zero_group: bool | None = None
    readings: Mapping[str, str] = field(default_factory=dict)
    open: tuple[str, ...] = ()

    @property
    def stated(self) -> dict[str, object]:
        values = {each.name: getattr(self, each.name) for each in fields(self)}
        return {name: value for name, value in values.items() if value not in (None, {}, ())}


class RuleError(ValueError):
    """A dialect makes no sense. `keys` lead to the value that is at fault."""

    def __init__(self, problem: str, *keys: str) -> None:
        super().__init__(f"{keys[0]}: {problem}")
        self.keys = keys


class Rules:
    """`own` keys over `inherited` ones, which give way where they no longer make sense. Raises RuleError."""

    def __init__(self, base: Spec, own: Keys, inherited: Keys) -> None:
        self.base, self.own = base, own
        merged = {
            name: {**getattr(inherited, name), **getattr(own, name)} for name in ("aliases", "readings")
        }
        self.keys = replace(inherited, **own.stated | merged)  # type: ignore[arg-type]
        self.open = {question.id: question for question in base.questions}
        self.settled: dict[str, Question] = {}  # the first reading is the rule
        self.fixed: dict[str, str] = {}  # how to answer the base's questions that no longer arise
        self._jobs = dict.fromkeys(base.layout.marks, "a mark")  # by character
        self._check_keys_apply()
        self._digits()
        self._skipping()
        self._other_case()
        self._padding()
        self._doubts()
        for question, reading in self.keys.readings.items():
            if question != LINE_ENDING.id:
                self._reading(question, reading)
        self._lines()  # whether an ending is skipped may rest on those readings
        if reading := self.keys.readings.get(LINE_ENDING.id, ""):
            self._reading(LINE_ENDING.id, reading)
        self.questions = {each.id: each for each in base.settled} | self.settled | self.open

    def reading_of(self, question_id: str) -> str | None:
        """Return the reading that is the rule, if there is one."""
        settled = self.settled.get(question_id)
        return settled.readings[0] if settled else self.fixed.get(question_id)

    @property
    def in_force(self) -> Keys:
        """The keys, without the inherited ones that gave way."""
        return replace(
            self.keys,
            aliases={chr(alias): chr(digit) for alias, digit in self.aliases.items()},
            readings={
                name: each for name, each in self.keys.readings.items() if self.reading_of(name) == each
            },
            open=tuple(each for each in self.keys.open if each in self.open | self.settled),
        )

    def is_foreign(self, character: int) -> bool:
        return character not in self._jobs and character not in self.other_case

    def drops(self, character: int) -> bool:
        """Return whether the dialect's own keys have a character skipped."""
        return character in self.skipped or (self.skips_foreign and self.is_foreign(character))

    def _check_keys_apply(self) -> None:
        base, layout = self.base, self.base.layout
        self.has_padding = bool(layout.pad) or PADDED_INPUT.id in self.open
        senseless = {
            "has no pads that fill a group": ["pad", "write_padding", "read_padding"]
            * (not self.has_padding),
            "does not have Ascii85's z": ["zero_group"] * (not layout.zero_group),
            "lets any byte stand for itself": ["ignore", "foreign", "wrap", "line_ending"] * layout.binary,
        }
        for why, names in senseless.items():
            for name in (each for each in names if each in self.own.stated):
                raise RuleError(f"{base.id} {why}, so this key has no meaning.", name.replace("_", "-"))

    def _take(self, characters: str, job: str, *keys: str) -> bytes:
        """Give some characters a job. None can have two."""
        for each in characters:
            if not each.isascii():
                raise RuleError(f"{each!r} is not ASCII, and a dialect's characters must be.", *keys)
            if taken := self._jobs.get(ord(each)):
                fix = " Take that away with zero-group: no." * (taken == _ZEROS)
                twice = f"{job} twice" if taken == job else f"{taken}, so it cannot be {job} too"
                raise RuleError(f"{each!r} is {twice}.{fix}", *keys)
            self._jobs[ord(each)] = job
        return characters.encode()

    def _digits(self) -> None:
        keys, layout = self.keys, self.base.layout
        self.zero_group = b"" if keys.zero_group is False else layout.zero_group
        self._take(self.zero_group.decode(), _ZEROS, "zero-group")
        alphabet = layout.alphabet.decode() if keys.alphabet is None else keys.alphabet
        if len(alphabet) != len(layout.alphabet):
            counts = f"{len(alphabet)} characters, and {self.base.id} has {len(layout.alphabet)} digits"
            raise RuleError(f"it has {counts}.", "alphabet")
        self._fold = keys.fold_case
        if OUTPUT_CASE.id in self.open and keys.alphabet is not None:
            self._fix(OUTPUT_CASE.id, "lower" if alphabet.islower() else "upper")
        elif OUTPUT_CASE.id in self.open and keys.readings.get(OUTPUT_CASE.id) in OUTPUT_CASE.readings:
            self._fix(OUTPUT_CASE.id, keys.readings[OUTPUT_CASE.id])
            if keys.readings[OUTPUT_CASE.id] == "lower":  # the base's capitals are still to be read
                alphabet, self._fold = alphabet.lower(), self._fold is not False
        self.alphabet = self._take(alphabet, "a digit", "alphabet")
        self.keeps_digits = layout.alphabet in (self.alphabet, self.alphabet.upper())
        self.aliases: dict[int, int] = {}
        for alias, digit in keys.aliases.items():
            digit = digit if digit in alphabet or not self._fold else digit.swapcase()
            if alias not in self.own.aliases and (alias in alphabet or digit not in alphabet):
                continue
            if len(alias) != 1 or len(digit) != 1 or digit not in alphabet:
                problem = f"{alias!r} must be one character, and {digit!r} one digit of the alphabet."
                raise RuleError(problem, "aliases", alias)
            self.aliases[self._take(alias, "an alias", "aliases", alias)[0]] = ord(digit)
        if not self.zero_group and layout.zero_group:
            self._fix("written-zeros", "accept")

    def _skipping(self) -> None:
        keys, whitespace = self.keys, self.base.layout.whitespace
        self.skipped = self._take("".join(dict.fromkeys(keys.ignore or "")), "skipped", "ignore")
        self.skips_foreign = keys.foreign == "ignore"
        # The whitespace that is left to the base, which skips it or may.
        self.whitespace = whitespace if keys.ignore is None and not self.skips_foreign else b""
        for each in (chr(each) for each in self.whitespace if each in self._jobs):
            problem = f"{each!r} is whitespace that {self.base.id} may skip. Say what is skipped with ignore."
            raise RuleError(problem, *(["aliases", each] if each in keys.aliases else ["alphabet"]))
        if not self.whitespace:
            self.open.pop(WHITESPACE, None)
        if SPLIT_END_MARK.id in self.open and not self.whitespace:
            # The keys say to skip there too, and the base's erratum says not to.
            self.open[SPLIT_END_MARK.id] = SPLIT_END_MARK._replace(readings=("accept", REJECT))
            if not (self.skipped or self.skips_foreign):
                self._fix(SPLIT_END_MARK.id, keys.readings.get(SPLIT_END_MARK.id, REJECT))
        if (question := self.open.get(FOREIGN)) and self.skips_foreign:
            self._fix(FOREIGN, "ignore")
        elif question and keys.foreign:
            self._settle(question, REJECT)
        elif question and keys.ignore is not None and FOREIGN not in keys.readings:
            others = tuple(each for each in question.readings if each != "ignore")
            self.open[FOREIGN] = question._replace(readings=others, ruled_out=("ignore",))
            if others == (REJECT,):
                self._settle(question, REJECT)

    def _other_case(self) -> None:
        """Find the digit that each letter's other case stands for, if the dialect does or may read it."""
        question = self.open.get(LOWER_CASE.id)
        meanings = {each: each for each in self.alphabet} | self.aliases
        if self._fold is None and question and self.keys.readings.get(question.id) in question.readings:
            self._fold = self.keys.readings[question.id] == "accept"
        swapped = {
            ord(chr(each).swapcase()): digit for each, digit in meanings.items() if chr(each).isalpha()
        }
        clashes = [each for each in swapped if each in self._jobs and meanings.get(each) != swapped[each]]
        if self._fold and clashes:
            letter = chr(clashes[0])
            problem = (
                f"{letter!r} is {self._jobs[clashes[0]]}, so it cannot be read as {letter.swapcase()!r}."
            )
            raise RuleError(problem, "fold-case")
        self.other_case = {each: digit for each, digit in swapped.items() if each not in self._jobs}
        if self._fold and self.other_case:
            self._settle(question or LOWER_CASE, "accept")
        elif not question or clashes or not self.other_case or (self._fold is False and self.skips_foreign):
            self.other_case = {}
            self._fix(LOWER_CASE.id, REJECT)
        elif self._fold is False:
            self._settle(question, REJECT)

    def _padding(self) -> None:
        keys, padded = self.keys, bool(self.base.layout.pad)
        self.writes_pads = padded if keys.write_padding is None else keys.write_padding
        self.reads_pads, asks = keys.read_padding, MISSING_PADDING.id in self.open
        if self.reads_pads is None and self.writes_pads != padded:
            self.reads_pads = "open" if asks else "optional"
        if self.reads_pads == ("forbidden" if self.writes_pads else "required"):
            writes = "pads" if self.writes_pads else "no pads"
            problem = f"the encoder writes {writes}, which its own decoder would refuse. "
            blamed = "read-padding" if self.own.read_padding else "write-padding"
            raise RuleError(problem + "Make write-padding and read-padding agree.", blamed)
        self.pad = self._pad_character()
        if not self.pad or (not self.writes_pads and self.reads_pads in ("open", "forbidden")):
            for question in PADDING_QUESTIONS if self.has_padding else ():
                self.open.pop(question.id, None)
            self.fixed[MISSING_PADDING.id] = "accept"
            self.open.pop(PADDED_INPUT.id, None)
            self.open |= {PADDED_INPUT.id: PADDED_INPUT} if self.pad else {}
            if self.pad and self.reads_pads == "forbidden":
                self._settle(PADDED_INPUT, REJECT)
        elif self.reads_pads:
            self._count_pads(asks)

    def _pad_character(self) -> bytes:
        """Where no pad is written or needed, the base's is free for another job."""
        pad = self.keys.pad
        unused = not self.writes_pads and self.keys.read_padding in (None, "open", "forbidden")
        if not self.has_padding or (pad is None and unused and PAD[0] in self._jobs):
            return b""
        if pad is not None and (len(pad) != 1 or pad.encode() in self.whitespace):
            raise RuleError("it must be one character, and not a skipped one.", "pad")
        blamed = {"a digit": "alphabet", "an alias": "aliases", "skipped": "ignore"}
        key = "pad" if pad else blamed.get(self._jobs.get(PAD[0], ""), "")
        if pad and self.other_case.pop(ord(pad), None) and self._fold:
            raise RuleError(f"{pad!r} is read as a digit, so it cannot be the pad too.", "pad")
        return self._take(pad or PAD.decode(), "the pad", key)

    def _count_pads(self, base_asks: bool) -> None:
        if PADDED_INPUT.id in self.open:
            self._settle(PADDED_INPUT, "accept")
        if not base_asks and self.reads_pads != "optional":
            self.open[MISSING_PADDING.id] = MISSING_PADDING._replace(readings=(REJECT, "accept"))
        if self.reads_pads == "open":
            return
        for question in (SHORT_PADDING, EXCESS_PADDING) if base_asks else ():
            self._settle(question, REJECT)
        if not self.writes_pads:
            self._fix(MISSING_PADDING.id, "accept")
        elif missing := self.open.get(MISSING_PADDING.id):
            self._settle(missing, "accept" if self.reads_pads == "optional" else REJECT)

    def _doubts(self) -> None:
        """Drop the question on 0 and 1 if the keys have answered it, and add those under `open`."""
        keys, stray = self.keys, not {*b"01"} <= self._jobs.keys()
        if not (self.keeps_digits and stray) or (keys.foreign and ZERO_AND_ONE.id not in keys.readings):
            self._fix(ZERO_AND_ONE.id, REJECT)
        unspoken = keys.ignore is None and not keys.foreign and self._jobs.keys().isdisjoint(LINE_BREAKS)
        layout = self.base.layout
        possible = {
            LINE_BREAK: unspoken and not (layout.whitespace or layout.binary),
            MIXED_ALIASES: self.aliases,
        }
        self.open |= {each.id: each for each, meant in possible.items() if meant and each.id in keys.open}
        for name in (each for each in self.own.open if each not in self.open):
            needs = (
                "aliases"
                if name == MIXED_ALIASES.id
                else "a base that skips nothing, and no ignore or foreign"
            )
            raise RuleError(f"{name} needs {needs}.", "open")

    def _reading(self, question_id: str, reading: str) -> None:
        question = self.open.get(question_id)
        if question and reading in question.readings:
            self._settle(question, reading)
        elif question_id in self.own.readings and reading != self.reading_of(question_id):
            if question:
                problem = f"{question_id} has no reading {reading!r}. It has: {', '.join(question.readings)}."
            elif any(each.id == question_id for each in (*self.base.questions, *self.settled.values())):
                problem = f"the other keys have settled {question_id} otherwise. Remove one or the other."
            else:
                left = ", ".join(
                    dict.fromkeys([*self.open, *self.keys.readings.keys() & self.settled.keys()])
                )
                problem = f"{question_id!r} is no open question here. Those are: {left or 'none'}."
            raise RuleError(problem, "readings", question_id)

    def _lines(self) -> None:
        keys, question = self.keys, self.open.get(LINE_ENDING.id)
        stated = keys.readings.get(LINE_ENDING.id) if keys.line_ending is None else keys.line_ending
        named = {ending.decode(): name for name, ending in ENDINGS.items()}.get(stated or "", stated)
        if keys.wrap is not None and not 0 < keys.wrap <= 2**16:
            raise RuleError("a line has 1 to 65,536 characters.", "wrap")
        if keys.line_ending is not None and not (keys.line_ending and keys.line_ending.isascii()):
            raise RuleError("it must be lf, crlf or some ASCII characters.", "line-ending")
        if keys.line_ending and not (keys.wrap or question):
            raise RuleError("there are no lines to end. Add wrap.", "line-ending")
        # MIME has lines of its own, but knows only two endings.
        self.wrap = keys.wrap or LINE_LENGTH * (bool(keys.line_ending) and named not in ENDINGS)
        self.endings: dict[str, bytes] = {}  # by name: those that `wrap` may write, the usual one first
        self.ending = ENDINGS.get(named or "", ENDINGS["crlf"])
        if self.wrap:
            self._wrapping(named, question or LINE_ENDING)
        elif question and named in ENDINGS:
            self._settle(question, named)

    def _wrapping(self, named: str | None, question: Question) -> None:
        if named and self.keys.line_ending is None and named not in ENDINGS:
            raise RuleError("line-ending has the readings lf and crlf.", "readings", question.id)
        written = {
            name: ENDINGS.get(name, name.encode()) for name in ([named] if named else question.readings)
        }
        self.endings = {name: ending for name, ending in written.items() if all(map(self.skips, ending))}
        if not self.endings:
            ending = next(iter(written.values())).decode()
            problem = f"its own decoder would refuse the {ending!r} that ends each line. Add that to ignore."
            raise RuleError(problem, "line-ending" if self.own.line_ending else "wrap")
        name, self.ending = next(iter(self.endings.items()))
        if len(self.endings) > 1:
            self.open[question.id] = question
        else:
            self._fix(question.id, name)
        if WHITESPACE in self.open or not self.base.layout.end_mark:  # no reading may refuse its own output
            self.skipped += self.ending.translate(None, self.skipped)
        if LONG_LINE.id in self.base.all_readings and (self.wrap > LINE_LENGTH or b"\n" not in self.ending):
            self.settled.pop(LONG_LINE.id, None)
            self._fix(LONG_LINE.id, "accept")

    def skips(self, character: int) -> bool:
        """Return whether the decoder skips a character, under the recommended readings."""
        if self.skips_foreign or not self.is_foreign(character):
            return self.drops(character)
        if self.reading_of(LINE_BREAK.id) == "ignore":
            return character in LINE_BREAKS
        foreign = self.open.get(FOREIGN) or self.settled.get(FOREIGN)
        if character not in self.whitespace:
            return bool(foreign and foreign.readings[0] == "ignore")
        encode, decode = (self.base.operations[each] for each in ("encode", "decode"))
        readings = {name: each.readings[0] for name, each in self.settled.items()}
        text = bytes([character]) + encode.run(SAMPLE[:12])
        return rule(decode, text, {}, Witness(readings)).value is not None

    def _settle(self, question: Question, reading: str) -> None:
        self.open.pop(question.id, None)
        others = (each for each in question.readings if each != reading)
        self.settled[question.id] = question._replace(readings=(reading, *others))

    def _fix(self, question_id: str, reading: str) -> None:
        self.open.pop(question_id, None)
        self.fixed[question_id] = reading
