"""The rule language: YAML files to a checked, typed rule set."""

from bidcheck.language.loading import compile_rules, load_rules, rule_set_of
from bidcheck.language.ruleset import Check, RuleSet, Severity

__all__ = ["Check", "RuleSet", "Severity", "compile_rules", "load_rules", "rule_set_of"]
