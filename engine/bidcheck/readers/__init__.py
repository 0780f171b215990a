"""Files to tables of facts. The format is recognised by content, never by name."""

from bidcheck.readers.dispatch import read_facts, read_with_context, stream_facts

__all__ = ["read_facts", "read_with_context", "stream_facts"]
