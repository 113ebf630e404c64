from PySide6.QtWidgets import QComboBox


def narrow_combo() -> QComboBox:
    """Its width does not follow its longest entry, which may be a file's name."""
    box = QComboBox(minimumContentsLength=12)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box
