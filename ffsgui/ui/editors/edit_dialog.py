from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLayout, QVBoxLayout, QWidget

from ffsgui.model.errors import ProblemError
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.plain_text import plain_label
from ffsgui.ui.theme import late_colour

_WIDTH = 400


class EditDialog(QDialog):
    """A form whose answer is a problem. It stays open, with the reason, while `build` refuses its values."""

    def __init__(self, parent: QWidget | None, title: str, accept_text: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.answer: Problem | None = None
        self.form = QFormLayout()
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.refusal = plain_label(wrap=True)
        self.refusal.setStyleSheet(f"color: {late_colour(self.palette()).name()};")
        self.refusal.hide()
        self.buttons = buttons = QDialogButtonBox(self)
        self.accept_button = buttons.addButton(accept_text, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        layout.addStrut(_WIDTH)
        layout.addLayout(self.form)
        layout.addWidget(self.refusal)
        layout.addWidget(buttons)

    def build(self) -> Problem | None:
        """`None` if the user cancelled the work, which leaves the form open."""
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self.answer = self.build()
        except ProblemError as error:
            self.refusal.setText(str(error))
            self.refusal.show()
        else:
            if self.answer is None:
                self.refusal.hide()
            else:
                super().accept()

    def ask(self) -> Problem | None:
        self.exec()
        self.deleteLater()
        return self.answer
