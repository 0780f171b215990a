"""The entries of one layer's rule files, each with the place where it stands."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Generic, TypeVar

from pydantic import ValidationError

from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts.fields import Model, causes, field_name, path_text
from bidcheck.files.documents import LinedDict, LinedList, line_of, load_documents
from bidcheck.language.schema import Parameter, RuleEntry, RuleFile, Source, Table
from bidcheck.limits import Limits

Layer = Mapping[str, str]  # file name to text
_FILES_REMEMBERED = 200
Entry = TypeVar("Entry", bound=Model)


@dataclass(frozen=True)
class Placed(Generic[Entry]):
    """An entry, and where in which file it stands."""

    entry: Entry
    file: str
    line: int
    written: Any
    in_overlay: bool

    def problem(self, cause: str, *path: str | int) -> Problem:
        return Problem(self.file, line_of(self.written, path, self.line), cause)


@lru_cache(maxsize=_FILES_REMEMBERED)
def _documents(file: str, text: str) -> list[Any]:
    """Overlays and reloads change few files."""
    return load_documents(file, text, Limits())


class Entries:
    """Each is validated alone, so that one fault does not hide the next."""

    def __init__(self, layer: Layer, is_overlay: bool, problems: list[Problem]) -> None:
        self._problems = problems
        self._is_overlay = is_overlay
        self.rules: dict[str, list[Placed[RuleEntry]]] = defaultdict(list)
        self.parameters: dict[str, Placed[Parameter]] = {}
        self.tables: dict[str, Placed[Table]] = {}
        self.terms: dict[str, str] = {}
        self.sources: dict[str, Source] = {}
        for name in sorted(layer):
            self._read(name, layer[name])

    def _read(self, file: str, text: str) -> None:
        try:
            documents = _documents(file, text)
        except InputError as error:
            self._problems += error.problems
            return
        for document in documents:
            if isinstance(document, LinedDict) and "id" not in map(field_name, document):
                for key, section in document.items():
                    if key != "$schema":
                        self._section(file, document.lines.get(key, 1), field_name(key), section)
            else:
                self._section(file, 1, "rules", document)

    def _section(self, file: str, line: int, key: str, section: Any) -> None:
        if key not in RuleFile.key_list():
            self._problems.append(
                Problem(file, line, f"unknown key {quoted(key)}{suggestion(key, RuleFile.key_list())}")
            )
        elif key == "rules" and section is not None:
            listed = zip(section, section.lines, strict=True) if isinstance(section, LinedList) else [(section, line)]
            for written, entry_line in listed:
                if rule := self._validated(RuleEntry, file, entry_line, written):
                    self.rules[rule.entry.id].append(rule)
        elif key in ("terms", "sources"):
            if placed := self._validated(RuleFile, file, line, {key: section}):
                self.terms |= placed.entry.terms
                self.sources |= placed.entry.sources
        elif isinstance(section, LinedDict):
            model, named = (Parameter, self.parameters) if key == "parameters" else (Table, self.tables)
            self._named(file, section, model, named)
        elif section is not None:
            self._problems.append(Problem(file, line, f"{key} takes names, each with its definition"))

    def _named(self, file: str, section: LinedDict, model: type[Model], named: dict[str, Any]) -> None:
        for name, written in section.items():
            line = section.lines.get(name, 1)
            if name in named:
                first = named[name]
                self._problems.append(Problem(file, line, f"{name} is a duplicate; see {first.file}:{first.line}"))
            elif not name.isidentifier():
                self._problems.append(Problem(file, line, f"{quoted(name)} is not a name of letters, digits and _"))
            elif placed := self._validated(model, file, line, written):
                named[name] = placed

    def _validated(self, model: type[Entry], file: str, line: int, written: Any) -> Placed[Entry] | None:
        try:
            return Placed(model.model_validate(written), file, line, written, self._is_overlay)
        except ValidationError as error:
            for path, cause in causes(error):
                said = "is required: every rule has a citation" if path == ("cite",) and "required" in cause else cause
                self._problems.append(Problem(file, line_of(written, path, line), said, path_text(path) or None))
            return None
