"""HTTP: who is calling, the routes, and the shapes of their replies."""
