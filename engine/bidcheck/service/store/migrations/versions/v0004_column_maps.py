"""Each organisation's column maps."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.create_table(
        "column_maps",
        *(sa.Column(name, sa.Text, primary_key=True) for name in ("organisation", "name")),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("recorded_at", "caller", "text")),
    )
