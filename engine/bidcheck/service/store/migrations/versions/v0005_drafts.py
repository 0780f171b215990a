"""Each organisation's drafts, by Dispatch Day."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.create_table(
        "drafts",
        *(sa.Column(name, sa.Text, primary_key=True) for name in ("organisation", "day", "part", "name")),
        sa.Column("unsent", sa.Integer, nullable=False),
        sa.Column("body", sa.LargeBinary, nullable=False),
    )
