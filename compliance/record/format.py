"""The stored form of a record. Every later release must read format 1, so keys may be added but never changed."""

import datetime
import gzip
import hashlib
import json
import zlib
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError

from compliance.files.errors import Refusal
from compliance.results.checks import Verdict

FORMAT = 1
LARGEST_RECORD = 64_000_000  # unpacked
MOST_FILES = 2_000
SHIPPED = "shipped:"  # before a name within the shipped rules

Figure = bool | int | float | str | None


def _confined(name: str) -> str:
    if name and any(part in ("", ".", "..") or "\0" in part for part in name.removeprefix(SHIPPED).split("/")):
        raise ValueError("it is not a name within the record")
    return name


Name = Annotated[str, Field(max_length=1000), AfterValidator(_confined)]  # empty for the design's folder
Digest = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class File(_Part):
    name: Name
    role: Literal["design", "table", "rules"]
    sha256: Digest
    size: int
    base64: str | None  # None where the hash alone is kept


def _distinct(files: list[File]) -> list[File]:
    if len({file.name for file in files}) < len(files):
        raise ValueError("two files have one name")
    return files


class Link(_Part):
    """A file in `folder` wrote `path`, and that meant `target`."""

    folder: Name
    path: str
    target: Name


class Record(_Part):
    format: int = FORMAT
    version: Annotated[str, Field(pattern=r"^[0-9][0-9a-z.+]{0,39}$")]
    date: datetime.date
    command: str
    options: dict[str, Any]
    members: list[str] | None  # those asked for in full
    design: Name | dict[str, Any]
    rules: list[Name]  # those of the option
    forces: Digest | None  # of those given from Python, if they are not among the options
    files: Annotated[list[File], Field(max_length=MOST_FILES), AfterValidator(_distinct)]
    links: list[Link]
    packages: dict[str, Name]
    shipped_rules: dict[str, str]  # a hash for each file that was used
    verdict: Verdict
    results: dict[str, dict[str, Figure]]


def fingerprint_of(data: object) -> str:
    return hashlib.sha256(_canonical(data)).hexdigest()


def short(fingerprint: str) -> str:
    """Long enough that a second record with the same one cannot be searched for."""
    return "-".join(fingerprint[start : start + 5] for start in range(0, 20, 5))


def _canonical(data: object) -> bytes:
    # The order of keys is kept, since that of a design shows in its report.
    return json.dumps(data, separators=(",", ":"), allow_nan=False).encode()


def pack(record: Record) -> tuple[bytes, str]:
    """The stored bytes, and the fingerprint."""
    data = record.model_dump(mode="json")
    content = _canonical(data | {"fingerprint": (fingerprint := fingerprint_of(data))})
    if len(content) > LARGEST_RECORD:
        raise Refusal(f"its record is larger than the limit of {LARGEST_RECORD / 1e6:g} MB", "split the design")
    packed = gzip.compress(content, 6, mtime=0)
    return packed[:9] + b"\xff" + packed[10:], fingerprint  # the tenth byte would name the operating system


def unpack(packed: bytes) -> tuple[Record, str, bool]:
    """The record, the fingerprint of its content, and whether that is the one that it states."""
    try:
        unpacker = zlib.decompressobj(wbits=31)
        content = unpacker.decompress(packed, LARGEST_RECORD + 1)
        if len(content) > LARGEST_RECORD:
            raise Refusal(f"its record unpacks to more than the limit of {LARGEST_RECORD / 1e6:g} MB")
        if not unpacker.eof or not isinstance(data := json.loads(content), dict):
            raise Refusal("its record is damaged")
        if isinstance(number := data.get("format"), int) and number > FORMAT:
            raise Refusal(f"its record has format {number}, and this release reads up to {FORMAT}", "use a later one")
        if number != FORMAT:
            raise Refusal("its record has no format number")
        stated = data.pop("fingerprint", None)
        return Record.model_validate(data), (found := fingerprint_of(data)), stated == found
    except Refusal:
        raise
    except ValidationError as error:
        first = error.errors()[0]
        raise Refusal(f"its record is damaged at {'.'.join(map(str, first['loc']))[:80]}: {first['msg']}") from None
    except (zlib.error, ValueError, RecursionError):
        raise Refusal("its record is damaged") from None
