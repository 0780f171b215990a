"""The second evaluator, on durable-rules. It shares the parsed rules with the first, and none of its evaluation."""
