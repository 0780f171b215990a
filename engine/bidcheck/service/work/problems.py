"""Replies, and errors as problem details (RFC 9457)."""

import json
from dataclasses import dataclass
from http import HTTPStatus
from typing import Any

from bidcheck.errors import InputError, LimitError

PROBLEM_JSON = "application/problem+json"


@dataclass(frozen=True)
class Reply:
    status: int
    body: str

    @classmethod
    def of(cls, content: object, status: int = HTTPStatus.OK) -> "Reply":
        return cls(status, json.dumps(content))

    @classmethod
    def problem(cls, status: int, detail: str, **members: Any) -> "Reply":
        return cls.of(
            {"type": "about:blank", "title": HTTPStatus(status).phrase, "status": status, "detail": detail, **members},
            status,
        )

    @classmethod
    def unusable(cls, error: InputError, **members: Any) -> "Reply":
        status = (
            HTTPStatus.REQUEST_ENTITY_TOO_LARGE if isinstance(error, LimitError) else HTTPStatus.UNPROCESSABLE_ENTITY
        )
        return cls.problem(
            status, str(error.problems[0]), errors=[vars(problem) for problem in error.problems], **members
        )


class RefusedError(Exception):
    def __init__(self, status: int, detail: str) -> None:
        super().__init__(status, detail)
        self.reply = Reply.problem(status, detail)


def not_found(what: str) -> RefusedError:
    """Also the answer for what belongs to another organisation, whose existence is not told."""
    return RefusedError(HTTPStatus.NOT_FOUND, f"There is no such {what}.")
