"""What the service keeps, in SQLite or PostgreSQL. Every query on an organisation's data names it."""
