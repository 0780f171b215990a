"""Unit commitment cases in the JSON of the IEEE PES Power Grid Library (pglib-uc)."""

from itertools import pairwise
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from bidcheck.errors import InputError, Problem
from bidcheck.facts.fields import causes, path_text
from bidcheck.facts.fixed import LARGEST
from bidcheck.facts.kinds import OWN
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.files.documents import line_of
from bidcheck.tabular import Table

Amount = Annotated[float, Field(ge=0, lt=LARGEST)]
Cost = Annotated[float, Field(gt=-LARGEST, lt=LARGEST)]
Count = Annotated[int, Field(ge=0, lt=LARGEST)]
_MOST_PERIODS = 744
_ROUNDING = 1e-4


class _Part(BaseModel):
    model_config = ConfigDict(defer_build=True, allow_inf_nan=False)


class StartUp(_Part):
    lag: Count
    cost: Cost


class Production(_Part):
    mw: Amount
    cost: Cost


class Thermal(_Part):
    must_run: bool
    power_output_minimum: Amount
    power_output_maximum: Amount
    ramp_up_limit: Amount
    ramp_down_limit: Amount
    ramp_startup_limit: Amount
    ramp_shutdown_limit: Amount
    time_up_minimum: Count
    time_down_minimum: Count
    power_output_t0: Amount
    unit_on_t0: bool
    time_up_t0: Count
    time_down_t0: Count
    startup: list[StartUp] = Field(min_length=1)
    piecewise_production: list[Production] = Field(min_length=1)

    @model_validator(mode="after")
    def _convex(self) -> Self:
        points = self.piecewise_production
        ends = (points[0].mw - self.power_output_minimum, points[-1].mw - self.power_output_maximum)
        if max(map(abs, ends)) > _ROUNDING or any(b.mw < a.mw for a, b in pairwise(points)):
            raise ValueError("piecewise_production must rise from the minimum output to the maximum")
        slopes = [(b.cost - a.cost) / (b.mw - a.mw) for a, b in pairwise(points) if b.mw > a.mw]
        if any(b < a - _ROUNDING for a, b in pairwise(slopes)):
            raise ValueError("piecewise_production must be convex")
        if any(b.lag <= a.lag or b.cost < a.cost for a, b in pairwise(self.startup)):
            raise ValueError("startup must go from hottest to coldest, at costs that do not fall")
        return self


class Renewable(_Part):
    power_output_minimum: list[Amount]
    power_output_maximum: list[Amount]

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if any(low > high for low, high in zip(self.power_output_minimum, self.power_output_maximum, strict=False)):
            raise ValueError("power_output_minimum must not exceed power_output_maximum")
        return self


class PglibCase(_Part):
    time_periods: int = Field(ge=1, le=_MOST_PERIODS)
    demand: list[Amount]
    reserves: list[Amount]
    thermal_generators: dict[str, Thermal]
    renewable_generators: dict[str, Renewable] = {}

    @model_validator(mode="after")
    def _whole_horizon(self) -> Self:
        limits = (series for unit in self.renewable_generators.values() for series in vars(unit).values())
        if any(len(series) != self.time_periods for series in (self.demand, self.reserves, *limits)):
            raise ValueError(f"every series must have time_periods = {self.time_periods} values")
        if shared := self.thermal_generators.keys() & self.renewable_generators.keys():
            raise ValueError(f"{min(shared)!r} names both a thermal and a renewable generator")
        return self


def read(name: str, document: Any) -> Facts:
    try:
        case = PglibCase.model_validate(document)
    except ValidationError as error:
        raise InputError(
            *(Problem(name, line_of(document, at, 1), cause, path_text(at)) for at, cause in causes(error)[:20])
        ) from error
    row: FactRow = {
        "subject": name,
        "content": case.model_dump_json(),
        "file": name,
        "line": 1,
        "origin": OWN,
        "history": True,
    }
    return Facts({"benchmark_case": Table.of_rows([row])})
