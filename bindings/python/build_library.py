"""The build hook that puts the shared library into the wheel."""

import json
import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

NAMES = ("liblopweno.so", "liblopweno.dylib", "lopweno.dll")


def built_files(root: str) -> list[Path]:
    if prebuilt := os.environ.get("LOPWENO_PREBUILT_DIR"):
        return list(Path(prebuilt).iterdir())
    cargo = shutil.which("cargo") or shutil.which("cargo", path=Path.home() / ".cargo/bin")
    if cargo is None:
        raise RuntimeError("cargo was not found. Install Rust, or install lopweno from a wheel.")
    command = [cargo, "build", "--release", "--locked", "--package", "lopweno", "--lib"]
    command.append("--message-format=json-render-diagnostics")
    messages = subprocess.check_output(command, cwd=root, text=True).splitlines()
    return [Path(file) for line in messages for file in json.loads(line).get("filenames", [])]


class LibraryHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            raise RuntimeError("lopweno holds a compiled library, so install it without -e.")
        library = next((file for file in built_files(self.root) if file.name in NAMES), None)
        if library is None:
            raise RuntimeError(f"none of {', '.join(NAMES)} was built")
        build_data["force_include"][str(library)] = "lopweno/" + library.name
        # The library does not link with Python, so one wheel serves all its versions.
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")
