"""The form of an MIS upload, as NYISO's first pass over the file sees it."""

from pydantic import Field

from bidcheck.facts.fields import Model, Text


class UploadLine(Model):
    """The header of an upload, or one of its rows. Each field says what is amiss, and is empty if nothing is."""

    template: Text
    file_form: Text | None = Field(None, description="It is not comma-separated text.")
    header: Text | None = None
    credentials: Text | None = None
    codes: Text | None = None
    dates: Text | None = None
    numbers: Text | None = None
    sizes: Text | None = None
    older_layout: Text | None = None
    encoding: Text | None = None
    letter_case: Text | None = None
    padding: Text | None = None
