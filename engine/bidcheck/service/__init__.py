"""The HTTP service and the trading desk's page: a thin front over the Python API, with a store."""
