"""The child process: answers each pickled request from its parent with verdicts or an error."""

import os
import pickle
import sys

from bidcheck.chaining.judging import Verdicts, judge
from bidcheck.errors import BidcheckError, EngineError
from bidcheck.language import RuleSet, rule_set_of


def serve() -> None:
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # the C code prints, which must not reach the pipe
    compiled: dict[str, RuleSet] = {}
    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        digest, layers, facts, scope, choice = pickle.load(sys.stdin.buffer)
        reply: Verdicts | BidcheckError
        try:
            from bidcheck.chaining.rete.evaluation import ReteEvaluation  # imports durable-rules, which may fail

            if digest not in compiled:
                compiled[digest] = rule_set_of(layers)
            reply = judge(compiled[digest], facts, ReteEvaluation, scope, choice)
        except BidcheckError as error:
            reply = error
        except Exception as error:
            reply = EngineError(f"the durable evaluator failed ({type(error).__name__}: {error}); there is no verdict")
        pickle.dump(reply, replies)
        replies.flush()


if __name__ == "__main__":
    serve()
