"""The tables. A change here needs a migration under migrations/versions; a test compares the two."""

import zlib

import sqlalchemy as sa


class PackedText(sa.TypeDecorator[str]):
    impl = sa.LargeBinary
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: sa.Dialect) -> bytes | None:
        return None if value is None else zlib.compress(value.encode(), 1)

    def process_result_value(self, value: bytes | None, dialect: sa.Dialect) -> str | None:
        try:
            return None if value is None else zlib.decompress(value).decode()
        except (zlib.error, UnicodeDecodeError, TypeError):
            return "null"  # altered in the database, which verification then reports


def _texts(*names: str, nullable: bool = False) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=nullable) for name in names]


def _counts(*names: str) -> list[sa.Column[int]]:
    return [sa.Column(name, sa.Integer, nullable=False) for name in names]


metadata = sa.MetaData()

api_keys = sa.Table(
    "api_keys",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("digest", sa.Text, nullable=False, unique=True),
    *_texts("organisation", "role", "name", "created_at"),
    *_texts("revoked_at", nullable=True),
)

rule_sets = sa.Table(
    "rule_sets",
    metadata,
    sa.Column("digest", sa.Text, primary_key=True),
    sa.Column("layers", PackedText, nullable=False),
)

chains = sa.Table(
    "chains", metadata, sa.Column("organisation", sa.Text, primary_key=True), *_counts("length"), *_texts("head")
)

decisions = sa.Table(
    "decisions",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    *_texts(
        "organisation", "recorded_at", "caller", "action", "ruleset", "resources", "rules", "previous_hash", "hash"
    ),
    *_counts("sequence", "status", "bids", "rejected", "in_breach"),
    *_texts("first_day", "last_day", nullable=True),
    sa.Column("facts", PackedText, nullable=False),
    sa.Column("report", PackedText, nullable=False),
    sa.UniqueConstraint("organisation", "sequence"),
)

remembered = sa.Table(
    "remembered",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True),
    *_texts("organisation", "kind", "party", "recorded_at", "caller"),
    # `site` is a unit's co-location, or a transaction's point of injection.
    *_texts("ptid", "site", "day", "bid_ids", nullable=True),
    sa.Column("facts", PackedText, nullable=False),
    sa.Index("remembered_by_party", "organisation", "party", "day"),
    sa.Index("remembered_by_ptid", "organisation", "ptid"),
    sa.Index("remembered_by_kind", "organisation", "kind", "day"),
)

applications = sa.Table(
    "applications",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    *_texts("organisation", "resource", "status", "submitted_at", "submitted_by", "check_id"),
    *_texts("effective", "decided_at", "decided_by", "reason", nullable=True),
    sa.Column("facts", PackedText, nullable=False),
    sa.Index("applications_by_organisation", "organisation"),
)

column_maps = sa.Table(
    "column_maps",
    metadata,
    sa.Column("organisation", sa.Text, primary_key=True),
    sa.Column("name", sa.Text, primary_key=True),
    *_texts("recorded_at", "caller", "text"),
)

# A draft is kept in parts, so that an edit reads and writes only its own party's.
drafts = sa.Table(
    "drafts",
    metadata,
    *(sa.Column(name, sa.Text, primary_key=True) for name in ("organisation", "day", "part", "name")),
    *_counts("unsent"),
    sa.Column("body", PackedText, nullable=False),
)

replies = sa.Table(
    "replies",
    metadata,
    sa.Column("organisation", sa.Text, primary_key=True),
    sa.Column("key", sa.Text, primary_key=True),
    *_texts("request_digest", "recorded_at"),
    *_counts("status"),
    sa.Column("body", PackedText, nullable=False),
)

jobs = sa.Table(
    "jobs",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    *_texts("organisation", "caller", "run", "options", "ruleset", "submitted_at", "state"),
    *_counts("attempts"),
    *_texts("leased_until", "finished_at", "outcome", nullable=True),
    sa.Column("facts", PackedText, nullable=False),
    sa.Column("schedule", PackedText),
    sa.Column("page", PackedText),
    sa.Index("jobs_by_organisation", "organisation", "submitted_at"),
    sa.Index("jobs_by_state", "state"),
)
