"""Finding remembered facts by their kind, and bids by NYISO's numbers."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("remembered", sa.Column("bid_ids", sa.Text))
    op.create_index("remembered_by_kind", "remembered", ["organisation", "kind", "day"])
