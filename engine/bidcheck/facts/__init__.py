"""What bidcheck can know: the models of its input, their tables, and the market calendar."""
