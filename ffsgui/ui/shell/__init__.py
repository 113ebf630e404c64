"""What surrounds the parts of the window: layout, menus, files, help and unexpected errors."""
