from typing import TypedDict


class SongDraft(TypedDict, total=False):
    title: str
    year: int


plays: dict[str, int] = {"Help": 12}
draft: SongDraft = {"year": 1966}
print(plays, draft)
