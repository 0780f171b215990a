"""What a person is asked when a file differs from what the desk has already."""

import hashlib
from dataclasses import dataclass
from typing import Self

from bidcheck.service.drafts.records import Hours, Slot

DRAFT, FILE = "draft", "file"  # the answers


@dataclass(frozen=True)
class Difference:
    about: str
    in_draft: str
    in_file: str
    origin: str  # of what is in the draft
    suggested: str | None  # None where either may be meant


@dataclass(frozen=True)
class Question:
    id: str  # it changes with the question, so that an answer never settles another
    day: str
    where: Hours
    difference: Difference

    @classmethod
    def of(cls, day: str, slots: list[Slot], difference: Difference) -> Self:
        digest = hashlib.sha256(repr((difference, slots)).encode()).hexdigest()
        return cls(digest[:16], day, Hours.of(slots)[0], difference)
