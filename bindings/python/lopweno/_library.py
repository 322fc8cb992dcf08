"""The shared library. Its constants, structs and prototypes are read from the C header."""

import re
import sys
from pathlib import Path
from typing import Any

import cffi


def declarations(header: str) -> str:
    """The header without the lines that need a preprocessor."""
    header = re.sub(r"(?s)#ifdef __cplusplus.*?#endif", "", header)
    return re.sub(r"(?m)^#(?!define \w+ \d+$).*", "", header)


HERE = Path(__file__).parent
NAME = {"win32": "lopweno.dll", "darwin": "liblopweno.dylib"}.get(sys.platform, "liblopweno.so")

ffi: Any = cffi.FFI()
ffi.cdef(declarations((HERE / "lopweno.h").read_text(encoding="utf-8")))
lib: Any = ffi.dlopen(str(HERE / NAME))

NUMBER = lib.lopweno_version()
VERSION = f"{NUMBER // 10000}.{NUMBER // 100 % 100}.{NUMBER % 100}"


def struct(name: str) -> Any:
    """A struct with its size set, and all defaults."""
    return ffi.new(f"lopweno_{name} *", {"size": ffi.sizeof(f"lopweno_{name}")})
