"""Facts that releases 1.0 and 1.1 saved only as English."""

import re

from .record import Finding, Space, SpecResult


def brief_of(finding: Finding) -> str:
    return finding.brief or re.split(r", (?:but )?only | wherever ", finding.explanation)[0]


def operation_of(space: Space) -> str:
    return space.operation or space.description.partition(",")[0]


def was_tested(result: SpecResult, operation: str) -> bool:
    if result.operations is None:
        return f"{operation} was not tested" not in result.partial
    return operation in result.operations
