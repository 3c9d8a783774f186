import pytest
import weasyprint  # noqa: F401 - once it is loaded, commands print in this process and start no other

pytest.register_assert_rewrite("support")

from support import STORE, run  # noqa: E402


@pytest.fixture(scope="session")
def store_pdf(tmp_path_factory):
    path = tmp_path_factory.mktemp("store") / "store.pdf"
    assert run("build", STORE, "-o", path).code == 0
    return path


@pytest.fixture(scope="session", autouse=True)
def notes_of_outputs_stay_out_of_the_home_folder(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_STATE_HOME", str(tmp_path_factory.mktemp("state")))
        yield
