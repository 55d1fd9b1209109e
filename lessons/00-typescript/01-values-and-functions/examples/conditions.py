is_long = lambda word: len(word) > 5


def judge(word: str, strict: bool) -> str:
    if word == "" or word != word.lower():
        return "refused"
    elif strict and not is_long(word):
        return "too short"
    else:
        return "great" if is_long(word) else "fine"


print(judge("Tea", False), judge("tea", True))
