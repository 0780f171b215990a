"""A blank workbook with a sheet for each common kind of fact, whose headers are those that the reader knows."""

import io
from typing import Any

import xlsxwriter

from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import KINDS, FieldSpec, Kind, model_specs

_SHEETS = ("supply_bid", "load_bid", "transaction", "commitment", "resource", "curve_row", "day_ahead_schedule")
_LEADING = ("kind", "market", "day", "hours", "mode")
_LEFT_TO_YAML = ("members", "ambient.curve")  # lists of records, which do not fit a cell
_HOURS = "hours"
_ROWS_WITH_LISTS = 2_000
_LONGEST_LIST = 255  # characters; Excel's own bound on a drop-down list
_CELL_FORMATS = {ValueType.DAY: "yyyy-mm-dd", ValueType.TIME: "yyyy-mm-dd hh:mm", ValueType.NUMBER: "General"}
_AS_TEXT = "@"  # or Excel makes a date of the hours 7-22, and a number of the name 010
_HELP = (
    "Fill in the sheets that you need, and give the workbook to bidcheck check. Yellow columns are required; the "
    "others may be deleted. A column of your own needs a header that begins with x-. Times are New York time."
)


def blank_workbook() -> bytes:
    with xlsxwriter.Workbook(out := io.BytesIO(), {"in_memory": True}) as workbook:
        for name in _SHEETS:
            _add_sheet(workbook, KINDS[name])
    return out.getvalue()


def _add_sheet(workbook: Any, kind: Kind) -> None:
    sheet = workbook.add_worksheet(kind.key)
    sheet.freeze_panes(1, 1)
    fields = {field.alias or name: field for name, field in kind.model.model_fields.items()}
    for position, (header, spec) in enumerate(_columns(kind).items()):
        is_required = header in fields and fields[header].is_required()
        cell_format = _AS_TEXT if spec.many else _CELL_FORMATS.get(spec.type, _AS_TEXT)
        sheet.set_column(position, position, max(len(header) + 2, 16), workbook.add_format({"num_format": cell_format}))
        shade = "#FFE699" if is_required else "#E7E6E6"
        sheet.write_string(0, position, header, workbook.add_format({"bold": True, "bg_color": shade}))
        note = _note(spec, is_required) + ("" if position else f"\n\n{_HELP}")
        sheet.write_comment(0, position, note, {"x_scale": 2.5, "y_scale": 2})
        choices = ("true", "false") if spec.type is ValueType.FLAG else spec.choices
        if choices and len(",".join(choices)) <= _LONGEST_LIST:
            # Only a warning: bidcheck takes other spellings too, and a list takes several codes.
            rule = {"validate": "list", "source": list(choices), "error_type": "warning"}
            sheet.data_validation(1, position, _ROWS_WITH_LISTS, position, rule)


def _columns(kind: Kind) -> dict[str, FieldSpec]:
    fields, columns = kind.model.model_fields, {}
    for spec in model_specs(kind.model):
        if spec.name.startswith(_LEFT_TO_YAML):
            continue
        if not spec.in_listed_record:
            columns[fields[spec.root].alias or spec.name.replace(".", "_")] = spec
        elif spec.root not in columns:
            parts = " @ ".join(part.name.partition(".")[2] for part in kind.fields.values() if part.root == spec.root)
            columns[spec.root] = FieldSpec(spec.root, ValueType.TEXT, True, description=f"Each point is {parts}.")
    if kind.hourly:
        columns[_HOURS] = FieldSpec(_HOURS, ValueType.TEXT, description=fields[_HOURS].description or "")
    return {name: columns[name] for name in (kind.subject, *_LEADING) if name in columns} | columns


def _note(spec: FieldSpec, is_required: bool) -> str:
    takes = f"A {spec.type}." if spec.type is not ValueType.TEXT else ""
    sentences = (
        "Required." if is_required else "",
        spec.description,
        f"In {spec.unit}." if spec.unit else "True or false." if spec.type is ValueType.FLAG else takes,
        f"Codes: {', '.join(spec.choices)}." if spec.choices else "",
        "Put ; between several." if spec.many else "",
    )
    return " ".join(filter(None, sentences)) or "Text."
