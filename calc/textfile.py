"""Text files as Windows and spreadsheets save them."""

import codecs
import re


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
        except UnicodeDecodeError as error:
            if re.search(rb"[\xc2\xc3][\xa0-\xbf]", content):  # an accented letter or a unit's sign in UTF-8
                line = content.count(b"\n", 0, error.start) + 1
                raise ValueError(f"line {line} is not UTF-8 as the rest is; save the file again") from None
            return content.decode("cp1252")
    except UnicodeDecodeError:
        raise ValueError("not a text in UTF-8, UTF-16 or Windows-1252") from None
