"""Prometheus metrics, added up over the workers when there are several."""

import os

from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

MEDIA_TYPE = CONTENT_TYPE_LATEST
_REGISTRY = CollectorRegistry()
_REQUESTS = Counter("bidcheck_requests", "Requests answered.", ["route", "status"], registry=_REGISTRY)
_SECONDS = Histogram("bidcheck_request_seconds", "Time to answer a request.", ["route"], registry=_REGISTRY)


def observe(route: str, status: int, elapsed_s: float) -> None:
    _REQUESTS.labels(route, str(int(status))).inc()
    _SECONDS.labels(route).observe(elapsed_s)


def exposition() -> bytes:
    if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
        return generate_latest(_REGISTRY)
    multiprocess.MultiProcessCollector(merged := CollectorRegistry())  # type: ignore[no-untyped-call]
    return generate_latest(merged)
