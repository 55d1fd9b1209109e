class TriggerRule:  # From the library.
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

    @classmethod
    def clear_cache(cls):
        cls.cache.clear()


def schedule(rule: str):
    print("scheduled on", rule)


schedule("foo")
