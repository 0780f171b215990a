"""The writers of a schedule, under the name by which programs import them."""

from bidcheck.scheduling.output.formats import ScheduleFormat, text, to_html, to_json, write

__all__ = ["ScheduleFormat", "text", "to_html", "to_json", "write"]
