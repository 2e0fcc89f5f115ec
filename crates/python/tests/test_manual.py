"""The examples in the manual and in the docstrings run."""

import doctest
import re
from pathlib import Path

import pytest

import boxwise

PACKAGE = Path(__file__).parents[1]


@pytest.mark.parametrize("page", [PACKAGE / "README.md", PACKAGE.parents[1] / "docs" / "python.md"])
def test_a_page_runs_from_top_to_bottom(page):
    code = "".join(re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL))
    # The long searches have tests of their own.
    code = code.replace("time=10,", "pieces=[(1, 2), (2, 1)], rounds=0,").replace("print(boxwise.attack(Row))", "")
    exec(code, {})  # noqa: S102
    assert "<svg" in Path("plan.svg").read_text(encoding="utf-8")


def test_the_docstrings_are_true():
    failed, attempted = doctest.testmod(boxwise)
    assert attempted > 0 and failed == 0
