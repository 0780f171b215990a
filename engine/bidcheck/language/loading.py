"""Rule folders to a rule set."""

import hashlib
import json
import os
from collections.abc import Sequence
from datetime import date
from functools import cache
from pathlib import Path

from bidcheck import bundled
from bidcheck.errors import InputError, Problem, RuleError
from bidcheck.files.sources import file_source
from bidcheck.files.text import decode
from bidcheck.language.entries import Layer
from bidcheck.language.library import Library
from bidcheck.language.ruleset import RuleSet
from bidcheck.language.stored import stored_or
from bidcheck.limits import Limits


def load_rules(*folders: str | os.PathLike[str], built_in: bool = True) -> RuleSet:
    """The built-in rules, with each folder laid over those before it. Raises RuleError with every fault found."""
    if built_in and not folders:
        return _built_in()
    base = [read_layer(bundled.RULES, "rules")] if built_in else []
    return rule_set_of([*base, *(read_layer(Path(folder), str(folder)) for folder in folders)])


def reread_rules(*folders: str | os.PathLike[str]) -> RuleSet:
    """As the files stand now, the built-in ones too."""
    _built_in.cache_clear()
    return load_rules(*folders)


@cache
def _built_in() -> RuleSet:
    return rule_set_of([read_layer(bundled.RULES, "rules")])


def read_layer(folder: Path, shown_as: str) -> Layer:
    if folder.is_file():
        paths = {shown_as: folder}
    else:
        found = (path for path in sorted(folder.rglob("*")) if _is_rule_file(path))
        paths = {f"{shown_as.rstrip('/')}/{path.relative_to(folder).as_posix()}": path for path in found}
    if not paths:
        raise RuleError(Problem(shown_as, None, "holds no .yaml file" if folder.is_dir() else "no such folder"))
    try:
        return {name: decode(name, file_source(path).content(Limits())) for name, path in paths.items()}
    except InputError as error:
        raise RuleError(*error.problems) from error


def _is_rule_file(path: Path) -> bool:
    """macOS and editors leave hidden files beside the real ones, with the same ending."""
    return path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".") and not path.is_dir()


def rule_set_of(layers: Sequence[Layer]) -> RuleSet:
    """Compiled now, or by an earlier process."""
    return stored_or(_compiled_for_keeping, layers)


def _compiled_for_keeping(layers: Sequence[Layer]) -> RuleSet:
    rules = compile_rules(layers)
    _ = rules.eager_stages, rules.depends_on_standing  # worked out once, and kept with it
    return rules


def compile_rules(layers: Sequence[Layer], as_of: date | None = None) -> RuleSet:
    """`as_of` a day, the rules and values in force on that day govern every day."""
    # Imported here, since most processes find the rules compiled.
    from bidcheck.language.compiler import Compiler
    from bidcheck.language.ordering import classified, in_stages

    library = Library.of(layers)
    compiler = Compiler(library, as_of)
    compiler.run()
    stages, cycles = in_stages(compiler.derived)
    problems = [*library.problems, *compiler.problems, *cycles]
    checks = tuple(classified(check, compiler.derived, problems) for check in compiler.checks)
    if problems:
        raise RuleError(*sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line or 0)))
    return RuleSet(digest_of(layers), layers, library, checks, stages)


def digest_of(layers: Sequence[Layer]) -> str:
    """Of the texts alone, so that the same rules have the same digest wherever they are kept."""
    texts = json.dumps([sorted(layer.values()) for layer in layers])
    return f"sha256:{hashlib.sha256(texts.encode()).hexdigest()}"
