"""What every job of one command shares."""

from collections.abc import Callable
from dataclasses import dataclass, field

from basecheck_adapters.adapter import Settings
from basecheck_reports.record import ImplementationResult


@dataclass(frozen=True)
class RunContext:
    """The adapter settings, the strictness and those who hear of progress and of each result."""

    settings: Settings = field(default_factory=Settings)
    strict: bool = False
    progress: Callable[[str, float], None] = lambda doing, fraction: None
    finished: Callable[[ImplementationResult], None] = lambda result: None  # on some of its specs

    @property
    def interrupted(self) -> bool:
        return self.settings.interrupted.is_set()
