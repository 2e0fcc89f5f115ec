import json
import shutil
import subprocess
import sysconfig
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

Command = Callable[..., subprocess.CompletedProcess[str]]


@pytest.fixture(autouse=True)
def in_a_scratch_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def tui() -> Command:
    """Runs the program that the wheel installed."""
    program = shutil.which("tui", path=sysconfig.get_path("scripts"))
    assert program, "the wheel did not install tui"
    return lambda *arguments: subprocess.run([program, *arguments], capture_output=True, text=True, check=False)


@pytest.fixture
def tui_json(tui: Command) -> Callable[..., Any]:
    return lambda *arguments: json.loads(tui(*arguments, "--format", "json").stdout)
