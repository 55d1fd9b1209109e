from typing import Literal, get_args


class TriggerRule:
    ALL_SUCCESS = "all_success"
    ALL_FAILED = "all_failed"
    ALL_DONE = "all_done"
    ONE_SUCCESS = "one_success"
    ONE_FAILED = "one_failed"
    NONE_FAILED = "none_failed"
    NONE_FAILED_OR_SKIPPED = "none_failed_or_skipped"
    NONE_SKIPPED = "none_skipped"
    DUMMY = "dummy"
    cache = set()


#region cure
Rule = Literal[
    "all_success", "all_failed", "all_done",
    "one_success", "one_failed", "none_failed",
    "none_failed_or_skipped", "none_skipped", "dummy",
]

theirs = {v for k, v in vars(TriggerRule).items() if k.isupper()}
print("in step:", theirs == set(get_args(Rule)))
#endregion
