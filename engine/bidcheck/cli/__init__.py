"""The command line: a thin front over the Python API."""

import gc


def main() -> None:
    # Importing makes many objects that live to the end, and collecting among them would only cost time.
    gc.disable()
    from bidcheck.cli.app import run

    gc.freeze()
    gc.enable()
    run()
