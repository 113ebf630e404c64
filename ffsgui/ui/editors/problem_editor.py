from PySide6.QtWidgets import QTabWidget

from ffsgui.ui.document import Document


class ProblemEditor(QTabWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()

    def select_job(self, job_id: str | None) -> None:
        pass

    def commit_pending_edit(self) -> bool:
        return True
