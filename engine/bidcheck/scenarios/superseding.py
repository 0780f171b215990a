"""The built-in scenarios together with a desk's or a filing's own, which take the place of those that they restate."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from bidcheck.scenarios.features import Feature, Scenario, built_in_features, read_features


@dataclass(frozen=True)
class Specification:
    built_in: list[Feature]
    own: list[Feature]
    superseded: frozenset[Scenario]

    @classmethod
    def of(cls, paths: Sequence[Path]) -> "Specification":
        """`paths` are feature files, or folders that may hold some beside their rules."""
        built_in = built_in_features()
        own = read_features(path for path in paths if path.is_dir() or path.suffix.lower() not in (".yaml", ".yml"))
        return cls(built_in, own, frozenset(each for feature in built_in for each in _superseded(feature, own)))

    @property
    def scenarios(self) -> list[Scenario]:
        every = (scenario for feature in (*self.built_in, *self.own) for scenario in feature.scenarios)
        return [scenario for scenario in every if scenario not in self.superseded]


def _superseded(built_in: Feature, own: list[Feature]) -> Sequence[Scenario]:
    if any(_is_a_copy(feature, built_in) for feature in own):
        return built_in.scenarios
    names = {scenario.name for feature in own for scenario in feature.scenarios}
    restated = {rule for feature in own for provision in feature.provisions for rule in provision.rules}
    retold = {
        scenario
        for provision in built_in.provisions
        if provision.rules and restated.issuperset(provision.rules[:1])
        for scenario in provision.scenarios
        if not scenario.is_boundary
    }
    return [scenario for scenario in built_in.scenarios if scenario.name in names or scenario in retold]


def _is_a_copy(own: Feature, built_in: Feature) -> bool:
    """It lies at the same place in its folder, and is not merely another file of that name."""
    place = Path(built_in.file).parts[1:]
    if Path(own.file).parts[-len(place) :] != place:
        return False
    names = {scenario.name for scenario in built_in.scenarios}
    return own.title == built_in.title or 2 * sum(each.name in names for each in own.scenarios) > len(own.scenarios)
