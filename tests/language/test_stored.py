"""Compiled rule sets on disk."""

import os

import pytest

from bidcheck.language import compile_rules
from bidcheck.language.stored import stored_or
from tests.support import bid, check, document, failing

pytestmark = pytest.mark.skipif(not hasattr(os, "getuid"), reason="nothing is kept on Windows")
RULE = (
    "- {{id: own, cite: Own 1, for: supply_bid, require: uol_n <= {}, severity: reject, message: Too big., fix: Less.}}"
)


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Gives the rule set, and whether it had to be compiled."""
    monkeypatch.setenv("BIDCHECK_CACHE", str(tmp_path))

    def loaded(limit_mw=99):
        calls = []
        rules = stored_or(
            lambda layers: calls.append(1) or compile_rules(layers), [{"own.yaml": RULE.format(limit_mw)}]
        )
        return failing(check(document(supply_bids=[bid()]), rules=rules)), bool(calls)

    return loaded


def test_a_rule_set_is_compiled_once_and_again_when_it_changes(load):
    assert [load(), load(), load(100)] == [([("own", 14)], True), ([("own", 14)], False), ([], True)]


@pytest.mark.parametrize(
    "spoil",
    [
        lambda file: file.parent.chmod(0o777),
        lambda file: file.chmod(0o666),
        lambda file: file.write_bytes(file.read_bytes()[:-9]),
    ],
)
def test_a_file_that_others_can_write_or_that_is_damaged_is_not_read(load, tmp_path, spoil):
    load()
    spoil(*tmp_path.iterdir())
    assert load() == ([("own", 14)], True)


def test_an_empty_setting_turns_it_off(load, tmp_path, monkeypatch):
    monkeypatch.setenv("BIDCHECK_CACHE", "")
    assert (load()[1], load()[1], list(tmp_path.iterdir())) == (True, True, [])
