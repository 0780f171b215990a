"""Scheduling runs, as background jobs."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    required = ("organisation", "caller", "run", "options", "ruleset", "submitted_at", "state")
    op.create_table(
        "jobs",
        sa.Column("id", sa.Text, primary_key=True),
        *(sa.Column(name, sa.Text, nullable=False) for name in required),
        sa.Column("attempts", sa.Integer, nullable=False),
        *(sa.Column(name, sa.Text) for name in ("leased_until", "finished_at", "outcome")),
        sa.Column("facts", sa.LargeBinary, nullable=False),
        *(sa.Column(name, sa.LargeBinary) for name in ("schedule", "page")),
    )
    op.create_index("jobs_by_organisation", "jobs", ["organisation", "submitted_at"])
    op.create_index("jobs_by_state", "jobs", ["state"])
