"""Files to tables of facts. The format is recognised by content, never by name."""

from bidcheck.readers.dispatch import read_facts, stream_facts

__all__ = ["read_facts", "stream_facts"]
