"""An example for each command's help."""

from typing import Any

EXAMPLES = {
    "init": ["my-desk"],
    "check": ["bids.xlsx resources.yaml --at 04:15", "changed-hours.csv resources.yaml --partial"],
    "export": ["bids.xlsx resources.yaml -o upload.txt"],
    "read": ["bids.xlsx", 'bids.xlsx --columns map.yaml --skip-sheet "Gas prices" --round'],
    "columns": ["bids.xlsx -o map.yaml"],
    "reconcile": ["upload.txt response.txt resources.yaml"],
    "audit": ["history/ resources.yaml -o audit.html", "history/ --from 2027-07-01 --since june.json -o july.xlsx"],
    "settle": ["system.yaml bids.yaml day-ahead.json meters.csv -o statement.xlsx"],
    "serve": ["--port 8000 --database desk.db"],
    "backup": ["--database desk.db -o monday.db"],
    "restore": ["monday.db --database desk.db"],
    "schedule day-ahead": [
        "system.yaml bids.yaml load-forecast.csv -o day-ahead.json",
        "--price-taker units.yaml bids.csv 20240716damlbmp_zone.csv --compare cheaper.csv -o margins.html",
    ],
    "schedule rtc": ['system.yaml bids.yaml day-ahead.json --at "2027-07-20 14:00" -o rtc.json'],
    "schedule rtd": ['system.yaml bids.yaml day-ahead.json rtc.json --at "2027-07-20 14:00"'],
    "schedule cam": ["system.yaml bids.yaml day-ahead.json rtd.json --mode large-reserve-pickup"],
    "schedule sre": ["system.yaml bids.yaml day-ahead.json outlook.yaml"],
    "schedule curtail": ["system.yaml bids.yaml day-ahead.json violation.yaml"],
    "rules list": ["135"],
    "rules show": ["start-up-bid-raised"],
    "rules lint": ["my-rules"],
    "rules diff": ["--rules my-rules last-month.zip"],
    "rules review": ["--topic capacity -o review.html", "--rules filing last-month.zip -o review.html"],
    "rules test": ["--rules my-rules my.feature"],
    "keys create": ['--organisation harbor --role trader --name "Night desk"'],
    "keys list": ["--database desk.db"],
    "keys revoke": ["3f9a1c0e"],
    "log export": ["--organisation harbor -o decisions.ndjson"],
    "log verify": ["--file decisions.ndjson"],
}


def add_examples(app: Any, prefix: str = "") -> None:
    for command in app.registered_commands:
        name = prefix + (command.name or command.callback.__name__)
        command.epilog = "\n\n".join(f"Example: bidcheck {name} {example}" for example in EXAMPLES[name])
    for group in app.registered_groups:
        add_examples(group.typer_instance, f"{group.name} ")
