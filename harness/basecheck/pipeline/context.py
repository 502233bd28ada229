"""What every job of one command shares."""

from collections.abc import Callable
from dataclasses import dataclass, field

from basecheck_adapters.adapter import Settings


@dataclass(frozen=True)
class RunContext:
    """The adapter settings, the strictness and the progress display."""

    settings: Settings = field(default_factory=Settings)
    strict: bool = False
    progress: Callable[[str, float], None] = lambda doing, fraction: None

    @property
    def interrupted(self) -> bool:
        return self.settings.interrupted.is_set()
