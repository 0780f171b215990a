"""Keys, the decision log, and remembered context."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

_APPEND_ONLY = ("decisions", "rule_sets")


def _columns(type_: Any, names: str, **options: Any) -> list[sa.Column[Any]]:
    return [sa.Column(name, type_, **{"nullable": False, **options}) for name in names.split()]


def upgrade() -> None:
    def key(names: str) -> list[sa.Column[Any]]:
        return _columns(sa.Text, names, primary_key=True)

    def optional(names: str) -> list[sa.Column[Any]]:
        return _columns(sa.Text, names, nullable=True)

    op.create_table(
        "api_keys",
        *key("id"),
        *_columns(sa.Text, "digest", unique=True),
        *_columns(sa.Text, "organisation role name created_at"),
        *optional("revoked_at"),
    )
    op.create_table("rule_sets", *key("digest"), *_columns(sa.LargeBinary, "layers"))
    op.create_table("chains", *key("organisation"), *_columns(sa.Integer, "length"), *_columns(sa.Text, "head"))
    op.create_table(
        "decisions",
        *key("id"),
        *_columns(sa.Text, "organisation recorded_at caller action ruleset resources rules previous_hash hash"),
        *_columns(sa.Integer, "sequence status bids rejected in_breach"),
        *optional("first_day last_day"),
        *_columns(sa.LargeBinary, "facts report"),
        sa.UniqueConstraint("organisation", "sequence"),
    )
    op.create_table(
        "remembered",
        *_columns(sa.Integer, "id", primary_key=True),
        *_columns(sa.Text, "organisation kind party recorded_at caller"),
        *optional("ptid site day"),
        *_columns(sa.LargeBinary, "facts"),
    )
    op.create_index("remembered_by_party", "remembered", ["organisation", "party", "day"])
    op.create_index("remembered_by_ptid", "remembered", ["organisation", "ptid"])
    op.create_table(
        "applications",
        *key("id"),
        *_columns(sa.Text, "organisation resource status submitted_at submitted_by check_id"),
        *optional("effective decided_at decided_by reason"),
        *_columns(sa.LargeBinary, "facts"),
    )
    op.create_index("applications_by_organisation", "applications", ["organisation"])
    op.create_table(
        "replies",
        *key("organisation key"),
        *_columns(sa.Text, "request_digest recorded_at"),
        *_columns(sa.Integer, "status"),
        *_columns(sa.LargeBinary, "body"),
    )
    _forbid_changes()


def _forbid_changes() -> None:
    refusal = "'the decision log is append-only'"
    if op.get_bind().dialect.name == "sqlite":
        for table in _APPEND_ONLY:
            for event in ("UPDATE", "DELETE"):
                op.execute(
                    f"CREATE TRIGGER {table}_no_{event} BEFORE {event} ON {table} BEGIN SELECT RAISE(ABORT, {refusal}); END"
                )
        return
    op.execute(f"CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE {refusal}; END $$")
    for table in _APPEND_ONLY:
        op.execute(
            f"CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} EXECUTE FUNCTION refuse_change()"
        )
