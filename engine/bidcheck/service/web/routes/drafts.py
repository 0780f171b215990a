"""The draft that an organisation keeps for each Dispatch Day: files, edits, uploads and their answers."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from pydantic import ValidationError

from bidcheck.errors import InputError, Problem
from bidcheck.facts.kinds import KINDS_BY_KEY
from bidcheck.facts.notation import DAY_AFTER_LAST, FIRST_DAY
from bidcheck.service.drafts import editing, example, fields, importing, sending, view
from bidcheck.service.drafts.choices import Choices
from bidcheck.service.web.access import Anyone, Reader, Trader, Writer
from bidcheck.service.web.routes.common import (
    BODY_NAME,
    TAKES_FILES,
    At,
    FileName,
    call_with_files,
    response,
    run,
    runtime_of,
)

router = APIRouter(prefix="/v1", tags=["drafts"])
Number = Annotated[int, Path(ge=1, lt=10**9)]
_CHOICES = "choices.json"


async def _of_the_page(
    day: Annotated[date, Path(ge=FIRST_DAY, lt=DAY_AFTER_LAST, description="The Dispatch Day.")],
    at: At = None,
    by: Annotated[str, Query(max_length=60, description="The person's name, where several share a key.")] = "",
    window: Annotated[str, Query(max_length=60, description="Stands for one open page.")] = "",
) -> dict[str, Any]:
    return {"day": day, "at": at, "by": "".join(filter(str.isprintable, by)), "window": window}


Page = Annotated[dict[str, Any], Depends(_of_the_page)]


@dataclass
class KindOfRecord:
    name: str
    key: str
    words: str
    is_for_drafts: bool  # a dropped sheet may hold it
    fields: list[fields.FormField]
    columns: dict[str, str]


@router.get("/fields")
def list_fields(request: Request, _caller: Anyone) -> list[KindOfRecord]:
    """The fields of each kind of record, in words, and what a sheet's column may hold."""
    rules = runtime_of(request).rules
    return [
        KindOfRecord(
            kind.name,
            kind.key,
            fields.kind_name(kind),
            importing.takes(kind),
            fields.form(rules, kind.name),
            fields.column_choices(rules, kind),
        )
        for kind in KINDS_BY_KEY.values()
    ]


@router.post("/example-desk", response_model=example.ExampleDesk)
async def set_up_example_desk(request: Request, caller: Trader) -> Response:
    """Fill the example desk for the next Day-Ahead close. Any request with the header `X-Example-Desk` then goes to it."""
    return await run(request, example.set_up, caller)


@router.get("/drafts/{day}", response_model=view.DraftView)
async def get_draft(request: Request, caller: Reader, page: Page) -> Response:
    """The day's grid with its verdicts, and its changes, files and uploads."""
    return await run(request, view.show, caller, **page)


@router.get("/drafts/{day}/version", response_model=view.DraftVersion)
async def get_draft_version(request: Request, caller: Reader, page: Page) -> Response:
    """Tells, cheaply, whether the draft or what is remembered has changed."""
    return await run(request, view.version, caller, **page)


@router.post("/drafts/{day}/files", response_model=importing.Import, openapi_extra=TAKES_FILES)
async def add_file_to_draft(
    request: Request,
    caller: Writer,
    page: Page,
    add: Annotated[
        Literal["yes", "no", "if_familiar"], Query(description="Whether to add it, or only say how it reads.")
    ] = "yes",
    registers: Annotated[bool, Query(description="Its registrations replace the stored ones.")] = False,
    name: FileName = BODY_NAME,
) -> Response:
    """Read one file. Bids go to the drafts of their own days; responses, awards and derates are remembered.

    A part whose file name is `choices.json` may hold the reply's `choices`, changed. Otherwise the remembered ones apply.
    """
    call = await call_with_files(request, caller, name, None, add=add, registers=registers, **page)
    stated = [each.content for each in call.files if each.name == _CHOICES]
    try:
        choices = Choices.model_validate_json(stated[0]) if stated else None
    except ValidationError as error:
        raise InputError(Problem(_CHOICES, None, error.errors()[0]["msg"])) from error
    files = tuple(each for each in call.files if each.name != _CHOICES)
    call = replace(call, files=files, context=(), options={**call.options, "choices": choices})
    return response(await request.app.state.workers.run(importing.add_file, call))


@router.post("/drafts/{day}/edits", response_model=view.DraftView)
async def edit_draft(request: Request, caller: Trader, page: Page, edit: editing.Edit) -> Response:
    """Change some hours, as one step. The reply has the rows whose verdicts may have changed."""
    return await run(request, editing.edit, caller, edit=edit, **page)


@router.delete("/drafts/{day}/edits/{step}", response_model=view.DraftView)
async def undo_edit(request: Request, caller: Trader, page: Page, step: Number) -> Response:
    """Undo an edit or the adding of a file, unless a later step has changed the same hours."""
    return await run(request, editing.undo, caller, step=step, **page)


@router.get("/drafts/{day}/proposal", response_model=sending.Proposal)
async def propose_uploads(request: Request, caller: Reader, page: Page) -> Response:
    """What a download would hold, and how that differs from what stands."""
    return await run(request, sending.propose, caller, **page)


@router.post("/drafts/{day}/uploads", response_model=sending.Outcome)
async def download_uploads(
    request: Request,
    caller: Trader,
    page: Page,
    digest: Annotated[str, Query(max_length=64, description="The proposal's.")],
) -> Response:
    """Write the uploads, log the export, and keep each file until it is recorded as sent."""
    return await run(request, sending.download, caller, digest=digest, **page)


@router.get("/drafts/{day}/uploads/{number}", response_model=sending.UploadFile)
async def get_upload(request: Request, caller: Reader, page: Page, number: Number) -> Response:
    """A file that was downloaded."""
    return await run(request, sending.download_again, caller, number=number, **page)


@router.post("/drafts/{day}/uploads/{number}/sent", response_model=sending.Outcome)
async def record_upload(request: Request, caller: Trader, page: Page, number: Number) -> Response:
    """Record that very file as a submission."""
    return await run(request, sending.record, caller, number=number, **page)


@router.delete("/drafts/{day}/uploads/{number}", response_model=sending.Outcome)
async def withdraw_upload(request: Request, caller: Trader, page: Page, number: Number) -> Response:
    """Say that a file which was downloaded will not be sent."""
    return await run(request, sending.withdraw, caller, number=number, **page)
