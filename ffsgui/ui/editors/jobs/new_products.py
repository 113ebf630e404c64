from difflib import get_close_matches

from PySide6.QtWidgets import QWidget

from ffsgui.model.edits.ordering import natural_key
from ffsgui.model.edits.products import add_products, known_products
from ffsgui.model.language import tr
from ffsgui.model.problem import Problem
from ffsgui.ui.editors.edit_dialog import EditDialog
from ffsgui.ui.editors.page import Chooser
from ffsgui.ui.parts import muted_label
from ffsgui.ui.plain_text import plain_label

_MOST_ROWS = 12


class NewProductsDialog(EditDialog):
    """Asks which known product each new one is like. Of a long list, the last ones share an answer."""

    def __init__(self, parent: QWidget, problem: Problem, names: list[str]) -> None:
        super().__init__(parent, tr("New product"), tr("Add"))
        self._problem = problem
        self._known = sorted((product.name for product in known_products(problem)), key=natural_key)
        self.choosers: dict[str, Chooser] = {}
        if len(names) == 1:
            question = tr("The shop does not know '{product}' yet. Add it?").format(product=names[0][:60])
        else:
            question = tr("The shop does not know these products yet. Add them?")
        self.form.addRow(plain_label(question, wrap=True))
        for name in names[:_MOST_ROWS]:
            self._add_row(tr("'{product}' is like").format(product=name[:30]), [name])
        if rest := names[_MOST_ROWS:]:
            self._add_row(tr("The others ({count:,}) are like").format(count=len(rest)), rest)
        effect = tr("It gets that product's route, speeds and family. You can change them under Speeds.")
        self.form.addRow(muted_label(effect, wrap=True))

    def build(self) -> Problem:
        likes = [None, *self._known]
        return add_products(self._problem, {name: likes[it.currentIndex()] for name, it in self.choosers.items()})

    def _add_row(self, label: str, names: list[str]) -> None:
        chooser = Chooser(label, 20)
        chooser.set_entries([tr("No other product"), *self._known])
        if len(names) == 1 and (nearest := get_close_matches(names[0], self._known, 1)):
            chooser.setCurrentIndex(1 + self._known.index(nearest[0]))
        self.choosers |= dict.fromkeys(names, chooser)
        self.form.addRow(plain_label(label), chooser)
