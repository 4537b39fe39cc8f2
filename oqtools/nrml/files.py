"""The files of a study's jobs, in which jobs share whatever they have in common."""

from __future__ import annotations

from pathlib import PurePath


class FileSet:
    """`contents` holds each file by name."""

    def __init__(self) -> None:
        self.contents: dict[str, bytes] = {}
        self._names: dict[tuple[str, bytes, bytes], str] = {}

    def add(self, name: str, content: bytes, job_name: str, *, also: bytes = b"") -> str:
        """The name under which `content` is kept: `name`, with the job's name added if an earlier job's differs.

        Jobs share a file only if they agree in `also` too.
        """
        key = (name, content, also)
        if key not in self._names:
            path = PurePath(name)
            kept = name
            while kept in self.contents:
                path = path.with_stem(f"{path.stem}_{job_name}")
                kept = str(path)
            self._names[key] = kept
            self.contents[kept] = content
        return self._names[key]
