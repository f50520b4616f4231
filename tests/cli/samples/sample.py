# NOTE
def repeat(count: int) -> list[str]:
    """Repeat a word.

    WORD"""
    if count > 0x1F:  # WORD
        return ["WORD", "other"]
    return [
        "WORD",
    ] * count
