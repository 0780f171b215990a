"""A stand-in for NYISO, which reads an upload by the Guide's field numbers and answers it."""

from datetime import datetime, timedelta

from tests.support import fields

_TIME = "%m/%d/%Y %H:%M"


def template_of(upload):
    return upload.partition("&")[0].removeprefix("BID_TYPE=")


def hourly_rows(upload):
    """Each row by its field numbers, once for each hour that it lasts."""
    for line in upload.splitlines():
        if "," in line:
            row = dict(enumerate(line.split(","), 1))
            for offset in range(int(row[3]) if template_of(upload) == "GEN_BID" else 0):
                yield row | {2: f"{datetime.strptime(row[2], _TIME) + timedelta(hours=offset):{_TIME}}"}
            if template_of(upload) != "GEN_BID":
                yield row


def offers(upload):
    """UOLn and the curve's prices, by unit, market and hour beginning."""
    return {
        (row[1], row[4], int(row[2][11:13])): (float(row[6]), [float(row[n]) for n in range(29, 40) if row[n]])
        for row in hourly_rows(upload)
    }


def response(upload, stamp, refuses=lambda row: False):
    template, rows = template_of(upload), []
    for row in hourly_rows(upload):
        status = ["VALIDATION FAILED", "Over the reference level"] if refuses(row) else ["VALIDATION PASSED", ""]
        if template == "GEN_BID":
            echo = {1: row[1], 3: row[2], **{n: row[n] for n in range(4, 29)}, **{n + 1: row[n] for n in range(29, 40)}}
            rows.append(fields(49, echo))
        elif template == "LOAD_BID":
            rows.append(fields(20, {1: row[1], **{n + 1: row[n] for n in range(2, 16)}}))
        else:
            rows.append(fields(25, {1: row[1], 2: row[2], 4: row[3], **{n + 2: row[n] for n in range(4, 16)}}))
        rows[-1] = ",".join([rows[-1], *status])
    return "\n".join([f"TIME_STAMP={stamp}&", f"BID_TYPE={template}&", f"DATA_ROWS={len(rows)}&", *rows, ""])
