import pytest

from tests.ui.shell.conftest import open_window  # noqa: F401


@pytest.fixture
def window(open_window):  # noqa: F811
    return open_window("plant")
