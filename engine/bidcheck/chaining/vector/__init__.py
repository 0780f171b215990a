"""The default evaluator: every expression is worked out for a whole table at once, on its columns as arrays."""
