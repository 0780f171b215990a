"""bidcheck's Python API. Each name is imported when first used, so that the command line starts quickly."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from bidcheck.catalogue.differences import diff_rules as diff_rules
    from bidcheck.catalogue.review import review_rules as review_rules
    from bidcheck.checking import Filters as Filters
    from bidcheck.checking import audit as audit
    from bidcheck.checking import check as check
    from bidcheck.errors import BidcheckError as BidcheckError
    from bidcheck.errors import EngineError as EngineError
    from bidcheck.errors import InputError as InputError
    from bidcheck.errors import LimitError as LimitError
    from bidcheck.errors import RuleError as RuleError
    from bidcheck.files.sources import Upload as Upload
    from bidcheck.language import RuleSet as RuleSet
    from bidcheck.language import Severity as Severity
    from bidcheck.language import load_rules as load_rules
    from bidcheck.limits import Limits as Limits
    from bidcheck.readers.sheets.drafting import draft_columns as draft_columns
    from bidcheck.reports.formats import write_report as write_report
    from bidcheck.reports.json_report import to_dict as to_dict
    from bidcheck.reports.reading import Account as Account
    from bidcheck.reports.reading import read as read
    from bidcheck.reports.report import Finding as Finding
    from bidcheck.reports.report import Report as Report
    from bidcheck.scheduling.api import RunOptions as RunOptions
    from bidcheck.scheduling.api import schedule as schedule
    from bidcheck.scheduling.result import Schedule as Schedule
    from bidcheck.service.store.backups import backup as backup
    from bidcheck.service.store.backups import restore as restore
    from bidcheck.settlement.api import settle as settle
    from bidcheck.settlement.statement import Statement as Statement
    from bidcheck.uploading.exporting import Export as Export
    from bidcheck.uploading.exporting import export as export
    from bidcheck.uploading.reconciling import Reconciliation as Reconciliation
    from bidcheck.uploading.reconciling import reconcile as reconcile

_HOMES = {
    "catalogue.differences": ("diff_rules",),
    "catalogue.review": ("review_rules",),
    "checking": ("Filters", "audit", "check"),
    "errors": ("BidcheckError", "EngineError", "InputError", "LimitError", "RuleError"),
    "files.sources": ("Upload",),
    "language": ("RuleSet", "Severity", "load_rules"),
    "limits": ("Limits",),
    "readers.sheets.drafting": ("draft_columns",),
    "reports.formats": ("write_report",),
    "reports.json_report": ("to_dict",),
    "reports.reading": ("Account", "read"),
    "reports.report": ("Finding", "Report"),
    "scheduling.api": ("RunOptions", "schedule"),
    "scheduling.result": ("Schedule",),
    "service.store.backups": ("backup", "restore"),
    "settlement.api": ("settle",),
    "settlement.statement": ("Statement",),
    "uploading.exporting": ("Export", "export"),
    "uploading.reconciling": ("Reconciliation", "reconcile"),
}

if not TYPE_CHECKING:
    __all__ = sorted(name for names in _HOMES.values() for name in names)

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"bidcheck.{module}"), name)
        raise AttributeError(f"module 'bidcheck' has no attribute {name!r}")
