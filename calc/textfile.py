"""Text files as Windows and spreadsheets save them."""

import codecs


def decoded(content: bytes) -> str:
    """By the byte-order mark if there is one, else UTF-8, else Windows-1252. Raises ValueError if it is no text."""
    try:
        if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
            return content.decode("utf-32")
        if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return content.decode("utf-16")
        if b"\x00" in content[:4]:
            return content.decode("utf-16-be" if content[0] == 0 else "utf-16-le")
        try:
            return content.decode("utf-8-sig")
        except UnicodeDecodeError:
            return content.decode("cp1252")
    except UnicodeDecodeError:
        raise ValueError("not a text in UTF-8, UTF-16 or Windows-1252") from None
